import { movePointer } from '../../editor/pointer.ts';
import type { Point } from '../../geometry/point.ts';
import { modifiersOf } from './modifiers.ts';
import { isOnBoard, pixelOf, type Surface } from './surface.ts';
import { scrollAction, zoomAction, zoomOf } from './view-actions.ts';
import { createDeviceGuesser, isNotch, SMALLEST_NOTCH } from './wheel-device.ts';
import { createZoomGlide } from './zoom-glide.ts';

/** The zoom for each pixel that a browser reports of a pinch. */
const PINCH_RATE = 0.01;
const LINE_HEIGHT = 32;

/** X's buttons 4 and 5 are up and down, and 6 and 7 left and right. Shift makes some systems report up as left. */
function buttonOf({ deltaX, deltaY, shiftKey }: WheelEvent): number {
  const sideways = Math.abs(deltaX) > Math.abs(deltaY);
  const forward = (sideways ? deltaX : deltaY) > 0;
  return (sideways && !shiftKey ? 6 : 4) + (forward ? 1 : 0);
}

function pixelsOf({ deltaX, deltaY, deltaMode, shiftKey }: WheelEvent): Point {
  const [x, y] = shiftKey && !deltaX ? [deltaY, 0] : [deltaX, deltaY];
  const pixels = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_HEIGHT;
  return { x: x * pixels, y: y * pixels };
}

/** A mouse's wheel goes through the keymap, and scrolls where it is not bound. A touchpad pans and pinches. */
export function listenToWheel(surface: Surface): void {
  const { element, editor, signal } = surface;
  const guessDevice = createDeviceGuesser();
  const glide = createZoomGlide(surface);
  let turned = 0;

  function turnWheel(event: WheelEvent): void {
    // A free-spinning wheel reports parts of a notch.
    turned += event.deltaX + event.deltaY;
    if (!isNotch(event) && Math.abs(turned) < SMALLEST_NOTCH) return;
    turned = 0;

    const button = buttonOf(event);
    const press = surface.match({ type: 'button-down', button, modifiers: modifiersOf(event), time: event.timeStamp });
    const zoom = zoomOf(press.actions);
    if (zoom === undefined) surface.run(press.actions);
    else glide(zoom);
    const releaseUsed = surface.send({ type: 'button-up', button });
    if (!press.used && !releaseUsed) surface.run(scrollAction(pixelsOf(event)));
  }

  function onWheel(event: WheelEvent): void {
    if (!isOnBoard(surface, event)) return;
    event.preventDefault();
    const pixel = pixelOf(surface, event);
    const guess = guessDevice(event);
    const { wheelDevice } = editor.state.resources;
    movePointer(editor, pixel);

    // A pinch arrives as a scroll with Ctrl.
    const pinch = event.ctrlKey && (guess === 'touchpad' || wheelDevice === 'touchpad');
    if (pinch) surface.run(zoomAction(event.deltaY * PINCH_RATE));
    else if ((wheelDevice === 'auto' ? guess : wheelDevice) === 'mouse') turnWheel(event);
    else surface.run(scrollAction(pixelsOf(event)));
    movePointer(editor, pixel);
  }

  element.addEventListener('wheel', onWheel, { signal, passive: false });
}
