import type { Editor } from '../../editor/editor.ts';
import { createMatcher } from '../../editor/input/matcher.ts';
import { keymapOf } from '../../editor/resources/profile.ts';
import { runReporting } from '../app/reporting.ts';
import { listenToKeyboard } from './keyboard.ts';
import { IS_MAC } from './modifiers.ts';
import { listenToPointer } from './pointer.ts';
import type { Surface } from './surface.ts';
import { listenToTouch } from './touch.ts';
import { listenToWheel } from './wheel.ts';

/** Drives an editor from the keyboard and from the mouse over a focusable element. Returns a function that stops it. */
export function bindCanvas(element: HTMLElement, editor: Editor): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const matcher = createMatcher(() => keymapOf(editor.state.profile), { mac: IS_MAC });
  const surface: Surface = {
    element,
    editor,
    signal,
    match: matcher.match,
    run(actions) {
      if (actions) void runReporting(editor, actions);
    },
    send(event) {
      const { actions, used } = matcher.match(event);
      surface.run(actions);
      return used;
    },
  };

  listenToKeyboard(surface);
  listenToPointer(surface);
  listenToTouch(surface);
  listenToWheel(surface);
  window.addEventListener('blur', () => matcher.releaseAll().forEach(surface.run), { signal });
  element.addEventListener('focus', () => surface.send({ type: 'focus-in', modifiers: [] }), { signal });
  element.addEventListener('blur', () => surface.send({ type: 'focus-out', modifiers: [] }), { signal });
  return () => controller.abort();
}
