import type { BoardObject, Element } from '../src/board/objects.ts';
import { objectsOfKind } from '../src/board/store.ts';
import { changeBuffer, currentBuffer } from '../src/editor/buffers/buffers.ts';
import { turnedOver } from '../src/editor/buffers/contents.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { applyDelta, type Delta, keyword, number, optional, pointDelta } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { disperse } from '../src/editor/edits/disperse.ts';
import { flipElements, loadOf, loadOfGrip, moveLoad, rotateObjects, turnedLoad } from '../src/editor/edits/move.ts';
import { moveToLayer } from '../src/editor/edits/relayer.ts';
import { boxOfObjects } from '../src/editor/extent.ts';
import { MOVABLE } from '../src/editor/modes/carry.ts';
import { gripOn } from '../src/editor/picking.ts';
import { movedWith, selectedObjects } from '../src/editor/selection.ts';
import { onGrid } from '../src/editor/snapping.ts';
import { viewedSide } from '../src/editor/view.ts';
import { isLocked } from '../src/editor/visibility.ts';
import { boxCentre } from '../src/geometry/box.ts';
import { type Point, subtract } from '../src/geometry/point.ts';
import { rotateBuffer } from './buffers.ts';
import { targets, underCursor, unlockedSelection } from './targets.ts';

type Place = { x: Delta; y: Delta };

/** A signed coordinate is a distance, and a plain one is where the crosshair's point of the object goes. */
function offsetTo({ state }: Editor, { x, y }: Place): Point {
  const { crosshair } = state.cursor;
  return subtract({ x: applyDelta(x, crosshair.x), y: applyDelta(y, crosshair.y) }, crosshair);
}

function moveObject(editor: Editor, place: Place): void {
  for (const object of underCursor(editor, MOVABLE))
    moveLoad(editor, loadOfGrip(editor, gripOn(editor.state, object)), offsetTo(editor, place));
}

/** A lone part turns about its mark, and anything else about the grid point in its middle, so that it stays on the grid. */
function pivotOf({ state }: Editor, objects: readonly BoardObject[]): Point {
  const moved = movedWith(state.board, objects);
  const wholes = moved.filter((object) => !('element' in object));
  if (wholes.length === 1 && 'at' in wholes[0]) return wholes[0].at;
  return onGrid(state.grid, boxCentre(boxOfObjects(state.board, moved)));
}

function rotate(editor: Editor, what: 'Object' | 'Selected' | 'Auto', asSeen = 90): void {
  const { state } = editor;
  const { gesture } = state;
  const degrees = viewedSide(state.view) === 'top' ? asSeen : -asSeen;
  if (what === 'Auto' && state.mode === 'PasteBuffer') return rotateBuffer(editor, degrees);
  if (what === 'Auto' && (gesture?.kind === 'carry' || gesture?.kind === 'press') && gesture.load) {
    const load = turnedLoad(gesture.load, gesture.from, degrees);
    return editor.set({ gesture: { ...gesture, load } });
  }
  const selected = what === 'Object' ? [] : movedWith(state.board, selectedObjects(state));
  if (selected.length) rotateObjects(editor, selected, pivotOf(editor, selected), degrees);
  else if (what !== 'Selected') rotateObjects(editor, underCursor(editor, MOVABLE), state.cursor.crosshair, degrees);
}

function flip(editor: Editor, what: 'Object' | 'Selected' | 'Auto'): void {
  const { state } = editor;
  if (what === 'Auto' && state.mode === 'PasteBuffer')
    return changeBuffer(editor, (contents) => turnedOver(currentBuffer(state), contents));
  if (what === 'Selected') return flipElements(editor, unlockedSelection(editor, ['element']), state.board.height / 2);
  const selected =
    what === 'Auto' ? movedWith(state.board, selectedObjects(state)).filter((object) => object.kind === 'element') : [];
  if (selected.length) flipElements(editor, selected, pivotOf(editor, selected).y);
  else flipElements(editor, underCursor(editor, ['element']), state.cursor.crosshair.y);
}

function elementsToDisperse(editor: Editor, which: 'All' | 'Selected'): Element[] {
  const { board } = editor.state;
  return which === 'All'
    ? objectsOfKind(board, 'element').filter((element) => !isLocked(board, element))
    : unlockedSelection(editor, ['element']);
}

const scope = keyword(['Object', 'Selected', 'Auto'], { SelectedElements: 'Selected', SelectedObjects: 'Selected' });
const AUTO =
  '`Auto` means what is being carried or pasted, or else the selection, or else the object under the cursor.';

export const MOVING: Family = {
  title: 'Moving',
  actions: [
    {
      name: 'MoveObject',
      help: 'Moves the object under the cursor, or the selection: by a signed distance, or from the crosshair to a position.',
      forms: [
        form([pointDelta()], moveObject),
        form([keyword(['Selected']), pointDelta()], (editor, _, place) =>
          moveLoad(editor, loadOf(editor, selectedObjects(editor.state)), offsetTo(editor, place)),
        ),
      ],
    },
    {
      name: 'Rotate',
      help: 'Turns objects counter-clockwise as you see them, by 90° unless an angle is given.',
      details: AUTO,
      forms: [form([scope, optional(number('degrees'))], rotate)],
    },
    {
      name: 'Flip',
      help: 'Puts elements on the other side of the board.',
      details: `\`Object\` mirrors about the crosshair and, as in pcb, \`Selected\` about the middle of the board. \`Auto\` flips in place the buffer that is being pasted, or else the selection, or else the element under the cursor.`,
      forms: [form([scope], flip)],
    },
    {
      name: 'MoveToCurrentLayer',
      help: 'Moves tracks, text and polygons to the current layer, with vias where tracks would come apart.',
      details: 'A rat becomes a straight track.',
      forms: [
        form([targets(['line', 'arc', 'text', 'polygon', 'rat'])], (editor, find) =>
          moveToLayer(editor, find(editor), editor.state.layer),
        ),
      ],
    },
    {
      name: 'DisperseElements',
      help: 'Lays elements out in rows from the top left corner, so that none overlap.',
      forms: [
        form([keyword(['All', 'Selected'], { SelectedElements: 'Selected' })], (editor, which) =>
          disperse(editor, elementsToDisperse(editor, which)),
        ),
      ],
    },
  ],
};
