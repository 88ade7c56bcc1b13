import { curveEnds } from '../../board/shapes.ts';
import { type Point, samePoint } from '../../geometry/point.ts';
import { disc } from '../../geometry/shape.ts';
import { joinedTo } from '../connectivity.ts';
import { nearestToPiece } from '../contacts.ts';
import type { Item, Piece } from '../pieces.ts';
import type { Surroundings } from './surroundings.ts';
import type { Fault } from './violation.ts';

function endsAt({ object }: Piece, end: Point): boolean {
  if (object.kind === 'line') return samePoint(object.a, end) || samePoint(object.b, end);
  return object.kind === 'via' && samePoint(object.at, end);
}

/** The ends of a track that touch nothing. Copper that reaches no pin, pad or via is a drawing, and has none. */
export function danglingFaults({ connectivity }: Surroundings, item: Item): Fault[] {
  const { object } = item;
  if (object.kind !== 'line' && (object.kind !== 'arc' || Math.abs(object.sweep) >= 360)) return [];
  const neighbours = joinedTo(item);
  const faults: Fault[] = [];
  for (const end of object.kind === 'line' ? [object.a, object.b] : curveEnds(object)) {
    if (neighbours.some((other) => endsAt(other, end))) continue;
    const cap = [disc(end, object.thickness / 2)];
    if (neighbours.some((other) => nearestToPiece(cap, other, 0))) continue;
    faults.push({ rule: 'dangling-track', at: end, objects: [object], says: 'ends on nothing' });
  }
  return faults.length && connectivity.conductorOf(item).anchors.size ? faults : [];
}
