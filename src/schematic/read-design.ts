// From schematic files to their design, by way of the gafrc and lepton.conf that lie beside them.
import { decodeText } from '../formats/encoding.ts';
import type { Files, Installed } from '../formats/files.ts';
import type { LibraryFolder } from '../formats/folder-walk.ts';
import { folderOf, joinPath } from '../formats/paths.ts';
import { InputError } from '../language/input-error.ts';
import { type Design, designOf } from './design.ts';
import { createFinder, type SearchPaths } from './finder.ts';
import { readGafrc } from './gafrc.ts';
import { loadHierarchy } from './hierarchy.ts';
import type { Warn } from './instance.ts';
import { MAX_SETTINGS_LENGTH } from './limits.ts';
import { readSettings, type SettingsFile } from './settings.ts';

export interface DesignOptions {
  /** Searched, with the folders under them, after the gafrc's libraries and before the stock symbols. */
  readonly symbolFolders?: readonly string[];
  /** Where a netlister would have been run. Its gafrc and lepton.conf count, as well as the schematics' own. */
  readonly workingFolder?: string;
  /** The working folder's whole path, where it is known. A lepton.conf in any folder above it counts too. */
  readonly fullPath?: string;
  /** For `${NAME}` in a gafrc. */
  readonly variables?: ReadonlyMap<string, string>;
}

export interface LoadedDesign {
  readonly design: Design;
  readonly warnings: readonly string[];
  /** The sheets and symbols that it was read from. */
  readonly files: readonly string[];
}

/** Lepton reads these no more, so neither does Annular. */
const RETIRED_SETTINGS = ['gnetlistrc', 'geda.conf'];

const deep = (path: string): LibraryFolder => ({ path, deep: true });

async function textIfThere(files: Files, file: string): Promise<string | undefined> {
  if (!(await files.exists(file))) return undefined;
  const { text } = decodeText(await files.read(file), file);
  if (text.length > MAX_SETTINGS_LENGTH) throw new InputError('this is too large for a file of settings', { file });
  return text;
}

async function searchPaths(
  files: Files,
  folders: readonly string[],
  installed: Installed | undefined,
  { symbolFolders = [], variables }: DesignOptions,
  warn: Warn,
): Promise<SearchPaths> {
  const named: Record<keyof SearchPaths, LibraryFolder[]> = { symbols: [], sources: [] };
  let stock = installed?.symbols ?? [];
  const home = new Map(installed?.home ? [['HOME', installed.home]] : []);
  for (const folder of folders) {
    const file = joinPath(folder, 'gafrc');
    for (const { library, add } of readGafrc((await textIfThere(files, file)) ?? '', file, variables ?? home, warn)) {
      // The library that is named last is searched first.
      named[library] = add ? [add, ...named[library]] : [];
      if (!add && library === 'symbols') stock = [];
    }
  }
  return { symbols: [...named.symbols, ...[...symbolFolders, ...stock].map(deep)], sources: named.sources };
}

/** A folder, and those above it as far as its path shows them. */
function upFrom(folder: string): string[] {
  const parent = folderOf(folder);
  return parent === folder || folder.endsWith('..') ? [folder] : [folder, ...upFrom(parent)];
}

async function nearestSettings(
  files: Files,
  folders: readonly string[],
  { fullPath }: DesignOptions,
  warn: Warn,
): Promise<SettingsFile[]> {
  const starts = fullPath === undefined ? folders : [folders[0], fullPath, ...folders];
  for (const folder of new Set(starts.flatMap(upFrom))) {
    const file = joinPath(folder, 'lepton.conf');
    const text = await textIfThere(files, file);
    if (text !== undefined) return [{ file, text }];
  }
  for (const file of folders.flatMap((folder) => RETIRED_SETTINGS.map((name) => joinPath(folder, name)))) {
    const text = (await textIfThere(files, file)) ?? '';
    if (/^[ \t]*(\(|\[gnetlist)/m.test(text)) warn(`${file}: is not read: move its netlist settings to lepton.conf`);
  }
  return [];
}

/** Netlists some sheets as the pages of one design. */
export async function readDesign(
  files: Files,
  schematics: readonly string[],
  options: DesignOptions = {},
): Promise<LoadedDesign> {
  const warnings = new Set<string>();
  const warn: Warn = (message) => void warnings.add(message);
  const installed = await files.installed?.();
  const { workingFolder } = options;
  const own = schematics.map((path) => joinPath('.', folderOf(path)));
  const folders = [...new Set(workingFolder === undefined ? own : [workingFolder, ...own])];

  const inherited = (installed?.settings ?? []).map((text) => ({ file: "Lepton's own settings", text }));
  const settings = readSettings([...inherited, ...(await nearestSettings(files, folders, options, warn))]);
  const finder = createFinder(files, await searchPaths(files, folders, installed, options, warn), warn);
  const sheets = new Set(await Promise.all(schematics.map(finder.sheet)));
  const design = designOf(await loadHierarchy([...sheets], finder, settings.traverse, warn), settings, warn);
  return { design, warnings: [...warnings], files: finder.filesRead() };
}
