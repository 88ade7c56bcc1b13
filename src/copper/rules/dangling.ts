import { isDrilled } from '../../board/objects.ts';
import { trackEnds } from '../../board/shapes.ts';
import type { Length } from '../../geometry/length.ts';
import { type Point, samePoint } from '../../geometry/point.ts';
import { disc } from '../../geometry/shape.ts';
import { joinedTo } from '../connectivity.ts';
import { nearestToPiece } from '../places.ts';
import { across, type Item, type Piece } from '../pieces.ts';
import type { Surroundings } from './surroundings.ts';
import type { Fault } from './violation.ts';

function endsAt({ object }: Piece, end: Point): boolean {
  if (object.kind === 'line') return samePoint(object.a, end) || samePoint(object.b, end);
  return isDrilled(object) && samePoint(object.at, end);
}

function isFree(track: Item, end: Point, radius: Length): boolean {
  // Nearly every end lies just on another, which is quick to see.
  for (const contact of track.contacts ?? [])
    if (contact.kind === 'firm' && endsAt(across(contact, track), end)) return false;
  const cap = [disc(end, radius)];
  return !joinedTo(track).some((other) => nearestToPiece(cap, other, 0));
}

/** The ends of a track that touch nothing. Copper that reaches no pin, pad or via is a drawing, and has none. */
export function danglingFaults({ connectivity }: Surroundings, item: Item): Fault[] {
  const { object } = item;
  if (object.kind !== 'line' && (object.kind !== 'arc' || Math.abs(object.sweep) >= 360)) return [];

  const faults: Fault[] = [];
  for (const end of trackEnds(object)) {
    if (!isFree(item, end, object.thickness / 2)) continue;
    faults.push({ rule: 'dangling-track', at: end, objects: [object], says: 'ends on nothing' });
  }
  return faults.length && connectivity.conductorOf(item).anchors.size ? faults : [];
}
