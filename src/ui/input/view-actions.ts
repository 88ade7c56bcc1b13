import type { Point } from '../../geometry/point.ts';
import { callText } from '../../language/actions.ts';

export function scrollAction(pixels: Point): string {
  return callText('Scroll', pixels.x.toFixed(2), pixels.y.toFixed(2), 'pixel');
}

/** Zooms are logarithms of the factor, so that they add up. Positive is out. */
export function zoomAction(zoom: number): string {
  return callText('Zoom', (zoom < 0 ? '-' : '+') + Math.exp(Math.abs(zoom)).toFixed(6));
}

/** The zoom of action text that is one relative `Zoom` and no more. */
export function zoomOf(actions: string): number | undefined {
  const [, sign, factor] = /^Zoom\(\s*([-+])(\d*\.?\d+)\s*\)$/i.exec(actions) ?? [];
  return Number(factor) > 0 ? Math.log(Number(factor)) * (sign === '-' ? -1 : 1) : undefined;
}
