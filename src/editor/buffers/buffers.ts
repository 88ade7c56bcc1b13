import type { Board } from '../../board/board.ts';
import type { BoardObject, Footprint } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { transformFootprint, translation } from '../../board/transform.ts';
import { ORIGIN, type Point, subtract } from '../../geometry/point.ts';
import type { Editor } from '../editor.ts';
import type { EditorState } from '../state.ts';
import { viewedSide } from '../view.ts';
import { type Contents, contentsOf, emptyLike, onLayersOf, transformed, turnedOver, withContents } from './contents.ts';

export const currentBuffer = (state: EditorState): Board => state.buffers[state.buffer] ?? emptyLike(state.board);

export function setBuffer(editor: Editor, buffer: Board | undefined): void {
  editor.set({ buffers: editor.state.buffers.with(editor.state.buffer, buffer) });
}

export function changedBuffer(buffer: Board, change: (contents: Contents) => Contents): Board {
  return withContents(emptyLike(buffer), change(contentsOf(buffer)));
}

export function changeBuffer(editor: Editor, change: (contents: Contents) => Contents): void {
  setBuffer(editor, changedBuffer(currentBuffer(editor.state), change));
}

/** Copies of some objects, with `handle` as their origin. */
export function heldAt(board: Board, objects: readonly BoardObject[], handle: Point): Contents {
  return transformed(contentsOf(board, objects), translation(subtract(ORIGIN, handle)));
}

export function addToBuffer(editor: Editor, objects: readonly BoardObject[], handle: Point): void {
  const buffer = currentBuffer(editor.state);
  const { board } = editor.state;
  setBuffer(editor, withContents(buffer, onLayersOf(buffer, board, heldAt(board, objects, handle))));
}

/** Fills the buffer with footprints, held by the first one's mark and ready for the side that is in view. */
export function bufferFootprints(editor: Editor, footprints: readonly Footprint[]): void {
  const { board, view } = editor.state;
  const toOrigin = translation(subtract(ORIGIN, footprints[0]?.element.at ?? ORIGIN));
  const contents = { objects: [], footprints: footprints.map((footprint) => transformFootprint(footprint, toOrigin)) };
  setBuffer(
    editor,
    withContents(emptyLike(board), viewedSide(view) === 'top' ? contents : turnedOver(board, contents)),
  );
}

/** Counts up from a name's number until it is free: a second R7 becomes R8. */
function freeName(name: string, taken: ReadonlySet<string>): string {
  const digits = /\d{1,9}$/.exec(name)?.[0] ?? '';
  const stem = name.slice(0, name.length - digits.length);
  let candidate = name;
  for (let count = Number(digits) + 1; taken.has(candidate); count++) candidate = `${stem}${count}`;
  return candidate;
}

function withUniqueNames(board: Board, footprints: readonly Footprint[]): Footprint[] {
  const taken = new Set(objectsOfKind(board, 'element').map((element) => element.name));
  return footprints.map((footprint) => {
    if (!footprint.element.name) return footprint;
    const name = freeName(footprint.element.name, taken);
    taken.add(name);
    return { ...footprint, element: { ...footprint.element, name } };
  });
}

/** Adds contents to the board, moved by `offset`. */
export function place(editor: Editor, contents: Contents, offset: Point): void {
  const { board, options } = editor.state;
  const { footprints, objects } = transformed(contents, translation(offset));
  const named = options.uniqueNames && footprints.length ? withUniqueNames(board, footprints) : footprints;
  editor.set({ board: withContents(board, { footprints: named, objects }) });
}

export function paste(editor: Editor, at: Point): void {
  const buffer = currentBuffer(editor.state);
  place(editor, onLayersOf(editor.state.board, buffer, contentsOf(buffer)), at);
  editor.set({ lastPaste: at });
}
