import type { Flags } from '../../board/flags.ts';
import { THERMAL_STYLES, type Thermals, type ThermalStyle } from '../../board/objects.ts';
import { MAX_LAYERS } from '../limits.ts';
import type { Entry } from './entry.ts';
import { type FlagHolder, flagOfName, flagsOfBits } from './flag-names.ts';

export interface FlagField {
  readonly flags: Flags;
  readonly thermals: Thermals;
}

/** What follows a layer's number in `thermal(0,1+,2S)`, in the order of `THERMAL_STYLES`. */
const THERMAL_LETTERS = ['', '+', 'S', 'X', 't'];

/** Marks of an editing session, which a save never adds. */
const PASSING_FLAGS = ['selected', 'found', 'connected', 'warn'];

/** A board repeats a few dozen spellings, so its objects share their lists. */
const known = new Map<FlagHolder, Map<string | number, FlagField>>();
const MAX_KNOWN = 1000;

/** Reads flags that are given by name or as a number. */
export function readFlagField(entry: Entry, field: number, holder: FlagHolder): FlagField {
  const spelling = entry.isString(field) ? entry.string(field) : entry.integer(field);
  let fields = known.get(holder);
  if (!fields || fields.size > MAX_KNOWN) known.set(holder, (fields = new Map()));
  let read = fields.get(spelling);
  if (!read) {
    const { flags, thermals } = typeof spelling === 'string' ? byName(entry, field, holder) : byBits(spelling, holder);
    // `pin` on a pin, `via` on a via and `rat` on a rat say nothing.
    read = { flags: [...new Set(flags)].filter((flag) => flag !== holder), thermals };
    fields.set(spelling, read);
  }
  return read;
}

export const readFlags = (entry: Entry, field: number, holder: FlagHolder): Flags =>
  readFlagField(entry, field, holder).flags;

/** Splits at the commas that are not in brackets. */
export function splitFlags(text: string): string[] {
  return (text.match(/(?:[^,(]|\([^)]*\)?)+/g) ?? []).filter((word) => word.trim());
}

/** The eight bits above the flags are thermals on the first eight layers. */
function byBits(bits: number, holder: FlagHolder): FlagField {
  const thermals: Record<number, ThermalStyle> = {};
  for (let layer = 0; layer < 8; layer++) if (bits & (0x10000 << layer)) thermals[layer] = 'diagonal';
  return { flags: flagsOfBits(bits, holder), thermals };
}

function byName(entry: Entry, field: number, holder: FlagHolder): FlagField {
  const flags: string[] = [];
  const thermals: Record<number, ThermalStyle> = {};
  for (const word of splitFlags(entry.string(field))) {
    const list = /^thermal\((.*)\)$/.exec(word)?.[1];
    if (list === undefined) flags.push(flagOfName(word, holder));
    for (const range of list ? list.split(',') : []) {
      const [, first, last = first, letter] = /^(\d+)(?:-(\d+))?([+SXt]?)$/.exec(range) ?? [];
      if (!first || Number(last) >= MAX_LAYERS) entry.fail(`"${range}" is not a layer and a thermal style`, field);
      const style = THERMAL_STYLES[THERMAL_LETTERS.indexOf(letter)];
      for (let layer = Number(first); layer <= Number(last); layer++) thermals[layer] = style;
    }
  }
  return { flags, thermals };
}

export function formatFlags(flags: Flags, thermals: Thermals = {}): string {
  const words = flags.filter((flag) => !PASSING_FLAGS.includes(flag));
  const layers = Object.entries(thermals).flatMap(([layer, style]) =>
    style ? [layer + THERMAL_LETTERS[THERMAL_STYLES.indexOf(style)]] : [],
  );
  if (layers.length > 0) words.push(`thermal(${layers.join(',')})`);
  return words.join(',');
}
