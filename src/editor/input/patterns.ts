import type { EventPattern, EventType, Modifier } from '../../language/event-pattern.ts';
import type { Reading } from './keystroke.ts';

/** Caps Lock and the mouse buttons count only where a binding names them, so that keys work in mid-drag. */
const isIncidental = (modifier: Modifier): boolean => modifier === 'lock' || modifier.startsWith('button');

/** After `:`, Shift has done its work in choosing the character. */
const tolerates = (pattern: EventPattern, modifier: Modifier): boolean =>
  !pattern.up.includes(modifier) &&
  (!pattern.exclusive ||
    pattern.down.includes(modifier) ||
    isIncidental(modifier) ||
    (pattern.exactCase && modifier === 'shift'));

/** Whether an event fits a pattern, but for the repeat count. */
export function fits(pattern: EventPattern, type: EventType, reading: Reading): boolean {
  const detail = pattern.exactCase ? (reading.typed ?? reading.detail) : reading.detail;
  return (
    pattern.type === type &&
    (pattern.detail === undefined || pattern.detail === detail) &&
    pattern.down.every((modifier) => reading.modifiers.includes(modifier)) &&
    reading.modifiers.every((modifier) => tolerates(pattern, modifier))
  );
}

/** As in X, the count starts again once it is reached: four quick clicks are two double clicks. */
export function countFits({ times, orMore }: EventPattern, presses: number): boolean {
  return orMore ? presses >= times : presses % times === 0;
}

const OPTIONAL: readonly Modifier[] = ['shift', 'ctrl', 'alt', 'super', 'lock'];

/** Whether every event that fits `narrow` fits `wide` too. */
export function covers(wide: EventPattern, narrow: EventPattern): boolean {
  const sameKey = wide.exactCase
    ? narrow.exactCase && wide.detail === narrow.detail
    : wide.detail?.toLowerCase() === narrow.detail?.toLowerCase();
  return (
    wide.type === narrow.type &&
    (wide.detail === undefined || sameKey) &&
    wide.times === narrow.times &&
    (wide.orMore || !narrow.orMore) &&
    wide.down.every((modifier) => narrow.down.includes(modifier)) &&
    [...OPTIONAL, ...narrow.down, ...wide.up].every((held) => tolerates(wide, held) || !tolerates(narrow, held))
  );
}
