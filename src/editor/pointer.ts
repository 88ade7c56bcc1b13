import type { Point } from '../geometry/point.ts';
import type { Editor } from './editor.ts';
import { cursorAt } from './snapping.ts';
import { pinned, resized, toBoard } from './view.ts';

/**
 * Tells the editor which pixel the mouse is over, or that it has left the canvas. The crosshair follows in its
 * turn, so that a click which waits behind a slow action still lands where it was made.
 */
export function movePointer(editor: Editor, mouse: Point | undefined): void {
  const { panning, view } = editor.state;
  editor.set(mouse && panning ? { mouse, view: pinned(view, panning, mouse) } : { mouse });
  if (!mouse || panning) return;
  const point = toBoard(view, mouse);
  editor.inTurn(() => editor.set({ cursor: cursorAt(editor, point) }));
}

export function resizeView(editor: Editor, width: number, height: number): void {
  editor.set({ view: resized(editor.state.view, width, height) });
}
