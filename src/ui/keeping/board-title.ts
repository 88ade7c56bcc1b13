import type { EditorState } from '../../editor/state.ts';
import { baseName } from '../../formats/paths.ts';

export function boardTitle({ origin, board }: EditorState): string {
  return origin.file === undefined ? board.name || 'Untitled board' : baseName(origin.file);
}
