import { type Box, boxOfPoints, EMPTY_BOX, growBox, uniteBoxes } from './box.ts';
import type { Length } from './length.ts';
import { distance, type Point } from './point.ts';

/** Every point within `radius` of a segment. With equal ends it is a disc. */
export interface Capsule {
  readonly kind: 'capsule';
  readonly a: Point;
  readonly b: Point;
  readonly radius: Length;
}

/**
 * Every point within `radius` of a circular arc. The arc runs through `centre + bend·(cos t, sin t)`
 * for t from `start` to `start + sweep`, in radians, with `sweep` from 0 to 2π.
 */
export interface ArcShape {
  readonly kind: 'arc';
  readonly centre: Point;
  readonly bend: Length;
  readonly start: number;
  readonly sweep: number;
  readonly radius: Length;
}

/** A closed path, whose first point is not repeated at its end. */
export type Ring = readonly Point[];

export interface PolygonShape {
  readonly kind: 'polygon';
  readonly outline: Ring;
  readonly holes: readonly Ring[];
}

export type Shape = Capsule | ArcShape | PolygonShape;

export const FULL_TURN = 2 * Math.PI;
const NO_HOLES: readonly Ring[] = [];

export const capsule = (a: Point, b: Point, radius: Length): Capsule => ({ kind: 'capsule', a, b, radius });
export const disc = (centre: Point, radius: Length): Capsule => capsule(centre, centre, radius);

export function polygon(outline: Ring, holes: readonly Ring[] = NO_HOLES): PolygonShape {
  return { kind: 'polygon', outline, holes };
}

/** Draws round a ring. */
export function tracing(ring: Ring, thickness: Length): Capsule[] {
  return ring.map((point, at) => capsule(point, ring[(at + 1) % ring.length], thickness / 2));
}

/** A segment with square ends, at any angle. With equal ends it is an upright square. */
export function squareEnded(a: Point, b: Point, halfWidth: Length): PolygonShape {
  const length = distance(a, b);
  const ux = length ? ((b.x - a.x) / length) * halfWidth : halfWidth;
  const uy = length ? ((b.y - a.y) / length) * halfWidth : 0;
  return polygon([
    { x: a.x - ux + uy, y: a.y - uy - ux },
    { x: b.x + ux + uy, y: b.y + uy - ux },
    { x: b.x + ux - uy, y: b.y + uy + ux },
    { x: a.x - ux - uy, y: a.y - uy + ux },
  ]);
}

/** A regular octagon whose flats are upright and `halfWidth` from its centre. */
export function octagon({ x, y }: Point, halfWidth: Length): PolygonShape {
  const near = halfWidth * Math.tan(Math.PI / 8);
  return polygon([
    { x: x + halfWidth, y: y - near },
    { x: x + halfWidth, y: y + near },
    { x: x + near, y: y + halfWidth },
    { x: x - near, y: y + halfWidth },
    { x: x - halfWidth, y: y + near },
    { x: x - halfWidth, y: y - near },
    { x: x - near, y: y - halfWidth },
    { x: x + near, y: y - halfWidth },
  ]);
}

export function pointOnArc(arc: ArcShape, angle: number): Point {
  return { x: arc.centre.x + arc.bend * Math.cos(angle), y: arc.centre.y + arc.bend * Math.sin(angle) };
}

export const arcEnds = (arc: ArcShape): [Point, Point] => [
  pointOnArc(arc, arc.start),
  pointOnArc(arc, arc.start + arc.sweep),
];

export function arcCovers(arc: ArcShape, angle: number): boolean {
  const past = (angle - arc.start) % FULL_TURN;
  return (past < 0 ? past + FULL_TURN : past) <= arc.sweep;
}

export function shapeBox(shape: Shape): Box {
  switch (shape.kind) {
    case 'capsule': {
      const { a, b, radius } = shape;
      return {
        minX: Math.min(a.x, b.x) - radius,
        minY: Math.min(a.y, b.y) - radius,
        maxX: Math.max(a.x, b.x) + radius,
        maxY: Math.max(a.y, b.y) + radius,
      };
    }
    case 'arc': {
      const extremes = [0, 1, 2, 3].map((turn) => (turn * Math.PI) / 2).filter((angle) => arcCovers(shape, angle));
      const angles = [shape.start, shape.start + shape.sweep, ...extremes];
      return growBox(boxOfPoints(angles.map((angle) => pointOnArc(shape, angle))), shape.radius);
    }
    case 'polygon':
      return boxOfPoints(shape.outline);
  }
}

export function shapesBox(shapes: readonly Shape[]): Box {
  if (shapes.length === 1) return shapeBox(shapes[0]);
  return shapes.reduce((box, shape) => uniteBoxes(box, shapeBox(shape)), EMPTY_BOX);
}
