import type { Id } from '../../board/objects.ts';
import type { Editor } from '../../editor/editor.ts';
import { previewOf, toolOf } from '../../editor/modes/all.ts';
import { pick } from '../../editor/picking.ts';
import type { Preview } from '../../editor/preview.ts';
import type { EditorState } from '../../editor/state.ts';
import { viewedSide } from '../../editor/view.ts';
import type { Analysis, AnalysisState } from '../analysis.ts';
import type { Look } from '../coats.ts';
import type { Screen } from '../gpu/camera.ts';
import { paletteOf, type Theme } from '../palette.ts';
import { changeDetector } from '../remember.ts';

/** All that one frame shows. */
export interface Frame {
  readonly state: EditorState;
  readonly analysis: AnalysisState;
  readonly preview: Preview;
  /** The object under the mouse. */
  readonly hovered?: Id;
  readonly look: Look;
  readonly screen: Screen;
}

function hoveredId(editor: Editor): Id | undefined {
  const { mouse, panning, gesture } = editor.state;
  const { picks } = toolOf(editor.state);
  if (!mouse || panning || gesture || !picks) return undefined;
  // A hover is not worth finishing the index for.
  if (editor.index().warm()) return undefined;
  return pick(editor, undefined, { locked: picks === 'all' })?.id;
}

function lookOf(state: EditorState, theme: Theme): Look {
  const { board, display, options, layer, resources } = state;
  const palette = paletteOf(theme, state);
  return { board, display, options, layer, palette, side: viewedSide(state.view), stipple: resources.stipplePolygons };
}

/** Takes frames of an editor. A frame's `look` is the same object as the last one's when it is no different. */
export function frameSource(editor: Editor, analysis: Analysis): (theme: Theme, density: number) => Frame {
  const lookChanged = changeDetector();
  let look: Look;
  return (theme, density) => {
    const { state } = editor;
    const { board, display, options, layer, resources, view } = state;
    if (lookChanged([theme, board, display, options, layer, resources, viewedSide(view)])) look = lookOf(state, theme);
    const preview = previewOf(editor);
    return { state, analysis: analysis.state, preview, hovered: hoveredId(editor), look, screen: { view, density } };
  };
}
