import { type Action, type Family, form } from '../src/editor/dispatch/declaration.ts';
import { fileName, many } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { load, quit, save } from './files.ts';

/** The rest of the line is one file name, so that `:w my board.pcb` needs no quotes. */
function withFile(
  name: string,
  help: string,
  run: (editor: Editor, file: string | undefined) => Promise<void>,
): Action {
  const file = { ...many(fileName()), syntax: '[file]' };
  return { name, help, forms: [form([file], (editor, words) => run(editor, words.join(' ') || undefined))] };
}

async function saveAndQuit(editor: Editor, file: string | undefined): Promise<void> {
  await save(editor, file);
  await quit(editor);
}

export const COMMANDS: Family = {
  title: 'Short commands',
  actions: [
    withFile('l', 'Opens a board.', (editor, file) => load(editor, 'Layout', file)),
    withFile('l!', 'Opens a board, discarding unsaved work.', (editor, file) =>
      load(editor, 'Layout', file, { force: true }),
    ),
    {
      ...withFile('le', 'Loads a footprint into the buffer, ready to place.', (editor, file) =>
        load(editor, 'ElementToBuffer', file),
      ),
      aliases: ['le!'],
    },
    withFile('m', 'Loads a board into the buffer, to merge it with this one.', (editor, file) =>
      load(editor, 'LayoutToBuffer', file),
    ),
    withFile('rn', 'Reads a netlist, and names the pins that the board lacks.', (editor, file) =>
      load(editor, 'Netlist', file),
    ),
    { ...withFile('w', 'Saves the board.', save), aliases: ['s'], unrecorded: true },
    { ...withFile('wq', 'Saves the board and quits.', saveAndQuit), unrecorded: true },
    {
      name: 'q',
      help: 'Quits, after asking about unsaved work.',
      unrecorded: true,
      forms: [form([], (editor) => quit(editor))],
    },
    {
      name: 'q!',
      help: 'Quits, discarding unsaved work.',
      unrecorded: true,
      forms: [form([], (editor) => quit(editor, { force: true }))],
    },
  ],
};
