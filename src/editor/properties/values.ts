import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { formatLength, parseLength } from '../../geometry/length.ts';
import { InputError } from '../../language/input-error.ts';
import { didYouMean } from '../../language/nearest.ts';
import { lengthArgument } from '../recording.ts';
import type { Choice, Format, Property, Value } from './property.ts';

const SWITCH_WORDS: ReadonlyMap<string, boolean> = new Map([
  ['on', true],
  ['true', true],
  ['1', true],
  ['off', false],
  ['false', false],
  ['0', false],
]);

/** A choice goes by its value, or else by its label: a layer by its number or its name. */
function chosen(choices: readonly Choice[], text: string): Choice | undefined {
  const is = (word: string): boolean => word.toLowerCase() === text.toLowerCase();
  return choices.find(({ value }) => is(value)) ?? choices.find(({ label }) => is(label));
}

function parsed(format: Format, text: string, bareUnit: number): Value | undefined {
  if (format.kind === 'text') return text;
  if (format.kind === 'switch') return SWITCH_WORDS.get(text.toLowerCase());
  if (format.kind === 'choice') return chosen(format.choices, text)?.value;
  const number = format.kind === 'length' ? parseLength(text, bareUnit) : Number(text.trim() || NaN);
  return number !== undefined && number >= format.least && number <= format.most ? number : undefined;
}

function wanted(format: Format, text: string): string {
  switch (format.kind) {
    case 'length': {
      const most = formatLength(format.most, 'mm');
      return `a length ${format.least > 0 ? 'above 0 and up' : `from ${formatLength(format.least, 'mm')}`} to ${most}`;
    }
    case 'number':
      return `a number from ${format.least} to ${format.most}`;
    case 'choice': {
      const values = format.choices.map(({ value }) => value);
      return `one of ${values.join(', ')}${didYouMean(text, [...values, ...format.choices.map(({ label }) => label)])}`;
    }
    default:
      return 'On or Off';
  }
}

/** Reads the last argument of `SetProperty`. */
export function parseValue({ name, format }: Property, text: string, bareUnit: number): Value {
  const value = parsed(format, text, bareUnit);
  if (value === undefined) throw new InputError(`${name} cannot be "${text}": it takes ${wanted(format, text)}`);
  return value;
}

/** Spells a value so that `parseValue` reads it back exactly. */
export function valueArgument({ format }: Property, value: Value): string {
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  return format.kind === 'length' ? lengthArgument(Number(value)) : String(value);
}

/** What some objects hold: no `value` when they differ, and nothing at all when the property applies to none. */
export function sharedValue(
  board: Board,
  objects: readonly BoardObject[],
  property: Property,
): { value: Value | undefined } | undefined {
  let value: Value | undefined;
  for (const object of objects) {
    const held = property.read(object, board);
    value ??= held;
    if (held !== undefined && held !== value) return { value: undefined };
  }
  return value === undefined ? undefined : { value };
}
