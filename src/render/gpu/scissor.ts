import type { Box } from '../../geometry/box.ts';
import { deviceSize, type Screen } from './camera.ts';

/** Keeps all drawing to the device pixels that lie in every one of some boxes. With no box, it is free again. */
export function confineTo(gl: WebGLRenderingContext, screen: Screen, ...boxes: readonly (Box | undefined)[]): void {
  const limits = boxes.filter((box) => box !== undefined);
  if (!limits.length) return gl.disable(gl.SCISSOR_TEST);

  const { width, height } = deviceSize(screen);
  const left = Math.round(Math.min(width, Math.max(0, ...limits.map(({ minX }) => minX))));
  const bottom = Math.round(Math.min(height, Math.max(0, ...limits.map(({ minY }) => minY))));
  const right = Math.round(Math.max(left, Math.min(width, ...limits.map(({ maxX }) => maxX))));
  const top = Math.round(Math.max(bottom, Math.min(height, ...limits.map(({ maxY }) => maxY))));
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(left, bottom, right - left, top - bottom);
}

/** How much of a box's area lies in another, from 0 to 1. */
export function shareWithin(box: Box, other: Box): number {
  const across = Math.min(box.maxX, other.maxX) - Math.max(box.minX, other.minX);
  const down = Math.min(box.maxY, other.maxY) - Math.max(box.minY, other.minY);
  return across > 0 && down > 0 ? (across / (box.maxX - box.minX)) * (down / (box.maxY - box.minY)) : 0;
}
