import type { RouteStyle } from '../board/board.ts';
import { type Length, mil, parseLength } from '../geometry/length.ts';
import { InputError, type Place } from '../language/input-error.ts';
import { type LengthSpelling, withUnit } from './length-spelling.ts';
import { MAX_LENGTH } from './limits.ts';

const DEFAULT_KEEPAWAY = mil(10);

/**
 * Reads `Signal,10,36,20,10:Power,25,60,35`. Each style is a name, thickness, via diameter and drill, then
 * perhaps a keepaway and a via mask. `bareUnit` is the size of the unit that a number without one is in.
 */
export function parseRouteStyles(text: string, bareUnit: number, place: Place = {}): RouteStyle[] {
  const entries = text.split(':').filter((entry) => entry.trim());
  return entries.map((entry) => {
    const [name, ...fields] = entry.split(',');
    const lengths = fields.map((field) => parseLength(field, bareUnit)).filter(isSize);
    if (lengths.length !== fields.length || lengths.length < 3 || lengths.length > 5) {
      throw new InputError(`a route style is a name and three to five lengths, not "${entry}"`, place);
    }
    const [thickness, viaDiameter, viaDrill, keepaway = DEFAULT_KEEPAWAY, viaMask = 0] = lengths;
    return { name: name.trim(), thickness, viaDiameter, viaDrill, keepaway, viaMask };
  });
}

const isSize = (length: Length | undefined): length is Length => length !== undefined && Math.abs(length) <= MAX_LENGTH;

export function formatRouteStyles(styles: readonly RouteStyle[], spell: LengthSpelling = withUnit): string {
  const fields = (style: RouteStyle): string[] => {
    const lengths = [style.thickness, style.viaDiameter, style.viaDrill, style.keepaway];
    if (style.viaMask) lengths.push(style.viaMask);
    // The format has no way to escape its separators.
    return [style.name.replace(/[,:]/g, ' '), ...lengths.map(spell)];
  };
  return styles.map((style) => fields(style).join(',')).join(':');
}
