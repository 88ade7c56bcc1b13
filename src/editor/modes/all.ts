import { boxOfPoints } from '../../geometry/box.ts';
import type { Editor } from '../editor.ts';
import type { ModeName } from '../gesture.ts';
import type { Preview } from '../preview.ts';
import type { EditorState } from '../state.ts';
import { arcMode } from './arc.ts';
import { arrowMode } from './arrow.ts';
import { copyMode, moveMode, rubberbandMoveMode } from './carry.ts';
import { insertPointMode } from './insert-point.ts';
import { lineMode } from './line.ts';
import { measureMode } from './measure.ts';
import type { Mode } from './mode.ts';
import { lockMode, pasteMode, removeMode, rotateMode, textMode, thermalMode, viaMode } from './one-click.ts';
import { polygonHoleMode, polygonMode, rectangleMode } from './polygon.ts';

const TOOLS: Readonly<Record<ModeName, Mode>> = {
  None: { hint: () => 'No tool is active.', notify: () => undefined },
  Arrow: arrowMode,
  Via: viaMode,
  Line: lineMode,
  Arc: arcMode,
  Text: textMode,
  Rectangle: rectangleMode,
  Polygon: polygonMode,
  PolygonHole: polygonHoleMode,
  PasteBuffer: pasteMode,
  Remove: removeMode,
  Rotate: rotateMode,
  InsertPoint: insertPointMode,
  Thermal: thermalMode,
  Lock: lockMode,
  Move: moveMode,
  RubberbandMove: rubberbandMoveMode,
  Copy: copyMode,
  Measure: measureMode,
};

export const toolOf = (state: EditorState): Mode => TOOLS[state.mode];

export const hintOf = (state: EditorState): string => toolOf(state).hint(state);

export function previewOf(editor: Editor): Preview {
  const { gesture, cursor } = editor.state;
  if (gesture?.kind === 'block') return { block: boxOfPoints([gesture.from, cursor.pointer]) };
  return toolOf(editor.state).preview?.(editor) ?? {};
}
