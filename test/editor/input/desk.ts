import { createMatcher } from '../../../src/editor/input/matcher.ts';
import { DEFAULT_PROFILE, keymapOf, withFile } from '../../../src/editor/resources/profile.ts';

const US_KEYS = [
  ...['1!', '2@', '3#', '4$', '5%', '6^', '7&', '8*', '9(', '0)'].map((caps) => [`Digit${caps[0]}`, caps]),
  ...Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => [
    `Key${letter.toUpperCase()}`,
    letter + letter.toUpperCase(),
  ]),
  ...Object.entries({ Space: '  ', Semicolon: ';:', Period: '.>', Slash: '/?', Comma: ',<', Minus: '-_', Equal: '=+' }),
  ...Object.entries({ BracketLeft: '[{', BracketRight: ']}', Backslash: '\\|' }),
];

/** Reads `ctrl+shift+x`. */
function chord(text) {
  const parts = text.split('+');
  return { name: parts.pop(), modifiers: parts };
}

function usStroke(name, modifiers) {
  const [code, caps] = US_KEYS.find(([, each]) => each[0] === name) ?? [name];
  return { key: caps ? caps[Number(modifiers.includes('shift'))] : name, code };
}

export const shipped = (keymap) => keymapOf({ ...DEFAULT_PROFILE, keymap });
export const table = (text) => keymapOf(withFile(DEFAULT_PROFILE, { name: 'own', text }));

/** A keyboard and a mouse on a keymap. Each gesture returns the action text that it runs. */
export function desk(keymap, options = {}) {
  const matcher = createMatcher(() => keymap, options);
  let time = 0;
  const send = (event) => matcher.match({ time: (time += 50), modifiers: [], ...event }).actions;
  const joined = (texts) => texts.filter(Boolean).join(' ');
  const gestures = {
    send,
    loseFocus: () => joined(matcher.releaseAll()),
    wait: () => void (time += 1000),
    strike: (stroke, ...modifiers) =>
      joined([send({ type: 'key-down', stroke, modifiers }), send({ type: 'key-up', stroke })]),
    /** On a US keyboard. */
    type(text) {
      const { name, modifiers } = chord(text);
      return gestures.strike(usStroke(name, modifiers), ...modifiers);
    },
    press: (button, ...modifiers) => send({ type: 'button-down', button, modifiers }),
    release: (button) => send({ type: 'button-up', button }),
    move: (...modifiers) => send({ type: 'motion', modifiers }),
    click: (button, ...modifiers) => joined([gestures.press(button, ...modifiers), gestures.release(button)]),
    drag: (button, ...modifiers) =>
      joined([
        gestures.press(button, ...modifiers),
        gestures.move(),
        gestures.move(),
        gestures.move(),
        gestures.release(button),
      ]),
  };
  return gestures;
}
