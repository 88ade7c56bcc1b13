import type { Length } from '../geometry/length.ts';
import type { Point } from '../geometry/point.ts';
import { type ArcShape, type Capsule, pointOnArc, type Ring, type Shape } from '../geometry/shape.ts';

function pointsAlong(arc: ArcShape, error: Length): Point[] {
  const steps = Math.max(2, Math.ceil(arc.sweep * Math.sqrt(arc.bend / (8 * error))));
  return Array.from({ length: steps + 1 }, (_, step) => pointOnArc(arc, arc.start + (arc.sweep * step) / steps));
}

/** The path that the pen follows, straying by no more than `error`. A polygon's is its closed outline. */
export function centreLine(shape: Shape, error: Length): Point[] {
  switch (shape.kind) {
    case 'capsule':
      return [shape.a, shape.b];
    case 'arc':
      return pointsAlong(shape, error);
    case 'polygon':
      return [...shape.outline, ...shape.outline.slice(0, 1)];
  }
}

export function capsuleRing({ a, b, radius }: Capsule, error: Length): Ring {
  const across = Math.atan2(b.y - a.y, b.x - a.x) + Math.PI / 2;
  const cap = (centre: Point, start: number): Point[] =>
    pointsAlong({ kind: 'arc', centre, bend: radius, start, sweep: Math.PI, radius: 0 }, error);
  return [...cap(a, across), ...cap(b, across + Math.PI)];
}

/** Cuts an arc into equal parts of at most `widest` radians. */
export function splitArc(arc: ArcShape, widest: number): ArcShape[] {
  // The slack keeps rounding from cutting an exact quarter or half in two.
  const count = Math.max(1, Math.ceil(arc.sweep / widest - 1e-9));
  const sweep = arc.sweep / count;
  return Array.from({ length: count }, (_, at) => ({ ...arc, start: arc.start + at * sweep, sweep }));
}
