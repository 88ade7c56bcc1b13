import type { Board } from '../src/board/board.ts';
import { bufferFootprints, changedBuffer, setBuffer } from '../src/editor/buffers/buffers.ts';
import { turnedOver } from '../src/editor/buffers/contents.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { Stopped } from '../src/editor/dispatch/execute.ts';
import { fileName, keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import { openLayout, readBytes, readLayoutFile, saveLayout, writeText } from '../src/editor/documents.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import type { FileRequest } from '../src/editor/host.ts';
import { pick } from '../src/editor/picking.ts';
import { chooseFile, confirmDiscard, prompt, ringingAfter } from '../src/editor/questions.ts';
import { boardFromResources } from '../src/editor/resources/new-board.ts';
import { viewedSide } from '../src/editor/view.ts';
import { readFootprints } from '../src/formats/footprint-file.ts';
import { joinPath } from '../src/formats/paths.ts';
import { counted } from '../src/language/counted.ts';
import { InputError } from '../src/language/input-error.ts';
import { saveBuffer } from './buffers.ts';
import { warnOfMissingPins } from './checking.ts';
import { findFootprint } from './library.ts';
import { replaceNetlist } from './netlist.ts';

const CHOICES = {
  Layout: { title: 'Open a board', extensions: ['pcb'] },
  LayoutToBuffer: { title: 'Load a board into the buffer', extensions: ['pcb'] },
  ElementToBuffer: { title: 'Load a footprint into the buffer', extensions: ['fp', 'ele'] },
  Netlist: { title: 'Read a netlist', extensions: ['net', 'tdx', 'cmd'] },
} as const satisfies Record<string, Omit<FileRequest, 'purpose'>>;

export type Loadable = keyof typeof CHOICES;

/** The first folder of a search path that has the file, after the working folder. */
async function located(editor: Editor, file: string, searchPath: readonly string[]): Promise<string> {
  if (!searchPath.length) return file;
  for (const path of [file, ...searchPath.map((folder) => joinPath(folder, file))]) {
    if (await editor.host.files.exists(path)) return path;
  }
  return file;
}

/** A name that is no file is looked up in the library. */
async function loadFootprints(editor: Editor, name: string): Promise<void> {
  const isFile = await editor.host.files.exists(name);
  bufferFootprints(
    editor,
    isFile ? readFootprints(await readBytes(editor, name), name) : [await findFootprint(editor, name)],
  );
}

async function loadLayout(editor: Editor, file: string, force: boolean): Promise<void> {
  // Reading comes first, so that a file which cannot be read costs neither a question nor the open board.
  const layout = await readLayoutFile(editor, file);
  if (!force) await confirmDiscard(editor);
  openLayout(editor, layout);
}

function bufferLayout(editor: Editor, board: Board): void {
  const turned = viewedSide(editor.state.view) === 'bottom';
  setBuffer(
    editor,
    changedBuffer(board, (contents) => (turned ? turnedOver(board, contents) : contents)),
  );
}

async function loadNetlist(editor: Editor, file: string): Promise<void> {
  const { readNetlisterFile } = await import('../src/formats/netlister/read.ts');
  const { nets } = readNetlisterFile(await readBytes(editor, file), file);
  if (!nets) throw new InputError('this file holds no nets; Import() takes its parts and pin names', { file });
  replaceNetlist(editor, nets);
  say(editor, `Read ${counted(nets.length, 'net')} from ${file}.`);
  await warnOfMissingPins(editor);
}

export async function load(
  editor: Editor,
  what: Loadable,
  given: string | undefined,
  { force = false } = {},
): Promise<void> {
  const file = given ?? (await chooseFile(editor, { purpose: 'open', ...CHOICES[what] }));
  const { filePath, ratPath } = editor.state.resources;
  if (what === 'Layout') return loadLayout(editor, await located(editor, file, filePath), force);
  if (what === 'Netlist') return loadNetlist(editor, await located(editor, file, ratPath));
  if (what === 'ElementToBuffer') await loadFootprints(editor, file);
  else bufferLayout(editor, (await readLayoutFile(editor, await located(editor, file, filePath))).board);
  editor.set({ mode: 'PasteBuffer', gesture: undefined });
}

async function revert(editor: Editor): Promise<void> {
  const { origin, view } = editor.state;
  if (!origin.file) throw new InputError('this board has no file to go back to');
  await loadLayout(editor, origin.file, false);
  editor.set({ view });
}

/** Asks for a file when none is given and the board has none, or when told to. */
export async function save(
  editor: Editor,
  given: string | undefined,
  { ask = false, canonical = false } = {},
): Promise<void> {
  const { origin, board } = editor.state;
  const suggestion = origin.file ?? `${board.name || 'board'}.pcb`;
  const known = given ?? (ask ? undefined : origin.file);
  const file =
    known ?? (await chooseFile(editor, { purpose: 'save', title: 'Save the board', extensions: ['pcb'], suggestion }));
  await saveLayout(editor, file, canonical || origin.canonical);
  if (editor.host.screen) say(editor, `Saved ${file}.`);
}

type List = 'AllConnections' | 'AllUnusedPins' | 'ElementConnections';

async function saveList(editor: Editor, list: List, given: string | undefined): Promise<void> {
  const element = list === 'ElementConnections' ? pick(editor, ['element'], { locked: true }) : undefined;
  if (list === 'ElementConnections' && !element) return say(editor, 'No element is under the cursor.');
  const file = given ?? (await chooseFile(editor, { purpose: 'save', title: 'Save the list', extensions: ['txt'] }));
  const kind = element ? { element: element.id } : list === 'AllConnections' ? 'all' : 'unused';
  const { resetAfterElement, charactersPerLine } = editor.state.resources;
  const listing = editor.ask('connectionList', kind, { resetAfterElement, charactersPerLine });
  await writeText(editor, file, await ringingAfter(editor, listing));
}

async function startNew(editor: Editor, given: string | undefined): Promise<void> {
  await confirmDiscard(editor);
  const name = given ?? (await prompt(editor, { title: 'Name of the new board' }));
  openLayout(editor, { board: await boardFromResources(name, editor.state.resources, editor.host.files) });
}

export async function quit(editor: Editor, { force = false } = {}): Promise<void> {
  if (!force) await confirmDiscard(editor);
  editor.host.quit();
  throw new Stopped();
}

const loadable = keyword(Object.keys(CHOICES) as Loadable[], { Nelist: 'Netlist' });
const file = optional(fileName());

export const FILES: Family = {
  title: 'Files',
  actions: [
    { name: 'New', help: 'Starts an empty board.', forms: [form([optional(text('name'))], startNew)] },
    {
      name: 'LoadFrom',
      aliases: ['Load'],
      help: 'Opens a board, reads a netlist, or fills the buffer. Asks for the file unless it is given.',
      details: '`Revert` reads the open board from its file again.',
      forms: [
        form([loadable, file], (editor, what, name) => load(editor, what, name)),
        form([keyword(['Revert']), file], revert),
      ],
    },
    {
      name: 'SaveTo',
      aliases: ['Save'],
      help: 'Saves the board, the footprint in the buffer, or a list of connections. Asks for the file if it needs one.',
      details: 'A save changes only the lines of what was edited. `Canonical` rewrites every object in current syntax.',
      unrecorded: true,
      forms: [
        form([], (editor) => save(editor, undefined)),
        form(
          [keyword(['Layout', 'LayoutAs']), file, optional(keyword(['Canonical']))],
          (editor, how, name, canonical) =>
            save(editor, name, { ask: how === 'LayoutAs', canonical: canonical !== undefined }),
        ),
        form([keyword(['AllConnections', 'AllUnusedPins', 'ElementConnections']), file], saveList),
        form([keyword(['PasteBuffer']), file], (editor, _, name) => saveBuffer(editor, name)),
      ],
    },
    {
      name: 'Quit',
      help: 'Closes the board, after asking about unsaved work unless forced. Ends a script.',
      unrecorded: true,
      forms: [form([optional(keyword(['force']))], (editor, force) => quit(editor, { force: force !== undefined }))],
    },
  ],
};
