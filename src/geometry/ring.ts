import type { Point } from './point.ts';
import type { PolygonShape, Ring } from './shape.ts';

/** Positive for a ring that runs clockwise on the screen. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let at = 2; at < ring.length; at++) {
    const origin = ring[0];
    const a = ring[at - 1];
    const b = ring[at];
    twice += (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
  }
  return twice / 2;
}

export function polygonArea({ outline, holes }: PolygonShape): number {
  return holes.reduce((area, hole) => area - Math.abs(signedArea(hole)), Math.abs(signedArea(outline)));
}

/** A point on the ring itself may count either way. */
export function ringHolds(ring: Ring, { x, y }: Point): boolean {
  let inside = false;
  let a = ring[ring.length - 1];
  for (const b of ring) {
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)) inside = !inside;
    a = b;
  }
  return inside;
}

export function polygonHolds({ outline, holes }: PolygonShape, point: Point): boolean {
  return ringHolds(outline, point) && !holes.some((hole) => ringHolds(hole, point));
}
