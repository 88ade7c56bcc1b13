import type { Board } from '../board/board.ts';
import { groupOfLayer, groupOfSide, reachesLayer } from '../board/layers.ts';
import { type BoardObject, sideOf } from '../board/objects.ts';
import { boxAround } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import type { Editor } from './editor.ts';
import { distanceToObject } from './picking.ts';

/** Whether an object lies on the same sheet as a layer. A silk layer is a sheet of its own. */
export function sharesSheet(board: Board, object: BoardObject, layer: number): boolean {
  const group = groupOfLayer(board, layer);
  if ('layer' in object) return object.layer === layer || (group >= 0 && groupOfLayer(board, object.layer) === group);
  if (group < 0) return false;
  if (object.kind === 'pad') return groupOfSide(board, sideOf(object)) === group;
  return (object.kind === 'pin' || object.kind === 'via') && reachesLayer(object, layer);
}

/** The pins, vias, pads and tracks that cover a point, on any layer. */
export function copperAt(editor: Editor, point: Point): BoardObject[] {
  const { board } = editor.state;
  return editor
    .index()
    .search(boxAround(point, 0))
    .filter(({ kind }) => kind === 'pin' || kind === 'via' || kind === 'pad' || kind === 'line' || kind === 'arc')
    .filter((object) => distanceToObject(board, object, point) === 0);
}
