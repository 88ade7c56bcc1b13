/** A `layout` is gsch2pcb's `.new.pcb`, `actions` are pcbpins' or pcbfwd's, and a `project` is gsch2pcb's. */
export type NetlisterFormat = 'netlist' | 'actions' | 'tEDAx' | 'layout' | 'schematic' | 'project';

const PROJECT_KEY =
  /^(?:schematics|output-name|elements-dir|use-files|skip-m4|preserve|quiet|(?:keep|remove)-unfound|m4-file|m4-pcbdir|gnetlist|empty-footprint|backend-\w+)(?:\s|$)/;

const SIGNS: readonly (readonly [RegExp, NetlisterFormat])[] = [
  [/^tEDAx\s+v\d/, 'tEDAx'],
  [/^v\s+\d{8}(?:\s+\d+)?$/, 'schematic'],
  [/^(?:FileVersion|PCB|Element)\s*[[(]/, 'layout'],
  [/^(?:Netlist|ElementList|ElementSetAttr|ChangePinName|LoadFootprint)\s*\(/i, 'actions'],
  [PROJECT_KEY, 'project'],
];

/** Tells the format from the first line that is no comment. A plain netlist has no mark of its own. */
export function netlisterFormat(text: string): NetlisterFormat {
  const first = /^[ \t]*[^\s#].*/m.exec(text)?.[0].trim();
  if (first === undefined) return text.includes('Pin name action') ? 'actions' : 'netlist';
  const format = SIGNS.find(([sign]) => sign.test(first))?.[1] ?? 'netlist';
  // A net may be called `quiet`.
  return format === 'project' && !/^[ \t]*schematics\s/m.test(text) ? 'netlist' : format;
}
