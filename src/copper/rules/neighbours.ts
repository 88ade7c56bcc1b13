import { isDrilled } from '../../board/objects.ts';
import { drillShape } from '../../board/shapes.ts';
import { boxAround, growBox } from '../../geometry/box.ts';
import { closestApproach } from '../../geometry/distance.ts';
import type { Length } from '../../geometry/length.ts';
import { samePoint } from '../../geometry/point.ts';
import type { Shape } from '../../geometry/shape.ts';
import { nearestToPiece, placeOfNearest } from '../places.ts';
import { type Item, type Piece, pieceOrder, shareSheet } from '../pieces.ts';
import type { RuleName } from './catalogue.ts';
import type { Surroundings } from './surroundings.ts';
import type { Fault } from './violation.ts';

export function itemsNear({ items }: Surroundings, item: Item, reach: Length): Item[] {
  return items
    .search(growBox(item.box, reach))
    .filter((other) => other !== item && shareSheet(item.sheets, other.sheets));
}

/** `hole-spacing` and `twin-holes`. A hole names the nearest older one, so that a heap gives one fault a hole. */
export function holePairFaults(around: Surroundings, item: Item, required: Length): Fault[] {
  const { object } = item;
  if (!isDrilled(object)) return [];
  const faults: Fault[] = [];
  for (const { object: other, sheets } of around.items.searchLands(
    boxAround(object.at, object.drill / 2 + Math.max(required, 0)),
  )) {
    if (!isDrilled(other) || other.id >= object.id || !shareSheet(item.sheets, sheets)) continue;

    const { gap, at } = closestApproach(drillShape(object), drillShape(other));
    const objects = [object, other];
    if (samePoint(object.at, other.at)) {
      faults.push({ rule: 'twin-holes', at: object.at, objects, says: 'is drilled in the same place as' });
    } else if (Math.round(gap) < required) {
      faults.push({ rule: 'hole-spacing', at, objects, measured: gap, required, says: 'is drilled too close to' });
    }
  }
  return faults
    .sort((a, b) => (a.measured ?? -1) - (b.measured ?? -1) || a.objects[1].id - b.objects[1].id)
    .slice(0, 1);
}

export function tooClose(
  rule: RuleName,
  item: Item,
  shapes: readonly Shape[],
  others: readonly Item[],
  required: Length,
): Fault[] {
  return others.toSorted(pieceOrder).flatMap((other) => {
    const nearest = nearestToPiece(shapes, other, required);
    if (!nearest || Math.round(nearest.separation) >= required) return [];
    const objects = [item.object, other.object];
    return {
      rule,
      at: placeOfNearest(nearest),
      objects,
      measured: nearest.separation,
      required,
      says: 'is too close to',
    };
  });
}

/** An unplated hole near a track or pad. Two holes come under `hole-spacing`. */
export function holeClearanceFaults(
  around: Surroundings,
  item: Item,
  required: Length,
  isEtched: (piece: Piece) => boolean,
): Fault[] {
  if (!isDrilled(item.object) || item.conducts) return [];
  const others = itemsNear(around, item, required).filter(isEtched);
  return tooClose('hole-clearance', item, [drillShape(item.object)], others, required).map((fault) => {
    const { at, objects, measured = 0 } = fault;
    return measured < 0 ? { rule: 'hole-cuts-copper', at, objects, says: 'cuts' } : fault;
  });
}
