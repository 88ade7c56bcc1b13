import type { Board } from '../board/board.ts';
import { withFlag } from '../board/flags.ts';
import { decodeText } from '../formats/encoding.ts';
import { layoutInSteps } from '../formats/layout/read.ts';
import { layoutBytes } from '../formats/layout/write.ts';
import { joinPath } from '../formats/paths.ts';
import { samePoint } from '../geometry/point.ts';
import { InputError } from '../language/input-error.ts';
import { cancellable } from './dispatch/execute.ts';
import { type Editor, say } from './editor.ts';
import { openedState, type Opening } from './opening.ts';
import { OPTION_NAMES, OPTIONS, optionsOf } from './options.ts';
import { optionsWith } from './resources/effects.ts';
import { inSlices } from './slices.ts';
import type { EditorState } from './state.ts';

export const readBytes = (editor: Editor, file: string): Promise<Uint8Array> =>
  cancellable(editor.host.files.read(file), editor.signal);

export async function readText(editor: Editor, file: string): Promise<string> {
  return decodeText(await readBytes(editor, file), file).text;
}

/** For reports, lists and scripts, which must never take the place of the board. */
export function writeText(editor: Editor, file: string, text: string): Promise<void> {
  const board = editor.state.origin.file;
  if (board !== undefined && joinPath('.', file) === joinPath('.', board))
    throw new InputError('this is the open board, and would be lost', { file });
  return editor.host.files.write(file, new TextEncoder().encode(text));
}

export async function readLayoutFile(editor: Editor, file: string): Promise<Opening> {
  const steps = layoutInSteps(await readBytes(editor, file), file);
  const { board, source, warnings } = await inSlices(steps, editor.signal);
  for (const warning of warnings) say(editor, warning, 'warning');
  return { board, source, file };
}

/** Replaces the open board, and with it the undo history. */
export function openLayout(editor: Editor, opening: Opening): void {
  editor.set(openedState(opening, editor.state));
}

/** The grid and the options are kept in the file, but changing them is no edit: they join the board only here. */
function boardToSave({ board, grid, options, resources }: EditorState): Board {
  const same =
    grid.step === board.grid.step && grid.visible === board.grid.visible && samePoint(grid.offset, board.grid.offset);
  const untouched = optionsWith(optionsOf(board), resources);
  const toggled = OPTION_NAMES.filter((name) => options[name] !== untouched[name]);
  return toggled.reduce(
    (saved, name) => withFlag(saved, OPTIONS[name].flag, options[name]),
    same ? board : { ...board, grid },
  );
}

/** What a save would write now. */
export function currentBytes({ state }: Pick<Editor, 'state'>, canonical = state.origin.canonical): Uint8Array {
  return layoutBytes(boardToSave(state), state.origin.source, { canonical });
}

export async function saveLayout(
  editor: Editor,
  file: string,
  canonical = editor.state.origin.canonical,
): Promise<void> {
  const { board } = editor.state;
  await editor.host.files.write(file, currentBytes(editor, canonical));
  editor.set({ origin: { ...editor.state.origin, file, saved: board, canonical } });
}
