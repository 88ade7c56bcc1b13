import type { Board } from '../board/board.ts';
import type { BoardObject } from '../board/objects.ts';
import { boxOf, sheetBox } from '../board/shapes.ts';
import { objectsOfKind } from '../board/store.ts';
import { type Box, EMPTY_BOX, isEmptyBox, uniteBoxes } from '../geometry/box.ts';
import type { Length } from '../geometry/length.ts';
import type { Point } from '../geometry/point.ts';

/** A quick look that spares working out most objects' shapes. When in doubt, it says no. */
function liesWellWithin({ minX, minY, maxX, maxY }: Box, object: BoardObject): boolean {
  const holds = ({ x, y }: Point, reach: Length): boolean =>
    x - reach > minX && x + reach < maxX && y - reach > minY && y + reach < maxY;
  if ('drill' in object) return holds(object.at, Math.max(object.thickness, object.drill));
  if (!('a' in object && 'thickness' in object)) return false;
  return holds(object.a, object.thickness) && holds(object.b, object.thickness);
}

export function boxOfObjects(board: Board, objects: readonly BoardObject[]): Box {
  let box = EMPTY_BOX;
  for (const object of objects) if (!liesWellWithin(box, object)) box = uniteBoxes(box, boxOf(board, object));
  return box;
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
