import { attribute, withAttribute } from '../src/board/attributes.ts';
import type { Board } from '../src/board/board.ts';
import { putSettings } from '../src/board/edit.ts';
import type { Footprint } from '../src/board/objects.ts';
import { bufferFootprints } from '../src/editor/buffers/buffers.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { fileName, keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import { edit, type Editor, say } from '../src/editor/editor.ts';
import type { LibraryFolder } from '../src/formats/folder-walk.ts';
import { folderOf, joinPath } from '../src/formats/paths.ts';
import { InputError } from '../src/language/input-error.ts';
import { didYouMean } from '../src/language/nearest.ts';
import type { Library } from '../src/library/library.ts';
import type { Project } from '../src/schematic/project.ts';

/** A board lists paths as pcb lists its schematics: in attributes called `import::src0`, `import::src1` and so on. */
export type PathList = 'src' | 'footprints' | 'symbols';

function listed(board: Board, list: PathList): string[] {
  const paths: string[] = [];
  for (let path; (path = attribute(board.attributes, `import::${list}${paths.length}`)) !== undefined;)
    paths.push(path);
  return paths;
}

export const boardFolder = (editor: Editor): string => folderOf(editor.state.origin.file ?? '');

/** The paths in such a list start from the board's folder. These start from the working folder. */
export function listedPaths(editor: Editor, list: PathList): string[] {
  return listed(editor.state.board, list).map((path) => joinPath(boardFolder(editor), path));
}

export function withListed(board: Board, list: PathList, paths: readonly string[]): Board['attributes'] {
  const places = Array.from({ length: Math.max(paths.length, listed(board, list).length) }, (_, at) => at);
  return places.reduce((all, at) => withAttribute(all, `import::${list}${at}`, paths[at]), board.attributes);
}

export async function projectOf(editor: Editor): Promise<Project> {
  const { findProject, projectOfBoard } = await import('../src/schematic/project.ts');
  const { file } = editor.state.origin;
  const { files, screen } = editor.host;
  // A page sees only the folder that it was given.
  return file === undefined ? findProject(files, '.') : projectOfBoard(files, file, !screen);
}

/** The footprints that the open board can draw on. `first` are searched before the board's own folders. */
export async function libraryOf(editor: Editor, first: readonly LibraryFolder[] = []): Promise<Library> {
  const [{ openLibrary }, project] = await Promise.all([import('../src/library/library.ts'), projectOf(editor)]);
  const { elementPath, libraryFilename, libraryPath } = editor.state.resources;
  const deep = (path: string): LibraryFolder => ({ path, deep: true });
  const namedLibraryIn = (path: string): LibraryFolder => ({
    ...deep(joinPath(path, libraryFilename)),
    optional: true,
  });
  const folders = [
    ...listedPaths(editor, 'footprints').map(deep),
    ...first,
    ...project.footprintFolders,
    ...elementPath.map(deep),
    ...[boardFolder(editor), ...libraryPath].map(namedLibraryIn),
    ...libraryPath.map(deep),
  ];
  return openLibrary(editor.host.files, folders, (message) => say(editor, message, 'warning'));
}

/** Takes a footprint's name, or the path of its file. */
export async function findFootprint(editor: Editor, name: string): Promise<Footprint> {
  const library = await libraryOf(editor);
  const footprint = await library.find(name);
  if (footprint) return footprint;
  const names = (await library.entries()).map((entry) => entry.name);
  throw new InputError(`no library has the footprint ${name}${didYouMean(name, names)}`);
}

async function loadFootprint(editor: Editor, name: string, refdes?: string, value?: string): Promise<void> {
  const { signal } = editor;
  const footprint = await findFootprint(editor, name);
  if (signal.aborted) return;
  const element = { ...footprint.element, name: refdes ?? '', value: value ?? '' };
  bufferFootprints(editor, [{ ...footprint, element }]);
}

async function addLibrary(editor: Editor, kind: 'Footprints' | 'Symbols', folder: string): Promise<void> {
  const list = kind === 'Footprints' ? 'footprints' : 'symbols';
  const path = joinPath(boardFolder(editor), folder);
  if (!(await editor.host.files.list(path))) throw new InputError('there is no such folder', { file: path });
  const { board } = editor.state;
  const attributes = withListed(board, list, [...new Set([...listed(board, list), folder])]);
  edit(editor, (draft) => putSettings(draft, { attributes }));
}

export const LIBRARY_ACTIONS: Family = {
  title: 'Footprints',
  actions: [
    {
      name: 'LoadFootprint',
      help: 'Puts a footprint from the library into the paste buffer.',
      details: '`Mode(PasteBuffer)` then carries it. [Footprints](footprints.md) says where names are looked up.',
      forms: [form([text('name', 'footprint'), optional(text('refdes')), optional(text('value'))], loadFootprint)],
    },
    {
      name: 'AddLibrary',
      help: 'Adds a folder of footprints or of schematic symbols to those that this board searches.',
      details: "The path starts from the board's folder, and is kept in the board's attributes.",
      forms: [form([keyword(['Footprints', 'Symbols']), fileName('folder')], addLibrary)],
    },
  ],
};
