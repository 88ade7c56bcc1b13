import { boxOfPoints } from '../../geometry/box.ts';
import { distance } from '../../geometry/point.ts';
import type { Editor } from '../editor.ts';
import { loadOf, loadOfGrip } from '../edits/move.ts';
import type { Gesture, Grip, Load } from '../gesture.ts';
import { gripOn, pick } from '../picking.ts';
import { objectsInBlock, select, selectedObjects, selectOnly } from '../selection.ts';
import type { EditorState } from '../state.ts';
import { drop, previewMove } from './carry.ts';
import type { Mode } from './mode.ts';

type Press = Extract<Gesture, { kind: 'press' }>;

const isDrag = ({ cursor }: EditorState, press: Press): boolean =>
  distance(cursor.pointer, press.pointer) > cursor.reach;

/** What a drag from here would move. Nothing, when it should select a block. */
function dragLoad(editor: Editor, grip: Grip): Load | undefined {
  const { state } = editor;
  const { object, corner } = grip;
  const selected = state.selection.has(object.id);
  if (selected && state.selection.size > 1) return loadOf(editor, selectedObjects(state));
  // A pour often covers the whole board, where a drag must still be able to select.
  if (object.kind === 'rat' || (object.kind === 'polygon' && !selected)) return undefined;
  if (object.kind !== 'line' && object.kind !== 'via') return loadOfGrip(editor, grip);
  const slides = object.kind === 'line' && corner === undefined && !state.options.allDirections;
  return { ...loadOfGrip(editor, grip, { rubberBand: true }), slides };
}

/** With `extend`, what is clicked or enclosed joins the selection instead of replacing it. */
export function press(editor: Editor, { extend }: { extend: boolean }): void {
  const { state } = editor;
  const object = pick(editor);
  const grip = object && gripOn(state, object);
  const load = grip && !extend ? dragLoad(editor, grip) : undefined;
  const { crosshair: from, pointer } = state.cursor;
  const mark = load && state.options.markOnMove ? from : state.mark;
  editor.set({ gesture: { kind: 'press', from, pointer, grip, load, extend }, mark });
}

function release(editor: Editor): void {
  const { state } = editor;
  const { gesture } = state;
  if (gesture?.kind !== 'press') return;
  editor.set({ gesture: undefined });
  const dragged = isDrag(state, gesture);
  if (dragged && gesture.load) return drop(editor, gesture.load, gesture.from);

  const clicked = gesture.grip ? [gesture.grip.object] : [];
  const objects = dragged ? objectsInBlock(editor, boxOfPoints([gesture.pointer, state.cursor.pointer])) : clicked;
  if (gesture.extend) select(editor, objects, dragged || !clicked.some(({ id }) => state.selection.has(id)));
  else selectOnly(editor, objects);
}

export const arrowMode: Mode = {
  picks: 'unlocked',
  hint: () => 'Click to select, drag to move, or drag across empty board to select a block.',
  notify: (editor) => press(editor, { extend: false }),
  release,
  preview(editor) {
    const { state } = editor;
    const { gesture } = state;
    if (gesture?.kind !== 'press' || !isDrag(state, gesture)) return {};
    return gesture.load
      ? previewMove(editor, gesture.load, gesture.from)
      : { block: boxOfPoints([gesture.pointer, state.cursor.pointer]) };
  },
};
