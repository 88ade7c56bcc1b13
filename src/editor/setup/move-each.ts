import type { BoardObject, Id } from '../../board/objects.ts';
import { translation } from '../../board/transform.ts';
import { add, type Point } from '../../geometry/point.ts';
import type { Editor } from '../editor.ts';
import { cornersOf, withCorner } from '../edits/corners.ts';
import { loadOf } from '../edits/move.ts';
import { replaceObjects } from '../edits/replace.ts';

export interface Move {
  readonly object: BoardObject;
  readonly by: Point;
}

/** Moves objects by a step of their own each, in one edit. A line between two of them follows both. */
export function moveEach(editor: Editor, moves: readonly Move[]): void {
  const loads = moves.filter(({ by }) => by.x || by.y).map(({ object, by }) => ({ ...loadOf(editor, [object]), by }));
  const given = new Set(moves.map(({ object }) => object));
  const moved = new Map<Id, BoardObject>();
  for (const { objects, corners, by } of loads) {
    for (const object of objects) moved.set(object.id, translation(by)(object));
    for (const { object, corner } of corners) {
      if (given.has(object)) continue;
      moved.set(object.id, withCorner(moved.get(object.id) ?? object, corner, add(cornersOf(object)[corner], by)));
    }
  }
  replaceObjects(editor, [...moved.values()]);
}
