import { type Box, boxCentre } from '../geometry/box.ts';
import { formatNumber } from '../geometry/length.ts';
import { InputError } from '../language/input-error.ts';

// Objects that lie on one another cost the square of their number. No real board comes near these limits.

export const MOST_CUTS_IN_A_TILE = 2500;

export const mostContacts = (pieces: number): number => 1_000_000 + 50 * pieces;

export function tooCrowded(box: Box): InputError {
  const { x, y } = boxCentre(box);
  const place = `(${formatNumber(x, 'mm')}, ${formatNumber(y, 'mm')}) mm`;
  return new InputError(`too many objects lie on one another near ${place} to work out the copper`);
}
