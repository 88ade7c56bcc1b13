import { type Length, MIL, MM } from '../geometry/length.ts';
import { InputError } from '../language/input-error.ts';
import { MAX_LENGTH } from './limits.ts';

/** Writes a length so that reading it between square brackets gives the same nanometre. */
export type LengthSpelling = (length: Length) => string;

/** What a bare number between square brackets counts. */
export const CENTIMIL: Length = MIL / 100;

/** As pcb 4 writes: `10.00mil` or `0.2500mm`, with more digits where four would round. */
export function withUnit(length: Length): string {
  const whole = readable(length);
  if (whole === 0) return '0.0000';
  if (whole % CENTIMIL === 0) return `${(whole / MIL).toFixed(2)}mil`;
  return `${(whole / MM).toFixed(whole % 100 === 0 ? 4 : 6)}mm`;
}

/** As pcb wrote until 2011, wherever that is exact. */
export function inCentimils(length: Length): string {
  return readable(length) % CENTIMIL === 0 ? String(length / CENTIMIL) : withUnit(length);
}

/** A save that fails is better than a file that will not open again. */
function readable(length: Length): Length {
  if (Math.abs(length) <= MAX_LENGTH) return Math.round(length);
  throw new InputError(`cannot save: a place or size of ${length / MM} mm is over the limit of ${MAX_LENGTH / MM} mm`);
}
