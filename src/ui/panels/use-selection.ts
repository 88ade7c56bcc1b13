import { useMemo } from 'react';
import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { selectedObjects } from '../../editor/selection.ts';
import { INSPECTED_KINDS, type InspectedKind } from '../../editor/properties/table.ts';
import type { EditorState } from '../../editor/state.ts';
import { useEditor, useEditorState } from '../app/context.ts';

export interface Selection {
  readonly board: Board;
  /** Only the kinds of which some are selected, the most telling first. */
  readonly byKind: ReadonlyMap<InspectedKind, readonly BoardObject[]>;
  /** Without the pins, pads and names of the selected parts. */
  readonly wholes: readonly BoardObject[];
}

function selectionOf(state: EditorState): Selection {
  const objects = selectedObjects(state, INSPECTED_KINDS);
  const groups = INSPECTED_KINDS.map((kind) => [kind, objects.filter((object) => object.kind === kind)] as const);
  return {
    board: state.board,
    byKind: new Map(groups.filter(([, ofKind]) => ofKind.length)),
    wholes: objects.filter((object) => !('element' in object && state.selection.has(object.element))),
  };
}

/** The objects that `Selected` stands for. A pan, a zoom or a move of the pointer leaves it as it is. */
export function useSelection(): Selection {
  const editor = useEditor();
  const board = useEditorState((state) => state.board);
  const selection = useEditorState((state) => state.selection);
  const display = useEditorState((state) => state.display);
  const flipX = useEditorState((state) => state.view.flipX);
  const flipY = useEditorState((state) => state.view.flipY);
  return useMemo(
    () => selectionOf({ ...editor.state, board, selection, display, view: { ...editor.state.view, flipX, flipY } }),
    [editor, board, selection, display, flipX, flipY],
  );
}
