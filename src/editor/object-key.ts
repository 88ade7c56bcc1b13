import type { Board } from '../board/board.ts';
import type { BoardObject } from '../board/objects.ts';
import { boxOf } from '../board/shapes.ts';
import { elementOf } from '../board/store.ts';
import { boxAround, boxCentre, isEmptyBox } from '../geometry/box.ts';
import { roundPoint } from '../geometry/point.ts';
import type { Editor } from './editor.ts';

/**
 * Names an object by its kind, middle, width and layer. Unlike its id, that is the same in every process that has
 * the board, so a recorded script can use it.
 */
export function objectKey(board: Board, object: BoardObject): string {
  const box = boxOf(board, object);
  if ('element' in object && (isEmptyBox(box) || object.kind.startsWith('element')))
    return objectKey(board, elementOf(board, object));
  const { x, y } = roundPoint(boxCentre(box));
  const sheet = 'layer' in object ? object.layer : Number(object.flags.includes('onsolder'));
  // The two diagonals of a box differ only in their slope.
  const slope = 'a' in object ? Math.sign((object.b.x - object.a.x) * (object.b.y - object.a.y)) + 1 : 0;
  return [object.kind, x, y, Math.round(box.maxX - box.minX), sheet, slope].join(':');
}

/** Of twins, the newest. */
export function objectWithKey(editor: Editor, key: string): BoardObject | undefined {
  const [kind, x, y] = key.split(':');
  const { board } = editor.state;
  const near = editor.index().search(boxAround({ x: Number(x), y: Number(y) }, 1));
  return near.findLast((object) => object.kind === kind && objectKey(board, object) === key);
}
