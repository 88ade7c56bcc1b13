import { InputError, type Place } from '../../language/input-error.ts';
import type { Editor, Script } from '../editor.ts';
import { holdsObjects } from '../gesture.ts';
import { recorded } from '../history.ts';
import { recordCommand } from '../recording.ts';
import type { EditorState } from '../state.ts';
import { type Command, compileLine } from './compile.ts';

/** Ends all the text that is running, without an error: the user cancelled, declined a prompt or quit. */
export class Stopped extends Error {}

/** An error that already names a file of its own keeps its place. */
function placed(error: unknown, place: Place): unknown {
  if (!(error instanceof InputError) || error.place.line !== undefined) return error;
  if (error.place.file === undefined) return new InputError(error.reason, { ...place, ...error.place });
  return place.file === undefined ? error : new InputError(error.message, place);
}

function commit(editor: Editor, before: EditorState): void {
  const { board, gesture } = editor.state;
  // A drag holds objects as they were when it began, and dropping those would undo this edit.
  if (board !== before.board && gesture === before.gesture && holdsObjects(gesture)) editor.set({ gesture: undefined });
  const history = recorded(editor.state.history, editor.state);
  if (history !== editor.state.history) editor.set({ history });
}

/** One listener for each signal, however many questions an action asks at once. */
const cancellations = new WeakMap<AbortSignal, Promise<never>>();

/** Rejects as soon as the user cancels, whether or not the work notices. */
export function cancellable<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  const cancelled =
    cancellations.get(signal) ??
    new Promise<never>((_, reject) => {
      if (signal.aborted) reject(new Stopped());
      signal.addEventListener('abort', () => reject(new Stopped()));
    });
  cancellations.set(signal, cancelled);
  return Promise.race([cancelled, work]);
}

async function waitFor(editor: Editor, command: Command, work: Promise<void>): Promise<void> {
  editor.set({ busy: command.action.name });
  try {
    await cancellable(work, editor.signal);
  } finally {
    editor.set({ busy: undefined });
  }
}

/** Runs text line by line. Each action is one undo step, and one that fails leaves the board as it found it. */
export async function execute(editor: Editor, text: string, { file }: Script, nested: boolean): Promise<void> {
  const lines = text.split(/\r\n|\r|\n/);
  for (const [at, line] of lines.entries()) {
    let place: Place = { file, line: at + 1 };
    try {
      for (const command of compileLine(line, editor.actions, editor.state.bareUnit)) {
        place = { ...place, column: command.call.name.column, length: command.call.name.length };
        const before = editor.state;
        const work = command.form.run(editor, ...command.values);
        if (work instanceof Promise) await (nested ? cancellable(work, editor.signal) : waitFor(editor, command, work));
        commit(editor, before);
        if (!nested) recordCommand(editor, command, before);
      }
    } catch (error) {
      editor.set(editor.state.history.present);
      throw placed(error, place);
    }
  }
}
