import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { depthOf, groupClosed, groupJoined, groupOpened, type History, redone, undone } from '../src/editor/history.ts';
import { resume } from '../src/editor/modes/track.ts';
import { previousPoint } from '../src/editor/modes/polygon.ts';
import { followLayers } from '../src/editor/setup/layer-view.ts';

function travel(editor: Editor, history: History): void | Promise<void> {
  const { state } = editor;
  editor.set({ history, ...history.present, ...followLayers(state, history.present.board) });
  if (state.recording && depthOf(history) < state.recording.depth) {
    say(editor, 'This undoes work from before the recording began, which a replay cannot do.', 'warning');
  }
  return resume(editor);
}

function undo(editor: Editor): void | Promise<void> {
  const { gesture, history } = editor.state;
  if (gesture?.kind === 'polygon') return previousPoint(editor);
  const atFirstPoint =
    gesture?.kind === 'track' ? depthOf(history) <= gesture.anchors[0].depth : gesture?.kind === 'rectangle';
  if (atFirstPoint) return editor.set({ gesture: undefined });
  return history.past ? travel(editor, undone(history)) : say(editor, 'There is nothing to undo.');
}

function redo(editor: Editor): void | Promise<void> {
  const { history } = editor.state;
  return history.future ? travel(editor, redone(history)) : say(editor, 'There is nothing to redo.');
}

const ATOMIC = {
  Save: groupOpened,
  Restore: groupJoined,
  Block: (history: History): History => groupClosed(history, { keepEmpty: false }),
  Close: (history: History): History => groupClosed(history, { keepEmpty: true }),
};

export const UNDOING: Family = {
  title: 'Undo',
  actions: [
    {
      name: 'Undo',
      help: 'Takes back the last step, or the last point of a track or polygon. `ClearList` forgets all steps.',
      details: 'Selecting and finding are steps too, but do not make the board unsaved.',
      forms: [
        form([], undo),
        form([keyword(['ClearList'])], (editor) =>
          editor.set({ history: { present: editor.state.history.present }, gesture: undefined }),
        ),
      ],
    },
    { name: 'Redo', help: 'Does again what was last undone.', forms: [form([], redo)] },
    {
      name: 'Atomic',
      help: 'Groups actions into one undo step.',
      details:
        '`Save` opens the group, and `Restore` joins the next action to it. `Block` closes it, and makes a step if anything was done. `Close` makes one even if nothing was.',
      forms: [
        form([keyword(['Save', 'Restore', 'Block', 'Close'])], (editor, step) =>
          editor.set({ history: ATOMIC[step](editor.state.history) }),
        ),
      ],
    },
  ],
};
