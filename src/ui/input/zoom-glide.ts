import type { Surface } from './surface.ts';

/** In milliseconds. */
const GLIDE_TIME = 110;

/** Zooms are logarithms of the factor, so that they add up. Positive is out. */
export function zoomAction(zoom: number): string {
  return `Zoom(${zoom < 0 ? '-' : '+'}${Math.exp(Math.abs(zoom)).toFixed(6)})`;
}

/** The zoom of action text that is one relative `Zoom` and no more. */
export function zoomOf(actions: string): number | undefined {
  const [, sign, factor] = /^Zoom\(\s*([-+])(\d*\.?\d+)\s*\)$/i.exec(actions) ?? [];
  return Number(factor) > 0 ? Math.log(Number(factor)) * (sign === '-' ? -1 : 1) : undefined;
}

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
