import type { Length } from './length.ts';

/** X grows to the right and Y grows downwards, as in pcb. */
export interface Point {
  readonly x: Length;
  readonly y: Length;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const add = (p: Point, q: Point): Point => ({ x: p.x + q.x, y: p.y + q.y });
export const subtract = (p: Point, q: Point): Point => ({ x: p.x - q.x, y: p.y - q.y });
export const midpoint = (p: Point, q: Point): Point => ({ x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 });
export const samePoint = (p: Point, q: Point): boolean => p.x === q.x && p.y === q.y;

/** Adding zero turns -0 into 0, so that equal points compare and print alike. */
export const roundPoint = (p: Point): Point => ({ x: Math.round(p.x) + 0, y: Math.round(p.y) + 0 });

export function distance(p: Point, q: Point): Length {
  const dx = p.x - q.x;
  const dy = p.y - q.y;
  return Math.sqrt(dx * dx + dy * dy);
}

/** Turns a point counter-clockwise as seen on the screen. Quarter turns are exact. */
export function rotatePoint(p: Point, centre: Point, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  const exact = degrees % 90 === 0;
  const cos = exact ? Math.round(Math.cos(radians)) : Math.cos(radians);
  const sin = exact ? Math.round(Math.sin(radians)) : Math.sin(radians);
  const dx = p.x - centre.x;
  const dy = p.y - centre.y;
  return { x: centre.x + dx * cos + dy * sin, y: centre.y - dx * sin + dy * cos };
}

/** The point of the segment from `a` to `b` that is nearest to `p`. */
export function nearestOnSegment(p: Point, a: Point, b: Point): Point {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy);
  if (!(along > 0)) return a;
  return along >= 1 ? b : { x: a.x + along * dx, y: a.y + along * dy };
}
