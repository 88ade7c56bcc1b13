// Finds what belongs together in a gEDA project's folder.
import { decodeText } from '../formats/encoding.ts';
import type { Files } from '../formats/files.ts';
import { filesIn, type LibraryFolder } from '../formats/folder-walk.ts';
import { netlisterFormat } from '../formats/netlister/detect.ts';
import { baseName, extensionOf, folderOf, joinPath, withoutExtension } from '../formats/paths.ts';
import { InputError } from '../language/input-error.ts';
import { type ProjectFile, readProjectFile } from './project-file.ts';

export interface Project {
  /** The board to open. */
  readonly board: string | undefined;
  readonly boards: readonly string[];
  /** The rest are that board's. */
  readonly netlist: string | undefined;
  readonly schematics: readonly string[];
  readonly footprintFolders: readonly LibraryFolder[];
  readonly emptyFootprints: readonly string[];
}

/** The way down to the current revision, in a project that keeps branches and tags beside it. */
const TRUNK = ['hardware', 'trunk'];
const PART_OF_PROJECT = /^(pcbs?|layout|board|sch|schematics?)$/i;
const FOOTPRINT_FOLDER = /^(packages|fp|lib|newlib|(pcb[-_]?)?(footprints?|elements))$/i;
const PROJECT_EXTENSIONS = ['proj', 'prj', 'project', 'gsch2pcb'];
/** What gsch2pcb and pcb leave beside a board. */
const NOT_THE_BOARD = /\.(new|bak\d*|save|backup)\.pcb$/i;

interface Contents {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

const stemOf = (path: string): string => withoutExtension(baseName(path));
const having = (paths: readonly string[], extension: string): string[] =>
  paths.filter((path) => extensionOf(path) === extension);

/** What may not be read, such as a folder above the one that is served, is no part of the project. */
async function unlessRefused<Value>(work: Promise<Value>): Promise<Value | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function contentsOf(files: Files, folder: string): Promise<Contents> {
  const entries = ((await unlessRefused(files.list(folder))) ?? []).filter(({ name }) => !name.startsWith('.'));
  const paths = (kind: string): string[] =>
    entries.flatMap((entry) => (entry.kind === kind ? [joinPath(folder, entry.name)] : [])).sort();
  return { files: paths('file'), folders: paths('folder') };
}

/** A project's folder as if it were flat. */
async function flattened(files: Files, folder: string): Promise<Contents> {
  const own = await contentsOf(files, folder);
  const holdsDesign = own.files.some((path) => ['pcb', 'sch'].includes(extensionOf(path)));
  const trunk = own.folders.find((path) => TRUNK.includes(baseName(path)));
  if (trunk && !holdsDesign) return flattened(files, trunk);
  const parts = own.folders.filter((path) => PART_OF_PROJECT.test(baseName(path)));
  const all = [own, ...(await Promise.all(parts.map((path) => contentsOf(files, path))))];
  return { files: all.flatMap((part) => part.files), folders: all.flatMap((part) => part.folders) };
}

async function textOf(files: Files, path: string): Promise<string> {
  return (await unlessRefused(files.read(path).then((bytes) => decodeText(bytes, path).text))) ?? '';
}

async function projectFilesIn(files: Files, contents: Contents): Promise<ProjectFile[]> {
  const stems = new Set([
    'project',
    ...[...having(contents.files, 'sch'), ...having(contents.files, 'pcb')].map(stemOf),
  ]);
  const likely = contents.files.filter((path) =>
    extensionOf(path) ? PROJECT_EXTENSIONS.includes(extensionOf(path)) : stems.has(baseName(path)),
  );
  const texts = await Promise.all(likely.map((path) => textOf(files, path)));
  return texts.flatMap((text, at) => (netlisterFormat(text) === 'project' ? [readProjectFile(text, likely[at])] : []));
}

const boardStem = ({ outputName, schematics }: ProjectFile): string =>
  outputName === undefined ? stemOf(schematics[0] ?? '') : baseName(outputName);

/** The sheets that no other sheet or symbol names as its source. */
async function topSheets(files: Files, { files: paths, folders }: Contents): Promise<string[]> {
  const sheets = having(paths, 'sch');
  if (sheets.length < 2) return sheets;
  const below = await Promise.all(folders.map((path) => unlessRefused(filesIn(files, { path, deep: false }))));
  const symbols = having([...paths, ...below.flatMap((found) => found ?? [])], 'sym');
  const texts = await Promise.all([...sheets, ...symbols].map((path) => textOf(files, path)));
  const lists = texts.flatMap((text) => [...text.matchAll(/^source=(.*)/gm)].map((match) => match[1]));
  const sources = new Set(lists.flatMap((list) => list.split(',')).map((name) => baseName(name.trim())));
  return sheets.filter((path) => !sources.has(baseName(path)));
}

/** The sheet of the board's own name. Else the top sheets: beside other boards, only those numbered after this one. */
async function sheetsFor(
  files: Files,
  contents: Contents,
  stem: string | undefined,
  alone: boolean,
): Promise<string[]> {
  const isPage = (path: string): boolean => stemOf(path).replace(/[-_.]?(page|sheet|p)?\d+$/i, '') === stem;
  const sheets = having(contents.files, 'sch');
  const namesake = sheets.filter((path) => stemOf(path) === stem);
  if (namesake.length) return namesake;
  const tops = await topSheets(files, contents);
  return alone ? tops : tops.filter(isPage);
}

async function projectIn(files: Files, folder: string, chosen?: string): Promise<Project> {
  const contents = await flattened(files, folder);
  const projectFiles = await projectFilesIn(files, contents);
  const boards = having(contents.files, 'pcb').filter((path) => !NOT_THE_BOARD.test(path));
  const likelyStems = [baseName(folder), ...projectFiles.map(boardStem), ...having(contents.files, 'sch').map(stemOf)];
  const likely = likelyStems.flatMap((stem) => boards.filter((path) => stemOf(path) === stem));
  const board = chosen ?? likely[0] ?? boards[0];

  const stem = board && stemOf(board);
  const alone = boards.length < 2;
  const only = <Item>(items: readonly Item[]): Item | undefined => (alone && items.length === 1 ? items[0] : undefined);
  const projectFile = projectFiles.find((each) => boardStem(each) === stem) ?? only(projectFiles);
  const netlists = having(contents.files, 'net');
  const libraries = contents.folders.filter((path) => FOOTPRINT_FOLDER.test(baseName(path)));
  return {
    board,
    boards,
    netlist: netlists.find((path) => stemOf(path) === stem) ?? only(netlists),
    schematics: projectFile?.schematics ?? (await sheetsFor(files, contents, stem, alone)),
    footprintFolders: [
      ...(projectFile?.footprintFolders ?? []),
      ...libraries.map((path) => ({ path, deep: true })),
      ...[...new Set(having(contents.files, 'fp').map(folderOf))].map((path) => ({ path, deep: false })),
    ],
    emptyFootprints: projectFile?.emptyFootprints ?? [],
  };
}

/** The folder may be flat, or hold `pcb` and `schematic` folders, itself or under `hardware/trunk`. */
export const findProject = (files: Files, folder: string): Promise<Project> => projectIn(files, folder);

/**
 * The project that a board is part of. It may lie in the project's `pcb` folder, whose name does not show when that
 * is the working folder: `mayLookUp` says whether the folder above the working one can be read.
 */
export async function projectOfBoard(files: Files, board: string, mayLookUp: boolean): Promise<Project> {
  const folder = folderOf(board);
  const project = await projectIn(files, folder, board);
  const mayBeInside = folder === '.' ? mayLookUp : PART_OF_PROJECT.test(baseName(folder));
  if (project.schematics.length || !mayBeInside) return project;
  const parent = joinPath(folder, '..');
  const around = await projectIn(files, parent, board);
  const inside = around.boards.some((path) => baseName(path) === baseName(board) && folderOf(path) !== parent);
  return inside ? around : project;
}
