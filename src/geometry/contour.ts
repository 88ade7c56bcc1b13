import type { Box } from './box.ts';
import type { Length } from './length.ts';
import type { Point } from './point.ts';
import { capsule, FULL_TURN, type Ring, type Shape } from './shape.ts';

/**
 * A closed path of straight edges and true arcs, with what it encloses on the side where cross products are
 * positive. An outline so has a positive area, and a hole a negative one.
 *
 * A large pour has a million edges, so they are packed: x and y of the start, x and y of the centre, and the
 * radius. That is zero for a straight edge, and negative for an arc whose angle falls. No arc is longer than
 * half a turn. An edge is named by its offset, and ends where the next starts: the first x and y close the list.
 */
export type Contour = readonly number[];

export const X = 0;
export const Y = 1;
export const CENTRE_X = 2;
export const CENTRE_Y = 3;
export const RADIUS = 4;
export const STRIDE = 5;
export const END_X = STRIDE + X;
export const END_Y = STRIDE + Y;

/** The offset after the last edge. */
export const endOf = (contour: Contour): number => contour.length - 2;

export const nextEdge = (contour: Contour, edge: number): number => (edge + STRIDE) % endOf(contour);

/** Ends a list of edges at its first point. */
export function closed(edges: number[]): Contour {
  edges.push(edges[X], edges[Y]);
  return edges;
}

export function contourOfRing(ring: Ring): Contour {
  const edges: number[] = [];
  for (const { x, y } of ring) edges.push(x, y, 0, 0, 0);
  return closed(edges);
}

export function shiftContour(contour: Contour, by: Point): Contour {
  const shifted = contour.slice();
  for (let at = 0; at < shifted.length; at += STRIDE) {
    shifted[at + X] += by.x;
    shifted[at + Y] += by.y;
    if (at === endOf(contour)) break;
    shifted[at + CENTRE_X] += by.x;
    shifted[at + CENTRE_Y] += by.y;
  }
  return shifted;
}

/** Which side of an edge's chord a point is on. A point on the chord counts as a hair to its right, or below. */
function sideOfChord(contour: Contour, edge: number, x: number, y: number): number {
  const dx = contour[edge + END_X] - contour[edge + X];
  const dy = contour[edge + END_Y] - contour[edge + Y];
  return dx * (y - contour[edge + Y]) - dy * (x - contour[edge + X]) || -dy || dx;
}

/** Whether a point is on that side of an arc's chord to which the arc bulges. */
export function facesArc(contour: Contour, edge: number, x: number, y: number): boolean {
  return sideOfChord(contour, edge, x, y) * contour[edge + RADIUS] < 0;
}

/** Whether a point lies within the path, whichever way that runs. */
export function contourHolds(contour: Contour, x: number, y: number): boolean {
  let inside = false;
  for (let edge = 0, end = endOf(contour); edge < end; edge += STRIDE) {
    const falls = contour[edge + END_Y] > y;
    if (contour[edge + Y] > y !== falls && sideOfChord(contour, edge, x, y) > 0 === falls) inside = !inside;
    const radius = contour[edge + RADIUS];
    if (radius === 0) continue;
    const dx = x - contour[edge + CENTRE_X];
    const dy = y - contour[edge + CENTRE_Y];
    if (dx * dx + dy * dy < radius * radius && facesArc(contour, edge, x, y)) inside = !inside;
  }
  return inside;
}

/** The angle that an arc turns through, signed as its radius is. */
function sweepOf(contour: Contour, edge: number): number {
  const dx = contour[edge + END_X] - contour[edge + X];
  const dy = contour[edge + END_Y] - contour[edge + Y];
  const sine = Math.sqrt(dx * dx + dy * dy) / (2 * contour[edge + RADIUS]);
  return 2 * Math.asin(Math.max(-1, Math.min(1, sine)));
}

function startAngleOf(contour: Contour, edge: number): number {
  return Math.atan2(contour[edge + Y] - contour[edge + CENTRE_Y], contour[edge + X] - contour[edge + CENTRE_X]);
}

/** The signed area that an edge sweeps as seen from a point. Around a closed path, these add up to its area. */
export function sweptArea(contour: Contour, edge: number, x: number, y: number): number {
  const twice =
    (contour[edge + X] - x) * (contour[edge + END_Y] - y) - (contour[edge + Y] - y) * (contour[edge + END_X] - x);
  const radius = contour[edge + RADIUS];
  if (radius === 0) return twice / 2;
  const sweep = sweepOf(contour, edge);
  return (twice + radius * radius * (sweep - Math.sin(sweep))) / 2;
}

export function contourArea(contour: Contour): number {
  let area = 0;
  for (let edge = 0; edge < endOf(contour); edge += STRIDE) area += sweptArea(contour, edge, contour[X], contour[Y]);
  return area;
}

export function contourBox(contour: Contour): Box {
  let minX = contour[X];
  let minY = contour[Y];
  let maxX = minX;
  let maxY = minY;
  for (let edge = 0; edge < endOf(contour); edge += STRIDE) {
    minX = Math.min(minX, contour[edge + X]);
    minY = Math.min(minY, contour[edge + Y]);
    maxX = Math.max(maxX, contour[edge + X]);
    maxY = Math.max(maxY, contour[edge + Y]);
    const radius = Math.abs(contour[edge + RADIUS]);
    if (radius === 0) continue;
    const x = contour[edge + CENTRE_X];
    const y = contour[edge + CENTRE_Y];
    if (x - radius < minX && facesArc(contour, edge, x - radius, y)) minX = x - radius;
    if (y - radius < minY && facesArc(contour, edge, x, y - radius)) minY = y - radius;
    if (x + radius > maxX && facesArc(contour, edge, x + radius, y)) maxX = x + radius;
    if (y + radius > maxY && facesArc(contour, edge, x, y + radius)) maxY = y + radius;
  }
  return { minX, minY, maxX, maxY };
}

/** False only if the edge stays out of the box. */
export function edgeMayMeet(contour: Contour, edge: number, box: Box): boolean {
  const radius = Math.abs(contour[edge + RADIUS]);
  if (radius !== 0) {
    const x = contour[edge + CENTRE_X];
    const y = contour[edge + CENTRE_Y];
    return x + radius >= box.minX && x - radius <= box.maxX && y + radius >= box.minY && y - radius <= box.maxY;
  }
  return (
    (contour[edge + X] >= box.minX || contour[edge + END_X] >= box.minX) &&
    (contour[edge + X] <= box.maxX || contour[edge + END_X] <= box.maxX) &&
    (contour[edge + Y] >= box.minY || contour[edge + END_Y] >= box.minY) &&
    (contour[edge + Y] <= box.maxY || contour[edge + END_Y] <= box.maxY)
  );
}

/** An edge as a shape of no thickness. */
export function edgeShape(contour: Contour, edge: number): Shape {
  const radius = contour[edge + RADIUS];
  if (radius === 0) {
    const start = { x: contour[edge + X], y: contour[edge + Y] };
    return capsule(start, { x: contour[edge + END_X], y: contour[edge + END_Y] }, 0);
  }
  const sweep = sweepOf(contour, edge);
  return {
    kind: 'arc',
    centre: { x: contour[edge + CENTRE_X], y: contour[edge + CENTRE_Y] },
    bend: Math.abs(radius),
    start: startAngleOf(contour, edge) + Math.min(sweep, 0),
    sweep: Math.abs(sweep),
    radius: 0,
  };
}

/** How far the straight edges that stand for an arc may stray from it. */
const FLATNESS: Length = 1500;

function extend(ring: Point[], exactX: number, exactY: number): void {
  const x = Math.round(exactX) + 0;
  const y = Math.round(exactY) + 0;
  if (!ring.length || ring[ring.length - 1].x !== x || ring[ring.length - 1].y !== y) ring.push({ x, y });
}

/**
 * The path in straight edges between whole nanometres. They stay on the enclosed side of every arc, so a
 * clearance is never narrower as drawn than as checked.
 */
export function flatten(contour: Contour): Ring {
  const ring: Point[] = [];
  for (let edge = 0; edge < endOf(contour); edge += STRIDE) {
    extend(ring, contour[edge + X], contour[edge + Y]);
    const radius = Math.abs(contour[edge + RADIUS]);
    if (radius === 0) continue;
    const sweep = sweepOf(contour, edge);
    const start = startAngleOf(contour, edge);
    const steps = Math.ceil(Math.abs(sweep) / Math.min(FULL_TURN / 8, Math.sqrt((8 * FLATNESS) / radius)));
    // Around a hollow the edges are tangents, which meet between the steps; around a bulge they are chords.
    const hollow = sweep < 0;
    const distance = hollow ? radius / Math.cos(sweep / steps / 2) : radius;
    for (let step = hollow ? 0.5 : 1; step < steps; step++) {
      const angle = start + (sweep * step) / steps;
      extend(
        ring,
        contour[edge + CENTRE_X] + distance * Math.cos(angle),
        contour[edge + CENTRE_Y] + distance * Math.sin(angle),
      );
    }
  }
  const last = ring[ring.length - 1];
  return last.x === ring[0].x && last.y === ring[0].y ? ring.slice(0, -1) : ring;
}
