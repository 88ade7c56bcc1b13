import { movePointer } from '../../editor/pointer.ts';
import type { View } from '../../editor/view.ts';
import { distance, type Point, samePoint } from '../../geometry/point.ts';
import { reclaimFocus } from './focus.ts';
import { modifiersOf } from './modifiers.ts';
import { isOnBoard, pixelOf, type Surface } from './surface.ts';

/** X's number for each bit of `MouseEvent.buttons`. */
const BUTTONS = [1, 3, 2, 8, 9];

/** A hand slips by this many pixels during a click. */
const DRAG_DISTANCE = 4;

const buttonsIn = (event: MouseEvent): number[] => BUTTONS.filter((_, bit) => event.buttons & (1 << bit));

export function listenToPointer(surface: Surface): void {
  const { element, editor, signal } = surface;
  let held: number[] = [];
  /** Where a press was, until it turns into a drag. */
  let pressedAt: Point | undefined;
  let aimed: { pixel: Point; view: View } | undefined;

  /** A page cannot move the mouse, so a crosshair that the arrow keys placed stays put until the mouse itself moves. */
  function aim(pixel: Point): void {
    if (aimed && samePoint(aimed.pixel, pixel) && aimed.view === editor.state.view) return;
    movePointer(editor, pixel);
    aimed = { pixel, view: editor.state.view };
  }

  /** Going by what is down now catches a second button, and a release that happened out of sight. */
  function setButtons(now: number[], event: MouseEvent): void {
    const before = held;
    const press = { modifiers: modifiersOf(event), time: event.timeStamp, at: pixelOf(surface, event) };
    held = now;
    if (!held.length) pressedAt = undefined;
    for (const button of before) if (!now.includes(button)) surface.send({ type: 'button-up', button });
    for (const button of now) if (!before.includes(button)) surface.send({ type: 'button-down', button, ...press });
  }

  function onPress(event: PointerEvent): void {
    if (!event.isPrimary || !isOnBoard(surface, event)) return;
    element.focus({ preventScroll: true });
    element.setPointerCapture(event.pointerId);
    setButtons([], event);
    pressedAt = pixelOf(surface, event);
    aim(pressedAt);
    setButtons(buttonsIn(event), event);
  }

  function onMove(event: PointerEvent): void {
    if (!event.isPrimary) return;
    if (held.length) setButtons(buttonsIn(event), event);
    else if (!isOnBoard(surface, event)) return;
    else if (!aimed) reclaimFocus(element);

    const pixel = pixelOf(surface, event);
    if (pressedAt && distance(pixel, pressedAt) < DRAG_DISTANCE) return;
    const motion = { type: 'motion', modifiers: modifiersOf(event) } as const;
    // What a drag's first motion starts, such as a block, starts where the button went down.
    if (pressedAt) surface.send(motion);
    pressedAt = undefined;
    aim(pixel);
    surface.send(motion);
  }

  function onRelease(event: PointerEvent): void {
    if (event.isPrimary) setButtons([], event);
  }

  function onEnter(event: PointerEvent): void {
    surface.send({ type: 'enter', modifiers: modifiersOf(event) });
  }

  function onLeave(event: PointerEvent): void {
    aimed = undefined;
    movePointer(editor, undefined);
    surface.send({ type: 'leave', modifiers: modifiersOf(event) });
  }

  /** Keeps the browser from its middle-button scrolling and pasting, and from going back a page. */
  function keepFromBrowser(event: MouseEvent): void {
    if (isOnBoard(surface, event)) event.preventDefault();
  }

  /** Windows asks for the browser's menu after the release, when the editor's own is under the mouse already. */
  function keepMenuFromBrowser(event: MouseEvent): void {
    if (isOnBoard(surface, event) || document.querySelector('[role=menu]')) event.preventDefault();
  }

  window.addEventListener('contextmenu', keepMenuFromBrowser, { signal });
  element.addEventListener('pointerdown', onPress, { signal });
  element.addEventListener('pointermove', onMove, { signal });
  element.addEventListener('pointerup', onRelease, { signal });
  element.addEventListener('pointercancel', onRelease, { signal });
  element.addEventListener('pointerleave', onLeave, { signal });
  element.addEventListener('pointerenter', onEnter, { signal });
  for (const type of ['mousedown', 'mouseup'] as const) element.addEventListener(type, keepFromBrowser, { signal });
}
