import type { Board } from '../../board/board.ts';
import { isSilkLayer, silkSide } from '../../board/layers.ts';
import { type BoardObject, type Id, isTerminal, type Side, sideOf, type Terminal } from '../../board/objects.ts';
import { landShape, shapesOf } from '../../board/shapes.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { type Box, boxesMeet } from '../../geometry/box.ts';
import { closestApproach, separation } from '../../geometry/distance.ts';
import { type Shape, shapeBox, shapesBox } from '../../geometry/shape.ts';
import type { Item } from '../pieces.ts';
import type { Surroundings } from './surroundings.ts';
import type { Fault } from './violation.ts';

function silkSideOf(board: Board, object: BoardObject): Side | undefined {
  if (object.kind === 'label' || object.kind === 'element-line' || object.kind === 'element-arc') return sideOf(object);
  return 'layer' in object && isSilkLayer(board, object.layer) ? silkSide(board, object.layer) : undefined;
}

function isBareOn(side: Side, item: Item): item is Item & { object: Terminal } {
  const { object } = item;
  return isTerminal(object) && item.conducts && object.mask > 0 && (object.kind === 'pin' || sideOf(object) === side);
}

/** Ink that only grazes a pad, by less than this, is within what a printer holds anyway. */
const GRAZE = 1000;

function strokeOver(strokes: readonly Shape[], bare: Shape): Shape | undefined {
  const box = shapeBox(bare);
  return strokes.find((stroke) => boxesMeet(shapeBox(stroke), box) && separation(stroke, bare) <= 0);
}

/** The `silk-over-pad` warning. It remembers where the silk is that it has checked. */
export class SilkOverPads {
  private readonly index = new BoxIndex<{ id: Id; box: Box }>();
  private readonly entries = new Map<Id, { id: Id; box: Box }>();

  /** The silk objects that a change in a box may concern. */
  near(box: Box): Id[] {
    return this.index.search(box).map(({ id }) => id);
  }

  forget(id: Id): void {
    const entry = this.entries.get(id);
    if (entry) this.index.remove(entry);
    this.entries.delete(id);
  }

  faultsOf({ board, items }: Surroundings, object: BoardObject): Fault[] {
    const side = silkSideOf(board, object);
    if (!side) return [];
    const strokes = shapesOf(board, object);
    const entry = { id: object.id, box: shapesBox(strokes) };
    this.forget(object.id);
    this.entries.set(object.id, entry);
    this.index.add(entry);

    const hits = [];
    for (const item of items.searchLands(entry.box)) {
      if (!isBareOn(side, item)) continue;
      const land = item.object;
      const bare = landShape(land, Math.max(0, Math.min(land.thickness, land.mask) - 2 * GRAZE));
      const stroke = strokeOver(strokes, bare);
      if (stroke) hits.push({ land, at: closestApproach(stroke, bare).at });
    }
    if (!hits.length) return [];
    hits.sort((a, b) => a.land.id - b.land.id);
    const objects = [object, ...hits.map(({ land }) => land)];
    return [{ rule: 'silk-over-pad', at: hits[0].at, objects, says: 'is printed over' }];
  }
}
