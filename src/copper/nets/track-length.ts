import type { Length } from '../../geometry/length.ts';
import { distance } from '../../geometry/point.ts';
import type { Shape } from '../../geometry/shape.ts';
import type { Conductor } from '../connectivity.ts';

function lengthOf(shape: Shape): Length {
  if (shape.kind === 'polygon') return 0;
  return shape.kind === 'arc' ? shape.bend * shape.sweep : distance(shape.a, shape.b);
}

/** The length of a conductor's lines and arcs along their middles, each rounded so that the order does not matter. */
export function trackLength({ members }: Conductor): Length {
  let length = 0;
  for (const piece of members) {
    if (piece.kind !== 'item' || (piece.object.kind !== 'line' && piece.object.kind !== 'arc')) continue;
    length += Math.round(piece.shapes.reduce((sum, shape) => sum + lengthOf(shape), 0));
  }
  return length;
}
