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

/** Adds a line to the recording, if one is being made. */
export function recordLine(editor: Editor, line: string): void {
  const { recording } = editor.state;
  if (recording) editor.set({ recording: { ...recording, lines: [...recording.lines, line] } });
}

/** Notes an action that has run, after a `Crosshair` if the mouse had moved before it. */
export function recordCommand(editor: Editor, { action, call }: Command, before: EditorState): void {
  const { recording, cursor } = editor.state;
  if (!recording || !before.recording || action.immediate || action.unrecorded) return;
  const moved = before.cursor === recording.cursor ? [] : [cursorText(before.cursor)];
  const line = callText(action.name, ...call.args.map((arg) => arg.text));
  editor.set({ recording: { lines: [...recording.lines, ...moved, line], cursor } });
}
