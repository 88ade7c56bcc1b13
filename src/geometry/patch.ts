import { type Box, boxesMeet, growBox } from './box.ts';
import {
  type Contour,
  contourArea,
  contourBox,
  contourHolds,
  edgeMayMeet,
  edgeShape,
  endOf,
  flatten,
  STRIDE,
  X,
  Y,
} from './contour.ts';
import { pointOf, separation } from './distance.ts';
import type { Length } from './length.ts';
import type { Point } from './point.ts';
import { disc, polygon, type PolygonShape, type Shape, shapeBox } from './shape.ts';

/** One connected area. */
export interface Patch {
  readonly outline: Contour;
  readonly holes: readonly Contour[];
  /** Of the outline, with no regard to the holes. */
  readonly area: number;
  readonly box: Box;
}

/** Gives each hole to the smallest outline around it. */
export function patchesOf(contours: readonly Contour[]): Patch[] {
  const patches: (Patch & { holes: Contour[] })[] = [];
  const holes: Contour[] = [];
  for (const contour of contours) {
    const area = contourArea(contour);
    if (area > 0) patches.push({ outline: contour, holes: [], area, box: contourBox(contour) });
    else holes.push(contour);
  }
  if (holes.length) patches.sort((a, b) => a.area - b.area);
  for (const hole of holes) {
    const around = ({ outline }: Patch, at: number): boolean =>
      at === patches.length - 1 || contourHolds(outline, hole[X], hole[Y]);
    patches.find(around)?.holes.push(hole);
  }
  return patches;
}

export function patchHolds({ outline, holes, box }: Patch, { x, y }: Point): boolean {
  if (x < box.minX || x > box.maxX || y < box.minY || y > box.maxY) return false;
  return contourHolds(outline, x, y) && !holes.some((hole) => contourHolds(hole, x, y));
}

/** In straight edges. A speck too small to have three corners has no shape. */
export function flattenPatch({ outline, holes }: Pick<Patch, 'outline' | 'holes'>): PolygonShape[] {
  const rings = [outline, ...holes].map(flatten);
  const flatHoles = rings.slice(1).filter((ring) => ring.length >= 3);
  return rings[0].length >= 3 ? [polygon(rings[0], flatHoles)] : [];
}

function edgesNear({ outline, holes }: Patch, box: Box): Shape[] {
  const edges: Shape[] = [];
  for (const contour of [outline, ...holes]) {
    for (let edge = 0; edge < endOf(contour); edge += STRIDE) {
      if (edgeMayMeet(contour, edge, box)) edges.push(edgeShape(contour, edge));
    }
  }
  return edges;
}

/** The parts of two things that come closest, and their `separation`. */
export interface Nearest {
  readonly separation: Length;
  readonly parts: readonly [Shape, Shape];
}

/** Where two sets of shapes come closest, if that is within `reach`. */
export function nearestParts(shapes: readonly Shape[], others: readonly Shape[], reach: Length): Nearest | undefined {
  const otherBoxes = others.map(shapeBox);
  let nearest: Nearest | undefined;
  for (const shape of shapes) {
    const box = growBox(shapeBox(shape), reach);
    for (let at = 0; at < others.length; at++) {
      if (!boxesMeet(box, otherBoxes[at])) continue;
      const apart = separation(shape, others[at]);
      if (apart <= (nearest?.separation ?? reach)) nearest = { separation: apart, parts: [shape, others[at]] };
      if (apart <= (shape.kind === 'polygon' ? 0 : -shape.radius)) return nearest;
    }
  }
  return nearest;
}

/** Where some shapes come closest to a patch, if that is within `reach`. */
export function nearestToPatch(shapes: readonly Shape[], patch: Patch, reach: Length): Nearest | undefined {
  let nearest: Nearest | undefined;
  for (const shape of shapes) {
    const point = pointOf(shape);
    if (patchHolds(patch, point)) {
      return { separation: shape.kind === 'polygon' ? 0 : -shape.radius, parts: [shape, disc(point, 0)] };
    }
    const edges = edgesNear(patch, growBox(shapeBox(shape), reach));
    const near = nearestParts([shape], edges, reach);
    if (near && near.separation < (nearest?.separation ?? Infinity)) nearest = near;
  }
  return nearest;
}

/** Where two patches come closest, if that is within `reach`. */
export function nearestBetweenPatches(a: Patch, b: Patch, reach: Length): Nearest | undefined {
  for (const [inner, outer] of [
    [a, b],
    [b, a],
  ]) {
    const corner = { x: inner.outline[X], y: inner.outline[Y] };
    if (patchHolds(outer, corner)) return { separation: 0, parts: [disc(corner, 0), disc(corner, 0)] };
  }
  const edges = edgesNear(a, growBox(b.box, reach));
  return edges.length ? nearestParts(edges, edgesNear(b, growBox(a.box, reach)), reach) : undefined;
}
