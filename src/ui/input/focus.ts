const FIELDS =
  'input:not([type=checkbox], [type=radio], [type=color], [type=range]), textarea, select, [contenteditable]';
const OVERLAYS = '[role=dialog], [role=alertdialog], [role=menu], [role=menubar] [aria-expanded=true]';
const TAB_STOPS = ':is(a[href], button, input, select, textarea, [tabindex]):not(:disabled, [tabindex="-1"])';

/** The keys that move among controls and work them. */
const CONTROL_KEYS = /^(Tab|Enter| |Arrow\w+|Home|End|PageUp|PageDown)$/;

const isOverlayOpen = (): boolean => document.querySelector(OVERLAYS) !== null;

/** The board takes every key that the control with the focus has no use for, so that a click on a button costs none. */
export function isKeyForBoard(event: KeyboardEvent, canvas: HTMLElement): boolean {
  const { target, key } = event;
  if (event.defaultPrevented || event.isComposing || !(target instanceof Element) || isOverlayOpen()) return false;
  const command = event.ctrlKey || event.metaKey;
  if (target === canvas) return true;
  if (target.matches(FIELDS)) return command && key === 's';
  if (command && key === 'c' && getSelection()?.isCollapsed === false) return false;
  return target === document.body ? key !== 'Tab' : !CONTROL_KEYS.test(key);
}

/** For when the mouse comes back to the board. A field that is being typed in keeps the focus. */
export function reclaimFocus(canvas: HTMLElement): void {
  if (!document.activeElement?.matches(FIELDS) && !isOverlayOpen()) canvas.focus({ preventScroll: true });
}

/** Does what Tab would, if a keymap did not bind it. */
export function focusAfter(canvas: HTMLElement): void {
  const stops = [...document.querySelectorAll<HTMLElement>(TAB_STOPS)].filter((stop) => stop.checkVisibility());
  stops[(stops.indexOf(canvas) + 1) % stops.length].focus();
}
