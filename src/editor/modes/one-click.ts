import type { Board } from '../../board/board.ts';
import { hasFlag, withFlag } from '../../board/flags.ts';
import { type BoardObject, isTerminal } from '../../board/objects.ts';
import { allObjects, membersOf } from '../../board/store.ts';
import { currentBuffer, paste } from '../buffers/buffers.ts';
import { type Editor, say } from '../editor.ts';
import { withRing } from '../edits/corners.ts';
import { addObjects, addVia, newText, newVia } from '../edits/create.ts';
import { rotateObjects } from '../edits/move.ts';
import { removeObjects, replaceObjects } from '../edits/replace.ts';
import { USUAL_THERMAL, withThermal } from '../edits/thermals.ts';
import { gripOn, pick, WHOLES } from '../picking.ts';
import { prompt } from '../questions.ts';
import { select } from '../selection.ts';
import { viewedSide } from '../view.ts';
import { MOVABLE } from './carry.ts';
import type { Mode } from './mode.ts';

export const viaMode: Mode = {
  hint: () => 'Click to place a via.',
  notify: (editor) => void addVia(editor, newVia(editor.state, editor.state.cursor.crosshair)),
  preview: ({ state }) => ({ sketch: [newVia(state, state.cursor.crosshair)] }),
};

export const textMode: Mode = {
  hint: () => 'Click where the text starts.',
  async notify(editor) {
    const at = editor.state.cursor.crosshair;
    const text = await prompt(editor, { title: 'Text' });
    if (text) addObjects(editor, [newText(editor.state, at, text)]);
  },
  preview: ({ state }) => ({ sketch: [newText(state, state.cursor.crosshair, 'Text')] }),
};

export const thermalMode: Mode = {
  picks: 'unlocked',
  hint: () => "Click a pin or via to join it to the current layer's pour, or to part it.",
  notify(editor) {
    const { layer } = editor.state;
    const land = pick(editor, ['pin', 'via']);
    // An unplated hole has no copper to join.
    if (!land || hasFlag(land, 'hole')) return;
    replaceObjects(editor, [withThermal(land, layer, land.thermals[layer] ? undefined : USUAL_THERMAL)]);
  },
};

/** On a polygon's corner only that corner goes, as long as three are left. */
export function removeUnderCursor(editor: Editor): void {
  const object = pick(editor, [...WHOLES, 'rat']);
  if (!object) return;
  const { corner } = gripOn(editor.state, object);
  if (object.kind !== 'polygon' || corner === undefined) return removeObjects(editor, [object]);
  const { outline, holes } = withRing(object, corner, (ring, at) => ring.toSpliced(at, 1));
  if (outline.length < 3) removeObjects(editor, [object]);
  else replaceObjects(editor, [{ ...object, outline, holes: holes.filter((hole) => hole.length > 2) }]);
}

export const removeMode: Mode = {
  picks: 'unlocked',
  hint: () => 'Click what you want to remove.',
  notify: removeUnderCursor,
};

export const rotateMode: Mode = {
  picks: 'unlocked',
  hint: () => 'Click what you want to turn by 90°.',
  notify(editor) {
    const { cursor, view } = editor.state;
    const object = pick(editor, MOVABLE);
    if (object) rotateObjects(editor, [object], cursor.crosshair, viewedSide(view) === 'top' ? 90 : -90);
  },
};

export const lockMode: Mode = {
  picks: 'all',
  hint: () => 'Click what you want to lock or unlock.',
  notify(editor) {
    const object = pick(editor, WHOLES, { locked: true });
    if (!object) return;
    const lock = !hasFlag(object, 'lock');
    // pcb looks for the flag on each pin and pad, and not on their element.
    const terminals = object.kind === 'element' ? membersOf(editor.state.board, object).filter(isTerminal) : [];
    select(editor, [object], false);
    replaceObjects(
      editor,
      [object, ...terminals].map((each) => withFlag(each, 'lock', lock)),
    );
    say(editor, `The ${object.kind} is ${lock ? 'locked' : 'unlocked'}.`);
  },
};

const listed = new WeakMap<Board, readonly BoardObject[]>();

export const pasteMode: Mode = {
  hint: (state) =>
    state.buffers[state.buffer]?.nextId ? 'Click to paste. Escape ends.' : `Buffer ${state.buffer + 1} is empty.`,
  notify: (editor) => paste(editor, editor.state.cursor.crosshair),
  preview({ state }) {
    const board = currentBuffer(state);
    const objects = listed.get(board) ?? allObjects(board);
    listed.set(board, objects);
    return objects.length ? { carried: { board, objects, offset: state.cursor.crosshair } } : {};
  },
};
