import type { BoardObject, Polygon } from '../../board/objects.ts';
import type { Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/shape.ts';

/** The points of an object that can move by themselves. A polygon's are counted through its outline, then its holes. */
export function cornersOf(object: BoardObject): readonly Point[] {
  if (object.kind === 'line' || object.kind === 'rat') return [object.a, object.b];
  return object.kind === 'polygon' ? [object.outline, ...object.holes].flat() : [];
}

/** Replaces the ring that holds a corner. `change` gets that ring, and the corner's place in it. */
export function withRing(polygon: Polygon, corner: number, change: (ring: Ring, at: number) => Ring): Polygon {
  let first = 0;
  const [outline, ...holes] = [polygon.outline, ...polygon.holes].map((ring) => {
    const at = corner - first;
    first += ring.length;
    return at >= 0 && at < ring.length ? change(ring, at) : ring;
  });
  return { ...polygon, outline, holes };
}

export function withCorner(object: BoardObject, corner: number, point: Point): BoardObject {
  if (object.kind === 'line' || object.kind === 'rat')
    return corner ? { ...object, b: point } : { ...object, a: point };
  return object.kind === 'polygon' ? withRing(object, corner, (ring, at) => ring.with(at, point)) : object;
}
