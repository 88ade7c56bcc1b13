import type { Modifier } from '../../language/event-pattern.ts';

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** On a Mac, Command counts as Ctrl and Option as Alt. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): Modifier[] {
  // Windows reports AltGr as Ctrl and Alt together, and Firefox reports Option as AltGr.
  const altGr = !IS_MAC && event.getModifierState('AltGraph');
  const held: [Modifier, boolean][] = [
    ['shift', event.shiftKey],
    ['ctrl', (event.ctrlKey && !altGr) || (event.metaKey && IS_MAC)],
    ['alt', event.altKey && !altGr],
    ['altgr', altGr],
    ['super', event.metaKey && !IS_MAC],
    ['lock', event.getModifierState('CapsLock')],
  ];
  return held.filter(([, down]) => down).map(([modifier]) => modifier);
}
