import type { Layer } from '../../board/board.ts';
import { type BoardSettings, putSettings } from '../../board/edit.ts';
import { edit, type Editor } from '../editor.ts';

/** Settings that are as given already make no undo step. */
export function changeSettings(editor: Editor, settings: Partial<BoardSettings>): void {
  edit(editor, (draft) => putSettings(draft, settings));
}

export function changeLayer(editor: Editor, at: number, change: Partial<Layer>): void {
  edit(editor, (draft) => Object.assign(draft.layers[at], change));
}
