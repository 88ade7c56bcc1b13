import { attribute } from '../board/attributes.ts';
import type { Board } from '../board/board.ts';

/** A number with at most so many decimals, never with an exponent or as minus zero. */
export const decimal = (value: number, places: number): string => String(Number(value.toFixed(places)));

/** A number with just so many decimals. An exact half goes to the even side, as it does in pcb's files. */
export function fixed(value: number, places: number): string {
  // An exact half is a whole number of these, which saves most values the search for one.
  const mayBeHalf = Number.isInteger(value * 2 ** (places + 1));
  const [, kept, lastDigit] = (mayBeHalf && /^(.*(\d)\.?)50{30}$/.exec(value.toFixed(places + 31))) || [];
  const rounded = kept !== undefined && Number(lastDigit) % 2 === 0 ? kept : value.toFixed(places);
  return Number(rounded).toFixed(places);
}

/** pcb writes positions in the unit that the layout was last edited in. */
export const isMetric = (board: Board): boolean => attribute(board.attributes, 'PCB::grid::unit') === 'mm';

/** A sentence that starts with a count, or none for a count of nothing. */
export const faultCount = (count: number, one: string, many: string): string[] =>
  count > 0 ? [`${count} ${count === 1 ? one : many}`] : [];
