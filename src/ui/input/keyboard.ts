import type { Keystroke } from '../../editor/input/keystroke.ts';
import { focusAfter, isKeyForBoard } from './focus.ts';
import { IS_MAC, modifiersOf } from './modifiers.ts';
import type { Surface } from './surface.ts';

/** No keymap can take this key, so the keyboard is never trapped in the canvas. */
export const LEAVE_CANVAS_KEY = 'Ctrl+F6';
const isLeaveKey = (event: KeyboardEvent): boolean => event.key === 'F6' && event.ctrlKey;

/** `keyCode` is deprecated, yet nothing else tells a key's letter under Option or in a layout that is not Latin. */
const strokeOf = ({ key, code, keyCode }: KeyboardEvent): Keystroke => ({ key, code, keyCode });

export function listenToKeyboard(surface: Surface): void {
  const { element, signal } = surface;

  function onKeyDown(event: KeyboardEvent): void {
    if (!isKeyForBoard(event, element)) return;
    if (isLeaveKey(event)) {
      event.preventDefault();
      return event.target === element ? focusAfter(element) : element.focus();
    }
    const stroke = strokeOf(event);
    if (surface.send({ type: 'key-down', stroke, modifiers: modifiersOf(event), time: event.timeStamp })) {
      event.preventDefault();
    }
    // macOS reports no release of a key that was pressed with Command.
    if (IS_MAC && event.metaKey && event.key !== 'Meta') surface.send({ type: 'key-up', stroke });
  }

  window.addEventListener('keydown', onKeyDown, { signal });
  window.addEventListener('keyup', (event) => surface.send({ type: 'key-up', stroke: strokeOf(event) }), {
    signal,
    capture: true,
  });
}
