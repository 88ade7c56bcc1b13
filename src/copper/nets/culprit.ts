import { isDrilled, isTerminal } from '../../board/objects.ts';
import { trackEnds } from '../../board/shapes.ts';
import { distanceToShape } from '../../geometry/distance.ts';
import type { Point } from '../../geometry/point.ts';
import { placeOf } from '../places.ts';
import type { Short } from '../findings.ts';
import { across, type Contact, type Piece } from '../pieces.ts';

/** A piece on the way between two nets. */
export interface Suspect {
  readonly piece: Piece;
  /** Whether it also lies on a way between two terminals of one net, and so is meant to be there. */
  needed: boolean;
}

function endsOf({ object }: Piece): Point[] {
  if (object.kind === 'line' || object.kind === 'arc') return trackEnds(object);
  return isDrilled(object) ? [object.at] : [];
}

/** People join copper by ending one thing on another, or by a thermal. Whatever else touches is a likely slip. */
function looksMeant(a: Piece, b: Piece): boolean {
  if (a.kind === 'face' && b.kind === 'face') return a.object === b.object;
  const endsOn = (piece: Piece, other: Piece): boolean =>
    other.kind === 'face'
      ? isDrilled(piece.object) && other.object.layer in piece.object.thermals
      : endsOf(piece).some((end) => other.shapes.some((shape) => distanceToShape(end, shape) === 0));
  return endsOn(a, b) || endsOn(b, a);
}

/** The index of the piece that is likeliest to be the mistake: the most suspect, and among equals the newest. */
function culpritOf(way: readonly Suspect[], slips: readonly boolean[]): number {
  const suspicion = way.map(({ piece, needed }, at) => {
    const movable = isTerminal(piece.object) || piece.kind === 'face' ? 0 : 3;
    return movable + (needed ? 0 : 1) + (slips[at - 1] ? 4 : 0) + (slips[at] ? 4 : 0);
  });
  return [...way.keys()].reduce((best, at) => {
    const lead = suspicion[at] - suspicion[best] || way[at].piece.object.id - way[best].piece.object.id;
    return lead > 0 ? at : best;
  });
}

export function shortAlong(way: readonly Suspect[], nets: Short['nets']): Short {
  const pieces = way.map(({ piece }) => piece);
  const slips = pieces.slice(1).map((piece, at) => !looksMeant(pieces[at], piece));
  const culprit = culpritOf(way, slips);
  const joint = slips[culprit - 1] || culprit === slips.length ? culprit - 1 : culprit;
  const contact = pieces[joint].contacts?.find((other) => across(other, pieces[joint]) === pieces[joint + 1]);
  return {
    nets,
    at: placeOf(contact as Contact),
    path: [...new Set(pieces.map(({ object }) => object.id))],
    culprit: pieces[culprit].object.id,
  };
}
