import type { Board } from '../board/board.ts';
import type { BoardObject } from '../board/objects.ts';
import { boxOf } from '../board/shapes.ts';
import { objectsOfKind } from '../board/store.ts';
import { type Box, EMPTY_BOX, isEmptyBox, uniteBoxes } from '../geometry/box.ts';

export const sheetBox = (board: Board): Box => ({ minX: 0, minY: 0, maxX: board.width, maxY: board.height });

export function boxOfObjects(board: Board, objects: readonly BoardObject[]): Box {
  return objects.reduce((box, object) => uniteBoxes(box, boxOf(board, object)), EMPTY_BOX);
}

/** What to show of a board: its sheet, or only what is drawn when that is a small part of the sheet or lies off it. */
export function boardExtent(board: Board): Box {
  const drawn = boxOfObjects(
    board,
    objectsOfKind(board, 'line', 'arc', 'polygon', 'via', 'pin', 'pad', 'element-line'),
  );
  if (isEmptyBox(drawn)) return sheetBox(board);
  const share = Math.max((drawn.maxX - drawn.minX) / board.width, (drawn.maxY - drawn.minY) / board.height);
  return share < 0.8 ? drawn : uniteBoxes(drawn, sheetBox(board));
}
