import type { Board } from '../../board/board.ts';
import type { Rat } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { boxAround } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { nearestToPatch } from '../../geometry/patch.ts';
import { distance, midpoint, type Point } from '../../geometry/point.ts';
import { disc } from '../../geometry/shape.ts';
import type { Conductor, Connectivity } from '../connectivity.ts';
import type { Items } from '../items.ts';
import { Partition } from '../partition.ts';
import { type Item, type Piece, pieceOrder } from '../pieces.ts';

/** A file may have rounded the rat's end and the object apart. */
const SLACK: Length = 1000;

/** The points of an object at which pcb lets a rat end. */
function moorings({ object }: Item): Point[] {
  if (object.kind === 'pin' || object.kind === 'via') return [object.at];
  if (object.kind === 'pad') return [object.a, object.b, midpoint(object.a, object.b)];
  return object.kind === 'line' ? [object.a, object.b] : [];
}

function pieceAt(items: Items, connectivity: Connectivity, end: Point, group: number): Piece | undefined {
  const box = boxAround(end, SLACK);
  const onSheet = (piece: Piece): boolean => piece.sheets.includes(group) || piece.object.kind === 'pin';
  const moored = (item: Item): boolean =>
    item.conducts && moorings(item).some((point) => distance(point, end) <= SLACK);
  return (
    items.search(box).filter(onSheet).sort(pieceOrder).find(moored) ??
    connectivity
      .facesNear(box)
      .filter(onSheet)
      .sort(pieceOrder)
      .find(({ patch }) => nearestToPatch([disc(end, 0)], patch, SLACK))
  );
}

/** Returns a function that gives all that a conductor or a stored rat is joined to, if rats count as copper. */
export function joinThroughRats(
  board: Board,
  items: Items,
  connectivity: Connectivity,
): (start: Conductor | Rat) => ReadonlySet<Conductor | Rat> {
  const links = new Map<Conductor | Rat, (Conductor | Rat)[]>();
  for (const rat of objectsOfKind(board, 'rat')) {
    const ends = [pieceAt(items, connectivity, rat.a, rat.groupA), pieceAt(items, connectivity, rat.b, rat.groupB)];
    const conductors = ends.flatMap((piece) => (piece ? [connectivity.conductorOf(piece)] : []));
    links.set(rat, conductors);
    for (const conductor of conductors) if (!links.get(conductor)?.push(rat)) links.set(conductor, [rat]);
  }
  const partition = new Partition<Conductor | Rat>((node) => links.get(node) ?? []);
  partition.update({ removed: [], added: [...links.keys()], loosened: [] });
  return (start) => {
    if (!links.has(start)) {
      links.set(start, []);
      partition.update({ removed: [], added: [start], loosened: [] });
    }
    return partition.groupOf(start).members;
  };
}
