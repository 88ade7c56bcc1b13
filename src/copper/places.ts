import { closestApproach } from '../geometry/distance.ts';
import type { Length } from '../geometry/length.ts';
import { type Nearest, nearestBetweenPatches, nearestParts, nearestToPatch } from '../geometry/patch.ts';
import { type Point, roundPoint } from '../geometry/point.ts';
import type { Shape } from '../geometry/shape.ts';
import { type Contact, marginOf, type Piece } from './pieces.ts';
import { FLUSH } from './pours/cut-shapes.ts';

/** Where some shapes come closest to a piece, if that is within `reach`. */
export function nearestToPiece(shapes: readonly Shape[], piece: Piece, reach: Length): Nearest | undefined {
  return piece.kind === 'face' ? nearestToPatch(shapes, piece.patch, reach) : nearestParts(shapes, piece.shapes, reach);
}

export const placeOfNearest = ({ parts }: Nearest): Point => roundPoint(closestApproach(...parts).at);

function nearestBetween(a: Piece, b: Piece, reach: Length): Nearest | undefined {
  if (a.kind === 'item') return nearestToPiece(a.shapes, b, reach);
  return b.kind === 'item' ? nearestToPiece(b.shapes, a, reach) : nearestBetweenPatches(a.patch, b.patch, reach);
}

/** The middle of a gap, or a point in a joint. */
export function placeOf({ a, b, kind, measured }: Contact): Point {
  const reach = Math.max(kind === 'gap' ? measured : 0, marginOf(a), marginOf(b)) + FLUSH;
  return placeOfNearest(nearestBetween(a, b, reach) as Nearest);
}
