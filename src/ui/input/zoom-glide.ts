import type { Surface } from './surface.ts';
import { zoomAction } from './view-actions.ts';

/** In milliseconds. */
const GLIDE_TIME = 110;

/** Spreads each step of the wheel over a few frames, so that the eye can follow it. */
export function createZoomGlide(surface: Surface): (zoom: number) => void {
  const calm = matchMedia('(prefers-reduced-motion: reduce)');
  let remaining = 0;
  let lastFrame = 0;
  let deadline = 0;

  function frame(): void {
    const now = performance.now();
    const step = now >= deadline ? remaining : (remaining * (now - lastFrame)) / (deadline - lastFrame);
    remaining -= step;
    lastFrame = now;
    if (step) surface.run(zoomAction(step));
    if (remaining && !surface.signal.aborted) requestAnimationFrame(frame);
  }

  return (zoom) => {
    if (calm.matches) return surface.run(zoomAction(zoom));
    if (!remaining) {
      lastFrame = performance.now();
      requestAnimationFrame(frame);
    }
    remaining += zoom;
    deadline = performance.now() + GLIDE_TIME;
  };
}
