import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { boxOf } from '../../board/shapes.ts';
import { paged } from '../../board/store.ts';
import { translation } from '../../board/transform.ts';
import { EMPTY_BOX, uniteBoxes } from '../../geometry/box.ts';
import { type Length, mil } from '../../geometry/length.ts';
import { parseGroups } from '../layer-groups.ts';
import { defaultLayers, newBoard } from '../new-board.ts';

/** The board's edges lie on multiples of this from the footprint's origin, so that its pins stay on the grid. */
const STEP = mil(100);

const stepsTo = (length: Length): Length => (Math.ceil(length / STEP) + 1) * STEP;

/** A two-layer board just large enough for the elements of a footprint file, which are moved onto it. */
export function footprintBoard(objects: readonly BoardObject[]): Board {
  const layers = defaultLayers(2).map((layer, at) => (at === 1 ? { ...layer, name: 'bottom' } : layer));
  const board = { ...newBoard({ layers, groups: parseGroups('1,c:2,s') }), ...paged(objects) };
  const box = objects.reduce((united, object) => uniteBoxes(united, boxOf(board, object)), EMPTY_BOX);
  const by = { x: stepsTo(-box.minX), y: stepsTo(-box.minY) };
  const moved = objects.map(translation(by));
  return { ...board, ...paged(moved), width: by.x + stepsTo(box.maxX), height: by.y + stepsTo(box.maxY) };
}
