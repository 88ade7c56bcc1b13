import { putObject, removeObject } from '../../board/edit.ts';
import type { BoardObject } from '../../board/objects.ts';
import { objectById, withBelongings } from '../../board/store.ts';
import { edit, type Editor } from '../editor.ts';
import { idsOf, withIds } from '../selection.ts';

/** Puts each object in the place of the one with its id. Those that are there already change nothing. */
export function replaceObjects(editor: Editor, objects: readonly BoardObject[]): void {
  const { board } = editor.state;
  const changed = objects.filter((object) => object !== objectById(board, object.id));
  edit(editor, (draft) => changed.forEach((object) => putObject(draft, object)));
}

/** Pins, pads and labels go only with their element. */
export function removeObjects(editor: Editor, objects: readonly BoardObject[]): void {
  const { board, selection, found } = editor.state;
  const wholes = objects.filter((object) => !('element' in object)) as Exclude<BoardObject, { element: number }>[];
  const gone = idsOf(wholes.flatMap((object) => withBelongings(board, object)));
  edit(editor, (draft) => wholes.forEach((object) => removeObject(draft, object)));
  editor.set({ selection: withIds(selection, gone, false), found: withIds(found, gone, false) });
}
