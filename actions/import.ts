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
import { folderOf } from '../src/formats/paths.ts';
import type { Length } from '../src/geometry/length.ts';
import type { Point } from '../src/geometry/point.ts';
import { InputError } from '../src/language/input-error.ts';
import { describeChanges, groupChanges, type ImportChange } from '../src/library/import/changes.ts';
import { DOCK_ATTRIBUTES } from '../src/library/import/dock.ts';
import type { ImportPlan } from '../src/library/import/plan.ts';
import type { LoadedSources } from '../src/schematic/read-sources.ts';
import { ELEMENT_LIST } from './import-list.ts';
import { boardFolder, libraryOf, listedPaths, projectOf, withListed } from './library.ts';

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

/** What `Import()` reads: what the board names, else its project's schematics, else its project's netlist. */
export async function usualSources(editor: Editor): Promise<readonly string[]> {
  const named = listedPaths(editor, 'src');
  if (named.length) return named;
  const { schematics, netlist } = await projectOf(editor);
  return schematics.length || netlist === undefined ? schematics : [netlist];
}

export async function loadSources(editor: Editor, sources: readonly string[]): Promise<LoadedSources> {
  const { readSources } = await import('../src/schematic/read-sources.ts');
  const symbolFolders = listedPaths(editor, 'symbols');
  return readSources(editor.host.files, sources, { symbolFolders, workingFolder: boardFolder(editor) });
}

async function prepare(editor: Editor, given: readonly string[]): Promise<ImportPlan & ImportPreview> {
  const usual = given.length ? given : await usualSources(editor);
  const sources = usual.length ? usual : [await chooseFile(editor, REQUEST)];
  const [{ planImport }, { findProject }] = await Promise.all([
    import('../src/library/import/plan.ts'),
    import('../src/schematic/project.ts'),
  ]);
  const { circuit, projectFiles, warnings } = await loadSources(editor, sources);
  // The sources may lie in another project than the board does, with footprints beside them.
  const projects = [
    ...projectFiles,
    await projectOf(editor),
    await findProject(editor.host.files, folderOf(sources[0])),
  ];
  const library = await libraryOf(
    editor,
    projects.flatMap((project) => project.footprintFolders),
  );
  const emptyFootprints = projects.flatMap((project) => project.emptyFootprints);
  const plan = await planImport(editor.state.board, circuit, library, { emptyFootprints });
  return { ...plan, sources, warnings: [...plan.warnings, ...warnings] };
}

const upToDate = ({ sources }: ImportPreview): string => `The board agrees with ${sources.join(', ')}.`;

function apply(editor: Editor, { board, gone, changes }: ImportPlan): void {
  editor.set({ board });
  if (gone.length) selectOnly(editor, objectsByIds(board, gone));
  if (changes.some(({ kind }) => kind === 'added'))
    editor.set({ view: fittedTo(editor.state.view, boardExtent(board)) });
}

/** Resolves to whether the board now agrees with the sources, as far as it can. */
async function importFrom(editor: Editor, given: readonly string[]): Promise<boolean> {
  const { signal, host } = editor;
  const plan = await prepare(editor, given);
  const { sources, changes, warnings } = plan;
  if (signal.aborted) return false;
  if (host.screen && changes.length) {
    if (!(await host.screen.show('importPreview', { sources, changes, warnings })) || signal.aborted) return false;
    say(
      editor,
      `Imported: ${groupChanges(changes)
        .map(({ title }) => title)
        .join(', ')}.`,
    );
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

/** As in pcb, the board remembers a schematic that was chosen this way. */
async function chooseAndImport(editor: Editor): Promise<void> {
  const source = await chooseFile(editor, REQUEST);
  const isUsual = (await usualSources(editor)).includes(source);
  if (!(await importFrom(editor, isUsual ? [] : [source])) || isUsual || !/\.sch$/i.test(source)) return;
  const folder = `${boardFolder(editor)}/`;
  if (folder !== './' && !source.startsWith(folder)) return;
  const attributes = withListed(editor.state.board, 'src', [
    source.startsWith(folder) ? source.slice(folder.length) : source,
  ]);
  edit(editor, (draft) => putSettings(draft, { attributes }));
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
