import { type Point, samePoint } from '../../geometry/point.ts';
import type { Clip } from '../state.ts';

const TAN_30 = Math.tan(Math.PI / 6);

/** How far one upright, level or diagonal segment gets towards a point. */
export function clipped(from: Point, to: Point): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (Math.abs(dy) <= Math.abs(dx) * TAN_30) return { x: to.x, y: from.y };
  if (Math.abs(dx) <= Math.abs(dy) * TAN_30) return { x: from.x, y: to.y };
  const run = Math.min(Math.abs(dx), Math.abs(dy));
  return { x: from.x + Math.sign(dx) * run, y: from.y + Math.sign(dy) * run };
}

export const isOctilinear = (from: Point, to: Point): boolean => samePoint(clipped(from, to), to);

/** The points of a 45° path, both ends included and none twice. */
export function pathBetween(from: Point, to: Point, clip: Clip): Point[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const run = Math.min(Math.abs(dx), Math.abs(dy));
  const [acrossX, acrossY] = [Math.sign(dx) * run, Math.sign(dy) * run];
  const paths: Record<Clip, Point[]> = {
    single: [from, clipped(from, to)],
    'straight-first': [from, { x: to.x - acrossX, y: to.y - acrossY }, to],
    'diagonal-first': [from, { x: from.x + acrossX, y: from.y + acrossY }, to],
  };
  return paths[clip].filter((point, at, path) => !at || !samePoint(point, path[at - 1]));
}

export const otherBend = (clip: Clip): Clip =>
  clip === 'single' ? clip : clip === 'straight-first' ? 'diagonal-first' : 'straight-first';
