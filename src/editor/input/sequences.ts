import type { EventPattern, EventType } from '../../language/event-pattern.ts';
import type { Binding } from '../../language/translations.ts';
import type { Keymap } from './keymap.ts';
import type { Reading } from './keystroke.ts';
import { countFits, fits } from './patterns.ts';

/** An event in the terms of a translation table. */
export interface Occurrence {
  readonly type: EventType;
  readonly readings: readonly Reading[];
  /** Which of a row of quick presses this is, from 1. */
  readonly presses: number;
  /** Whether it ends the sequences that it does not continue. */
  readonly interrupts: boolean;
}

/** A binding whose first `matched` events have happened. */
export interface Progress {
  readonly binding: Binding;
  readonly matched: number;
}

export interface Outcome {
  readonly underWay: readonly Progress[];
  /** The binding that the event completes. */
  readonly binding?: Binding;
  /** Whether the keymap has a use for the event, if only as part of a sequence. */
  readonly used: boolean;
}

const occurs = (pattern: EventPattern | undefined, { type, readings }: Occurrence): boolean =>
  pattern !== undefined && readings.some((reading) => fits(pattern, type, reading));

const isComplete = ({ binding, matched }: Progress): boolean => matched === binding.events.length;

/** A double click is longer than a click. */
const lengthOf = ({ events }: Binding): number => events.reduce((sum, { times }) => sum + times, 0);

function advanced({ binding, matched }: Progress, event: Occurrence): Progress[] {
  const next = binding.events[matched];
  if (occurs(next, event) && countFits(next, event.presses)) return [{ binding, matched: matched + 1 }];
  // One motion in a sequence stands for any number of them.
  const repeatsMotion = event.type === 'motion' && matched > 0 && occurs(binding.events[matched - 1], event);
  return repeatsMotion ? [{ binding, matched }] : [];
}

function keepsWaiting({ binding, matched }: Progress, event: Occurrence): boolean {
  const next = binding.events.at(matched);
  if (occurs(next, event)) return true;
  // A release ends a drag, but may stand between two presses.
  const awaitsPress = next?.type === 'button-down' || next?.type === 'key-down';
  return !event.interrupts || (event.type === 'button-up' && awaitsPress);
}

/** Of the bindings that an event completes, the longest wins, and then the first. */
export function advance(keymap: Keymap, underWay: readonly Progress[], event: Occurrence): Outcome {
  const continued: Progress[] = [];
  const waiting: Progress[] = [];
  for (const progress of underWay) {
    const next = advanced(progress, event);
    continued.push(...next);
    if (!next.length && keepsWaiting(progress, event)) waiting.push(progress);
  }

  // A key that continues a sequence loses its own meaning. A button keeps it, so that presses and releases pair up.
  const taken = event.type === 'key-down' && continued.length > 0;
  const isUnderWay = (binding: Binding): boolean => continued.some((progress) => progress.binding === binding);
  const started = keymap.flatMap((binding) =>
    taken || isUnderWay(binding) ? [] : advanced({ binding, matched: 0 }, event),
  );

  const moved = [...continued, ...started];
  const completed = moved.filter(isComplete).map(({ binding }) => binding);
  completed.sort((a, b) => lengthOf(b) - lengthOf(a) || keymap.indexOf(a) - keymap.indexOf(b));
  const goesOn = (progress: Progress): boolean => !isComplete(progress) || event.type === 'motion';
  return { underWay: [...moved.filter(goesOn), ...waiting], binding: completed.at(0), used: moved.length > 0 };
}

export const isBound = (keymap: Keymap, event: Occurrence): boolean =>
  keymap.some(({ events }) => events.some((pattern) => occurs(pattern, event)));
