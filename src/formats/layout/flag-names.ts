/** What an entry's flags belong to. A bit means different things on different kinds. */
export type FlagHolder = 'via' | 'pin' | 'pad' | 'line' | 'arc' | 'text' | 'polygon' | 'rat' | 'element' | 'label';

type Meaning = readonly [bit: number, name: string, holders?: readonly FlagHolder[]];

/** A meaning without holders is for all of them. The first that fits counts. */
const MEANINGS: readonly Meaning[] = [
  [0x1, 'pin'],
  [0x2, 'via'],
  [0x4, 'found'],
  [0x8, 'hole', ['via', 'pin']],
  [0x8, 'nopaste', ['pad']],
  [0x10, 'rat', ['rat']],
  [0x10, 'pininpoly', ['via', 'pin', 'pad']],
  [0x10, 'clearpoly', ['polygon']],
  [0x10, 'hidename', ['element']],
  [0x20, 'showname', ['element']],
  [0x20, 'clearline', ['line', 'arc', 'text']],
  [0x20, 'fullpoly', ['polygon']],
  [0x40, 'selected'],
  [0x80, 'onsolder', ['element', 'label', 'pad', 'text']],
  [0x80, 'auto'],
  [0x100, 'square', ['via', 'pin', 'pad']],
  [0x200, 'rubberend', ['line', 'arc']],
  [0x200, 'warn', ['via', 'pin', 'pad']],
  [0x400, 'usetherm', ['via', 'pin', 'line', 'arc']],
  [0x800, 'octagon', ['via', 'pin', 'pad']],
  [0x1000, 'drc'],
  [0x2000, 'lock'],
  [0x4000, 'edge2'],
];

/** By bit, lowest first. */
const BOARD_FLAGS = [
  ...['shownumber', 'localref', 'checkplanes', 'showdrc', 'rubberband', 'description', 'nameonpcb', 'autodrc'],
  ...['alldirection', 'swapstartdir', 'uniquename', 'clearnew', 'snappin', 'showmask', 'thindraw', 'orthomove'],
  ...['liveroute', 'thindrawpoly', 'locknames', 'onlynames', 'newfullpoly', 'hidenames'],
];

export function flagsOfBits(bits: number, holder: FlagHolder): string[] {
  const names = new Map<number, string>();
  for (const [bit, name, holders] of MEANINGS) {
    if (bits & bit && !names.has(bit) && (holders?.includes(holder) ?? true)) names.set(bit, name);
  }
  return [...names.values()];
}

/** pcb reads a name as its bit, and old versions wrote `auto` for a text's `onsolder`. Other names stay. */
export function flagOfName(name: string, holder: FlagHolder): string {
  const bit = MEANINGS.find((meaning) => meaning[1] === name)?.[0];
  return (bit && flagsOfBits(bit, holder)[0]) || name;
}

export function boardFlagsOfBits(bits: number): string[] {
  return BOARD_FLAGS.filter((_, bit) => bits & (1 << bit));
}
