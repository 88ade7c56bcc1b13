import type { Board } from '../../board/board.ts';
import { drawingLayerCount } from '../../board/layers.ts';
import { objectById } from '../../board/store.ts';
import type { Editor } from '../editor.ts';
import { withIds } from '../selection.ts';
import type { EditorState } from '../state.ts';

/** Where a layer is in another state of its board. One that was only renamed or recoloured has stayed in its place. */
function placeIn(to: Board, from: Board, layer: number): number | undefined {
  const place = to.layers.indexOf(from.layers[layer]);
  if (place >= 0) return place;
  return to.layers.length === from.layers.length ? layer : undefined;
}

/** Keeps the same layers current and hidden on a board whose layers were added to, deleted or reordered. */
export function followLayers(state: EditorState, board: Board): Pick<EditorState, 'layer' | 'display'> {
  const { layer, display } = state;
  if (board.layers === state.board.layers) return { layer, display };
  const hidden = [...display.hiddenLayers].flatMap((each) => placeIn(board, state.board, each) ?? []);
  return {
    layer: placeIn(board, state.board, layer) ?? Math.min(layer, drawingLayerCount(board) - 1),
    display: { ...display, hiddenLayers: new Set(hidden) },
  };
}

/** Takes a board whose layers were added to, deleted or reordered. */
export function changeLayers(editor: Editor, board: Board): void {
  const { state } = editor;
  const gone = [...state.selection, ...state.found].filter((id) => !objectById(board, id));
  editor.set({
    board,
    ...followLayers(state, board),
    selection: withIds(state.selection, gone, false),
    found: withIds(state.found, gone, false),
    // A track in progress names layers by their old numbers.
    gesture: undefined,
  });
}
