import type { Length } from '../geometry/length.ts';
import { samePoint } from '../geometry/point.ts';
import { callText } from '../language/actions.ts';
import type { Command } from './dispatch/compile.ts';
import type { Editor } from './editor.ts';
import type { Cursor, EditorState } from './state.ts';

/** A length as an argument: exact, and the same under any `bareUnit`. */
export const lengthArgument = (length: Length): string => `${Number((length / 1e6).toFixed(6))}mm`;

function cursorText({ crosshair, pointer, reach }: Cursor): string {
  const plain = !reach && samePoint(crosshair, pointer);
  const lengths = [crosshair.x, crosshair.y, ...(plain ? [] : [pointer.x, pointer.y, reach])];
  return callText('Crosshair', ...lengths.map(lengthArgument));
}

export function recordReply(editor: Editor, reply: string): void {
  const { recording } = editor.state;
  if (recording) editor.set({ recording: { ...recording, replies: [...recording.replies, reply] } });
}

/** Notes an action that has run, after the mouse movement that led to it and the replies that it was given. */
export function recordCommand(editor: Editor, { action, call }: Command, before: EditorState): void {
  const { recording, cursor } = editor.state;
  if (!recording || !before.recording || action.immediate || action.unrecorded) return;
  const lines = [
    ...recording.lines,
    ...(before.cursor === recording.cursor ? [] : [cursorText(before.cursor)]),
    ...recording.replies.slice(before.recording.replies.length).map((reply) => callText('Answer', reply)),
    callText(action.name, ...call.args.map((arg) => arg.text)),
  ];
  editor.set({ recording: { ...recording, lines, cursor } });
}
