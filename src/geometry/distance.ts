import type { Length } from './length.ts';
import { NearestPair } from './nearest-pair.ts';
import type { Point } from './point.ts';
import { polygonHolds } from './ring.ts';
import { disc, pointOnArc, type Ring, type Shape } from './shape.ts';

/** Where two shapes come closest. */
export interface Approach {
  /** Zero when they touch or overlap. */
  readonly gap: Length;
  /** The middle of the gap, or a point that both hold. */
  readonly at: Point;
}

// Every shape is a core (a segment, an arc or an area) grown by a radius, so only cores need measuring.
const nearest = new NearestPair();

const radiusOf = (shape: Shape): Length => (shape.kind === 'polygon' ? 0 : shape.radius);

/** Measuring puts the simpler shape first, which halves the cases. */
const isNoMoreComplex = (a: Shape, b: Shape): boolean => a.kind === 'capsule' || b.kind === 'arc' || a.kind === b.kind;

/** Some point of a shape. */
export function pointOf(shape: Shape): Point {
  if (shape.kind === 'capsule') return shape.a;
  return shape.kind === 'arc' ? pointOnArc(shape, shape.start) : shape.outline[0];
}

function measureToRing(a: Point, b: Point, ring: Ring): void {
  let previous = ring[ring.length - 1];
  for (const point of ring) {
    nearest.segments(a, b, previous, point);
    previous = point;
  }
}

function measureFromSegment(a: Point, b: Point, shape: Shape): void {
  if (shape.kind === 'capsule') return nearest.segments(a, b, shape.a, shape.b);
  if (shape.kind === 'arc') return nearest.segmentAndArc(a, b, shape);
  measureToRing(a, b, shape.outline);
  for (const hole of shape.holes) measureToRing(a, b, hole);
}

function measureFromRing(ring: Ring, shape: Shape): void {
  let previous = ring[ring.length - 1];
  for (const point of ring) {
    measureFromSegment(previous, point, shape);
    previous = point;
  }
}

/** Edges alone would miss a shape that lies wholly inside an area. */
function measureInside(area: Shape, shape: Shape): boolean {
  if (area.kind !== 'polygon') return false;
  const point = pointOf(shape);
  if (!point || !polygonHolds(area, point)) return false;
  nearest.points(point.x, point.y, point.x, point.y);
  return true;
}

function measureCores(first: Shape, second: Shape): Length {
  nearest.reset();
  if (measureInside(first, second) || measureInside(second, first)) return 0;
  if (first.kind === 'capsule') {
    measureFromSegment(first.a, first.b, second);
  } else if (first.kind === 'polygon') {
    measureFromRing(first.outline, second);
    for (const hole of first.holes) measureFromRing(hole, second);
  } else if (second.kind === 'arc') {
    nearest.arcs(first, second);
  }
  return Math.sqrt(nearest.squared);
}

/** The gap between two shapes, which is negative by as much as their rounded parts overlap. */
export function separation(a: Shape, b: Shape): Length {
  const cores = isNoMoreComplex(a, b) ? measureCores(a, b) : measureCores(b, a);
  return cores - radiusOf(a) - radiusOf(b);
}

/** Zero when they touch or overlap. */
export function gapBetween(a: Shape, b: Shape): Length {
  return Math.max(0, separation(a, b));
}

/** Zero inside the shape. */
export function distanceToShape(point: Point, shape: Shape): Length {
  return gapBetween(disc(point, 0), shape);
}

export function closestApproach(a: Shape, b: Shape): Approach {
  if (!isNoMoreComplex(a, b)) return closestApproach(b, a);
  const cores = measureCores(a, b);
  const gap = cores - radiusOf(a) - radiusOf(b);
  const along = cores ? Math.max(0, Math.min(1, (radiusOf(a) + gap / 2) / cores)) : 0;
  const { firstX, firstY, secondX, secondY } = nearest;
  return {
    gap: Math.max(0, gap),
    at: { x: firstX + along * (secondX - firstX), y: firstY + along * (secondY - firstY) },
  };
}
