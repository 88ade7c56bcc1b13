import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { boxOf } from '../../board/shapes.ts';
import { paged } from '../../board/store.ts';
import { translation } from '../../board/transform.ts';
import { EMPTY_BOX, uniteBoxes } from '../../geometry/box.ts';
import { type Length, mil } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { parseGroups } from '../layer-groups.ts';
import { defaultLayers, newBoard } from '../new-board.ts';

/** The board's edges lie on multiples of this from the footprint's origin, so that its pins stay on the grid. */
const STEP = mil(100);

const stepsTo = (length: Length): Length => (Math.ceil(length / STEP) + 1) * STEP;

export interface FootprintBoard {
  readonly board: Board;
  /** How far the elements were moved to bring them onto it. */
  readonly shift: Point;
}

/** A two-layer board just large enough for the elements of a footprint file. */
export function footprintBoard(objects: readonly BoardObject[]): FootprintBoard {
  const layers = defaultLayers(2).map((layer, at) => (at === 1 ? { ...layer, name: 'bottom' } : layer));
  const board = { ...newBoard({ layers, groups: parseGroups('1,c:2,s') }), ...paged(objects) };
  const box = objects.reduce((united, object) => uniteBoxes(united, boxOf(board, object)), EMPTY_BOX);
  const shift = { x: stepsTo(-box.minX), y: stepsTo(-box.minY) };
  const size = { width: shift.x + stepsTo(box.maxX), height: shift.y + stepsTo(box.maxY) };
  return { board: { ...shifted(board, shift), ...size }, shift };
}

export function shifted(board: Board, by: Point): Board {
  const move = translation(by);
  return { ...board, pages: board.pages.map((page) => page.map((object) => object && move(object))) };
}
