import type { Files } from '../formats/files.ts';
import { filesIn, type LibraryFolder } from '../formats/folder-walk.ts';
import { baseName, extensionOf, folderOf, joinPath, withoutExtension } from '../formats/paths.ts';
import { InputError } from '../language/input-error.ts';
import type { SheetFinder } from './hierarchy.ts';
import type { Warn } from './instance.ts';
import { readSheet } from './read-sheet.ts';
import type { Sheet } from './sheet.ts';

/** Each list starts with the folder that is searched first. */
export interface SearchPaths {
  readonly symbols: readonly LibraryFolder[];
  readonly sources: readonly LibraryFolder[];
}

export interface Finder extends SheetFinder {
  sheet(path: string): Promise<Sheet>;
  /** Every sheet and symbol that has been read. */
  filesRead(): string[];
}

/** `R.SYM` answers to `R.sym`, and an accent matches however the file system spells it. */
const keyOf = (name: string): string => `${withoutExtension(name).normalize()}.${extensionOf(name)}`;

function once<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

/** Lists a folder only when a search gets to it, and reads each file once. */
export function createFinder(files: Files, paths: SearchPaths, warn: Warn): Finder {
  const listings = new Map<string, Promise<Map<string, string>>>();
  const sheets = new Map<string, Promise<Sheet>>();
  const searches = new Map<string, Promise<Sheet | undefined>>();

  async function list(folder: LibraryFolder): Promise<Map<string, string>> {
    try {
      const found = await filesIn(files, folder);
      if (!found) warn(`${folder.path}: there is no such library folder within reach`);
      return new Map(found?.reverse().map((path) => [keyOf(baseName(path)), path]));
    } catch (error) {
      // The file may yet be in another library, and if it is not, that is an error of its own.
      if (!(error instanceof InputError)) throw error;
      warn(error.message);
      return new Map();
    }
  }

  const sheet = (path: string): Promise<Sheet> =>
    once(sheets, joinPath('.', path), async () => readSheet(await files.read(path), path));

  async function search(name: string, folders: readonly LibraryFolder[], beside: string): Promise<Sheet | undefined> {
    for (const folder of [...folders, { path: beside, deep: false }]) {
      const listing = await once(listings, `${folder.deep} ${folder.path}`, () => list(folder));
      const path = listing.get(keyOf(name));
      if (path) return sheet(path);
    }
    const path = joinPath(beside, name);
    return name.includes('/') && (await files.exists(path)) ? sheet(path) : undefined;
  }

  const finderIn = (library: keyof SearchPaths) => (name: string, from: Sheet) => {
    const beside = folderOf(from.file);
    return once(searches, `${library}\n${beside}\n${name}`, () => search(name, paths[library], beside));
  };

  return { sheet, symbol: finderIn('symbols'), source: finderIn('sources'), filesRead: () => [...sheets.keys()] };
}
