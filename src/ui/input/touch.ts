import { movePointer } from '../../editor/pointer.ts';
import { distance, midpoint, type Point, subtract } from '../../geometry/point.ts';
import { isOnBoard, pixelOf, type Surface } from './surface.ts';
import { scrollAction, zoomAction } from './view-actions.ts';

/** One finger on a touch screen is the left button. A second cancels what the first began, and the two pan and zoom. */
export function listenToTouch(surface: Surface): void {
  const { element, editor, signal } = surface;
  const fingers = new Map<number, Point>();
  let pinching = false;

  function onTouch(event: PointerEvent): void {
    if (event.pointerType !== 'touch' || !isOnBoard(surface, event)) return;
    if (event.isPrimary) fingers.clear();
    fingers.set(event.pointerId, pixelOf(surface, event));
    pinching = fingers.size > 1;
    if (pinching) surface.run('Mode(Cancel)');
  }

  function onMove(event: PointerEvent): void {
    const from = fingers.get(event.pointerId);
    if (!from) return;
    const to = pixelOf(surface, event);
    const [, other] = [...fingers].find(([id]) => id !== event.pointerId) ?? [];
    fingers.set(event.pointerId, to);
    if (pinching) event.stopImmediatePropagation();
    if (!other || !distance(from, other) || !distance(to, other)) return;
    surface.run(scrollAction(subtract(midpoint(from, other), midpoint(to, other))));
    movePointer(editor, midpoint(to, other));
    surface.run(zoomAction(Math.log(distance(from, other) / distance(to, other))));
  }

  element.addEventListener('pointerdown', onTouch, { signal });
  element.addEventListener('pointermove', onMove, { signal, capture: true });
  element.addEventListener('pointerup', ({ pointerId }) => fingers.delete(pointerId), { signal });
  element.addEventListener('pointercancel', ({ pointerId }) => fingers.delete(pointerId), { signal });
}
