import { withAttribute } from '../src/board/attributes.ts';
import { putSettings } from '../src/board/edit.ts';
import { objectsByIds } from '../src/board/store.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { fileName, keyword, length, many, optional, point } from '../src/editor/dispatch/parameters.ts';
import { edit, type Editor, say } from '../src/editor/editor.ts';
import { boardExtent } from '../src/editor/extent.ts';
import type { FileRequest } from '../src/editor/host.ts';
import { chooseFile, showReport } from '../src/editor/questions.ts';
import { selectOnly } from '../src/editor/selection.ts';
import { fittedTo } from '../src/editor/view.ts';
import { withUnit } from '../src/formats/length-spelling.ts';
import { extensionOf, joinPath } from '../src/formats/paths.ts';
import type { Length } from '../src/geometry/length.ts';
import type { Point } from '../src/geometry/point.ts';
import { InputError } from '../src/language/input-error.ts';
import { describeChanges, groupChanges, type ImportChange } from '../src/library/import/changes.ts';
import { DOCK_ATTRIBUTES } from '../src/library/import/dock.ts';
import type { ImportPlan } from '../src/library/import/plan.ts';
import { ELEMENT_LIST } from './import-list.ts';
import { planFrom, usualSources } from './import-sources.ts';
import { boardFolder, withListed } from './library.ts';

export interface ImportPreview {
  readonly sources: readonly string[];
  readonly changes: readonly ImportChange[];
  readonly warnings: readonly string[];
}

declare module '../src/editor/host.ts' {
  interface Windows {
    importPreview: ImportPreview;
  }
}

const REQUEST: FileRequest = {
  purpose: 'open',
  title: 'Import a schematic or a netlist',
  extensions: ['sch', 'net', 'tdx', 'cmd', 'pcb', 'proj'],
};

async function prepare(editor: Editor, given: readonly string[]): Promise<ImportPlan & ImportPreview> {
  const usual = given.length ? given : await usualSources(editor);
  const sources = usual.length ? usual : [await chooseFile(editor, REQUEST)];
  return { ...(await planFrom(editor, sources)), sources };
}

const upToDate = ({ sources }: ImportPreview): string => `The board agrees with ${sources.join(', ')}.`;

function apply(editor: Editor, { board, gone, changes }: ImportPlan): void {
  editor.set({ board });
  if (gone.length) selectOnly(editor, objectsByIds(board, gone));
  const hasNewParts = changes.some(({ kind }) => kind === 'added');
  if (hasNewParts) editor.set({ view: fittedTo(editor.state.view, boardExtent(board)) });
}

/** Resolves to whether the board now agrees with the sources, as far as it can. */
async function importFrom(editor: Editor, given: readonly string[]): Promise<boolean> {
  const { signal, host } = editor;
  const plan = await prepare(editor, given);
  const { sources, changes, warnings } = plan;
  if (signal.aborted) return false;
  if (host.screen && changes.length) {
    if (!(await host.screen.show('importPreview', { sources, changes, warnings })) || signal.aborted) return false;
    const titles = groupChanges(changes).map(({ title }) => title);
    say(editor, `Imported: ${titles.join(', ')}.`);
  } else {
    for (const warning of warnings) say(editor, warning, 'warning');
    say(editor, changes.length ? describeChanges(changes) : upToDate(plan));
  }
  apply(editor, plan);
  return true;
}

async function preview(editor: Editor, given: readonly string[]): Promise<void> {
  const plan = await prepare(editor, given);
  const report = plan.changes.length ? describeChanges(plan.changes) : upToDate(plan);
  showReport(editor, 'What an import would change', [...plan.warnings, report].join('\n'));
}

/** Only a file under the board's folder is sure to be found again. */
function rememberSource(editor: Editor, source: string): void {
  const folder = boardFolder(editor);
  const path = source.startsWith(`${folder}/`) ? source.slice(folder.length + 1) : source;
  if (path.startsWith('/') || joinPath(folder, path) !== source) return;
  const attributes = withListed(editor.state.board, 'src', [path]);
  edit(editor, (draft) => putSettings(draft, { attributes }));
}

/** As in pcb, the board remembers a schematic that was chosen this way. One of its own pages stands for them all. */
async function chooseAndImport(editor: Editor): Promise<void> {
  const source = await chooseFile(editor, REQUEST);
  const isUsual = (await usualSources(editor)).includes(source);
  const accepted = await importFrom(editor, isUsual ? [] : [source]);
  if (accepted && !isUsual && extensionOf(source) === 'sch') rememberSource(editor, source);
}

function setLengths(editor: Editor, lengths: readonly (readonly [name: string, Length | undefined])[]): void {
  const attributes = lengths.reduce(
    (all, [name, value]) => withAttribute(all, name, value === undefined ? undefined : withUnit(Math.round(value))),
    editor.state.board.attributes,
  );
  edit(editor, (draft) => putSettings(draft, { attributes }));
}

function setNewPoint(editor: Editor, at: Point | undefined): void {
  setLengths(editor, [
    [DOCK_ATTRIBUTES.x, at?.x],
    [DOCK_ATTRIBUTES.y, at?.y],
  ]);
}

function setNamedPoint(editor: Editor, where: 'mark' | 'center' | 'beside' | undefined): void {
  const { board, mark, cursor } = editor.state;
  if (where === 'mark' && !mark) throw new InputError('there is no mark');
  const points = { mark, center: { x: board.width / 2, y: board.height / 2 }, beside: undefined };
  setNewPoint(editor, where ? points[where] : cursor.crosshair);
}

function refuseMake(): never {
  throw new InputError('Annular runs no programs: run make yourself, then give Import the file that it writes');
}

const SOURCES = many(fileName());
const NEW_POINT = keyword(['setnewpoint']);

export const IMPORT_ACTIONS: Family = {
  title: 'From schematics',
  actions: [
    {
      name: 'Import',
      help: "Updates the parts and nets from schematics or a netlister's files, after showing what will change.",
      details:
        "Without a file, it reads the board's own schematics. `Preview` only reports. `setnewpoint` says where new " +
        'parts start, and `setdisperse` how far apart they lie. `make` is refused. See [Schematics](schematics.md).',
      forms: [
        form([NEW_POINT, optional(keyword(['mark', 'center', 'beside']))], (editor, _, where) =>
          setNamedPoint(editor, where),
        ),
        form([NEW_POINT, point()], (editor, _, at) => setNewPoint(editor, at)),
        form([keyword(['setdisperse']), length('gap')], (editor, _, gap) =>
          setLengths(editor, [[DOCK_ATTRIBUTES.gap, gap]]),
        ),
        form([keyword(['Preview']), SOURCES], (editor, _, sources) => preview(editor, sources)),
        form([keyword(['make']), SOURCES], refuseMake),
        form([keyword(['gnetlist']), SOURCES], async (editor, _, sources) => void (await importFrom(editor, sources))),
        form([SOURCES], async (editor, sources) => void (await importFrom(editor, sources))),
      ],
    },
    {
      name: 'ImportGUI',
      help: 'Asks for a schematic or a netlist, and imports it. The board remembers a schematic for the next Import().',
      forms: [form([], chooseAndImport)],
    },
    ELEMENT_LIST,
  ],
};
