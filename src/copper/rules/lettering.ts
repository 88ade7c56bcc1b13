import { DisjointSets } from '../../geometry/disjoint-sets.ts';
import { nearestParts } from '../../geometry/patch.ts';
import type { Shape } from '../../geometry/shape.ts';
import { type Item, type Piece, pieceOrder } from '../pieces.ts';
import { nearestToPiece, placeOfNearest } from '../places.ts';
import { itemsNear, tooClose } from './neighbours.ts';
import type { Surroundings } from './surroundings.ts';
import type { Fault } from './violation.ts';

/** Strokes that hang together, which mostly are one letter. */
function blotsOf(strokes: readonly Shape[]): Shape[][] {
  const joined = new DisjointSets<Shape>();
  strokes.forEach((stroke, at) => {
    for (const other of strokes.slice(0, at)) if (nearestParts([stroke], [other], 0)) joined.join(other, stroke);
  });
  const leaders = strokes.filter((stroke) => joined.leaderOf(stroke) === stroke);
  return leaders.map((leader) => strokes.filter((stroke) => joined.leaderOf(stroke) === leader));
}

function bridgeBy({ connectivity }: Surroundings, text: Item, near: readonly Item[]): Fault | undefined {
  for (const blot of blotsOf(text.shapes)) {
    const touched = near.filter((item) => nearestToPiece(blot, item, 0));
    const stranger = touched.find((item) => connectivity.conductorOf(item) !== connectivity.conductorOf(touched[0]));
    const nearest = stranger && nearestToPiece(blot, stranger, 0);
    if (!stranger || !nearest) continue;
    const objects = [text.object, touched[0].object, stranger.object];
    return { rule: 'text-short', at: placeOfNearest(nearest), objects, says: 'shorts', andAlso: 'to' };
  }
  return undefined;
}

/** `text-short` and `text-clearance`. Text joins nothing as far as connectivity goes, but it is etched like a track. */
export function letteringFaults(around: Surroundings, text: Item, isEtched: (piece: Piece) => boolean): Fault[] {
  const { clearance } = around.board.rules;
  const near = itemsNear(around, text, clearance).filter((other) => other.conducts && isEtched(other));
  const faults = tooClose('text-clearance', text, text.shapes, near, clearance);
  const touched = near.filter((item) => nearestToPiece(text.shapes, item, 0)).sort(pieceOrder);
  const bridge = touched.length > 1 ? bridgeBy(around, text, touched) : undefined;
  return bridge ? [bridge, ...faults.filter(({ objects }) => !bridge.objects.includes(objects[1]))] : faults;
}
