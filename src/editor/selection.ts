import type { Board } from '../board/board.ts';
import { type BoardObject, type Id, isTerminal, type Kind, type OfKind } from '../board/objects.ts';
import { boxOf } from '../board/shapes.ts';
import { elementOf, objectsByIds, withBelongings } from '../board/store.ts';
import { type Box, boxHolds } from '../geometry/box.ts';
import type { Editor } from './editor.ts';
import { PICKABLE } from './picking.ts';
import type { EditorState } from './state.ts';
import { isLocked, isVisible } from './visibility.ts';

/** Adds ids to a set or takes them out. An unchanged set keeps its identity, and so makes no undo step. */
export function withIds<Item>(set: ReadonlySet<Item>, ids: Iterable<Item>, present: boolean): ReadonlySet<Item> {
  const next = new Set(set);
  for (const id of ids) {
    if (present) next.add(id);
    else next.delete(id);
  }
  return next.size === set.size ? set : next;
}

export const idsOf = (objects: readonly BoardObject[]): Id[] => objects.map((object) => object.id);

/** Those that are selected and visible, oldest first, of the given kinds or of any. */
export function selectedObjects<K extends Kind = Kind>(state: EditorState, kinds?: readonly K[]): OfKind<K>[] {
  const ids = [...state.selection].sort((p, q) => p - q);
  return objectsByIds(state.board, ids).filter(
    (object): object is OfKind<K> => (!kinds || kinds.includes(object.kind as K)) && isVisible(state, object),
  );
}

/** Selects or unselects. An element takes all that it is made of with it. Locked objects cannot be selected. */
export function select(editor: Editor, objects: readonly BoardObject[], selected = true): void {
  const { board, selection } = editor.state;
  const allowed = selected ? objects.filter((object) => !isLocked(board, object)) : objects;
  editor.set({
    selection: withIds(selection, idsOf(allowed.flatMap((object) => withBelongings(board, object))), selected),
  });
}

/** Makes some objects the whole selection. */
export function selectOnly(editor: Editor, objects: readonly BoardObject[]): void {
  const before = editor.state.selection;
  editor.set({ selection: new Set() });
  select(editor, objects);
  const { selection } = editor.state;
  if (selection.size === before.size && [...selection].every((id) => before.has(id))) editor.set({ selection: before });
}

export function isSelectable(state: EditorState, object: BoardObject): boolean {
  return (PICKABLE as readonly Kind[]).includes(object.kind) && isVisible(state, object);
}

/** What lies wholly inside a block. */
export function objectsInBlock(editor: Editor, block: Box): BoardObject[] {
  const { state } = editor;
  return editor
    .index()
    .search(block)
    .filter((object) => isSelectable(state, object) && boxHolds(block, boxOf(state.board, object)));
}

/** What moves when these are moved: a pin or pad stands for its element, and an element brings all that is its. */
export function movedWith(board: Board, objects: readonly BoardObject[]): BoardObject[] {
  const wholes = new Set(objects.map((object) => (isTerminal(object) ? elementOf(board, object) : object)));
  const free = [...wholes].filter((object) => object.kind !== 'rat' && !isLocked(board, object));
  return [...new Set(free.flatMap((object) => withBelongings(board, object)))];
}
