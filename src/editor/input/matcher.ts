import { distance, ORIGIN, type Point } from '../../geometry/point.ts';
import type { Modifier } from '../../language/event-pattern.ts';
import type { Keymap } from './keymap.ts';
import { isModifierKey, type Keystroke, type Reading, readKeystroke } from './keystroke.ts';
import { advance, isBound, type Occurrence, type Progress } from './sequences.ts';

interface Press {
  readonly modifiers: readonly Modifier[];
  /** In milliseconds, from any start. */
  readonly time: number;
  /** The pixel under the mouse. */
  readonly at?: Point;
}

/** A release has no modifiers of its own. It takes those of its press, so that a drag ends as it began. */
export type InputEvent =
  | ({ readonly type: 'key-down'; readonly stroke: Keystroke } & Press)
  | { readonly type: 'key-up'; readonly stroke: Keystroke }
  | ({ readonly type: 'button-down'; readonly button: number } & Press)
  | { readonly type: 'button-up'; readonly button: number }
  | { readonly type: 'motion' | 'enter' | 'leave' | 'focus-in' | 'focus-out'; readonly modifiers: readonly Modifier[] };

export interface Match {
  /** The action text to run, or nothing. */
  readonly actions: string;
  /** When false, the event is left to the browser. */
  readonly used: boolean;
}

/** Follows one keyboard and mouse through a keymap. */
export interface Matcher {
  match(event: InputEvent): Match;
  /** Lets go of every key and button, whose real release will not be seen. Gives the action text of each. */
  releaseAll(): string[];
}

type Held = Pick<Occurrence, 'readings' | 'presses'>;

const MULTI_CLICK_TIME = 400;
const MULTI_CLICK_REACH = 5;
const UNUSED: Match = { actions: '', used: false };

export function createMatcher(currentKeymap: () => Keymap, { mac = false } = {}): Matcher {
  const keys = new Map<string, Held>();
  const buttons = new Map<number, Held>();
  let underWay: readonly Progress[] = [];
  let lastPress = { name: '', time: -Infinity, at: ORIGIN, presses: 0 };

  function withButtons(modifiers: readonly Modifier[]): Modifier[] {
    const held = Array.from(buttons.keys(), (button): Modifier => `button${button}`);
    return held.length ? [...modifiers, ...held, 'button'] : [...modifiers];
  }

  function countPress(name: string, { time, at = ORIGIN }: Press): number {
    const again =
      name === lastPress.name &&
      time - lastPress.time <= MULTI_CLICK_TIME &&
      distance(at, lastPress.at) <= MULTI_CLICK_REACH;
    lastPress = { name, time, at, presses: again ? lastPress.presses + 1 : 1 };
    return lastPress.presses;
  }

  function occur(event: Occurrence): Match {
    const outcome = advance(currentKeymap(), underWay, event);
    underWay = outcome.underWay;
    return { actions: outcome.binding?.actions ?? '', used: outcome.used };
  }

  function pressKey(stroke: Keystroke, press: Press): Match {
    const readings = readKeystroke(stroke, withButtons(press.modifiers), mac);
    const earlier = keys.get(stroke.code);
    // A key whose release is bound works while it is held, and does not repeat.
    if (earlier && isBound(currentKeymap(), { type: 'key-up', ...earlier, interrupts: false })) {
      return { actions: '', used: true };
    }
    const held = { readings, presses: earlier ? 1 : countPress(stroke.code, press) };
    keys.set(stroke.code, held);
    return occur({ type: 'key-down', ...held, interrupts: !isModifierKey(stroke) && !buttons.size });
  }

  function pressButton(button: number, press: Press): Match {
    const readings = [{ detail: String(button), modifiers: withButtons(press.modifiers) }];
    const held = { readings, presses: countPress(String(button), press) };
    const interrupts = !buttons.size;
    buttons.set(button, held);
    return occur({ type: 'button-down', ...held, interrupts });
  }

  function release<Name>(type: 'key-up' | 'button-up', pressed: Map<Name, Held>, name: Name): Match {
    const held = pressed.get(name);
    pressed.delete(name);
    return held ? occur({ type, ...held, interrupts: type === 'button-up' && !buttons.size }) : UNUSED;
  }

  /** A drag goes on with the modifiers of its press. */
  function pointerReading(modifiers: readonly Modifier[]): Reading {
    const [drag] = buttons.values();
    return { modifiers: withButtons(drag?.readings[0].modifiers ?? modifiers) };
  }

  return {
    match(event) {
      switch (event.type) {
        case 'key-down':
          return pressKey(event.stroke, event);
        case 'key-up':
          return release('key-up', keys, event.stroke.code);
        case 'button-down':
          return pressButton(event.button, event);
        case 'button-up':
          return release('button-up', buttons, event.button);
        default:
          return occur({
            type: event.type,
            readings: [pointerReading(event.modifiers)],
            presses: 1,
            interrupts: false,
          });
      }
    },
    releaseAll() {
      const matches = [
        ...[...buttons.keys()].map((button) => release('button-up', buttons, button)),
        ...[...keys.keys()].map((code) => release('key-up', keys, code)),
      ];
      underWay = [];
      return matches.map(({ actions }) => actions).filter(Boolean);
    },
  };
}
