import { withFlag } from '../board/flags.ts';
import type { Footprint } from '../board/objects.ts';
import { transformFootprint, translation } from '../board/transform.ts';
import type { Files } from '../formats/files.ts';
import { filesIn, type LibraryFolder } from '../formats/folder-walk.ts';
import { readFootprints } from '../formats/footprint-file.ts';
import { baseName, extensionOf, folderOf } from '../formats/paths.ts';
import { ORIGIN, subtract } from '../geometry/point.ts';
import { InputError } from '../language/input-error.ts';
import { FAMILY_GROUPS, generateFootprint } from './generate.ts';

export interface LibraryEntry {
  readonly name: string;
  readonly origin: 'own' | 'installed' | 'generated';
  /** The heading of a common package, or else the folder that it lies in. */
  readonly group: string;
  /** What a common package is, in a few words. */
  readonly title?: string;
}

export interface Library {
  /** With its mark on the origin, and the name as its description. */
  find(name: string): Promise<Footprint | undefined>;
  /** Each name once, from where `find` takes it. */
  entries(): Promise<LibraryEntry[]>;
}

/** Old libraries give footprints no extension, and names such as `0.1_inch_2pin`, so this says what is not one. */
const NO_FOOTPRINT =
  /^(makefile|readme|licen[cs]e|copying)\b|[~#]$|\.(pcb-?|sch|sym|net|cmd|png|jpe?g|gif|svg|e?ps|pdf|html?|txt|md|csv|zip|gz|bak|orig|py|pl|rb|sh|m4|inc|ste?p|wrl|stl|scad|lht|kicad_mod)$/i;

/** A name may be written with or without `.fp`, and an accent matches however the file system spells it. */
export const bareName = (name: string): string => name.trim().replace(/\.fp$/i, '').normalize();

/** A footprint as a library hands it out, whatever state it was saved in. */
export function fresh(footprint: Footprint, name: string): Footprint {
  const tidy = <Part extends { flags: readonly string[] }>(part: Part): Part =>
    ['selected', 'found', 'connected', 'warn', 'lock'].reduce((rest, flag) => withFlag(rest, flag, false), part);
  const { element, label, members } = transformFootprint(
    footprint,
    translation(subtract(ORIGIN, footprint.element.at)),
  );
  return { element: { ...tidy(element), description: name, name: '' }, label: tidy(label), members: members.map(tidy) };
}

/** Paths by name. A folder that is searched on its own holds other things too, so there only `.fp` files count. */
async function indexOf(
  files: Files,
  folder: LibraryFolder,
  warn: (message: string) => void,
): Promise<Map<string, string>> {
  const paths = await filesIn(files, folder).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    warn(error.message);
    return [];
  });
  if (!paths && !folder.optional) warn(`${folder.path}: there is no such footprint folder within reach`);
  const marked = paths?.filter((path) => extensionOf(path) === 'fp') ?? [];
  const unmarked = folder.deep ? (paths?.filter((path) => !NO_FOOTPRINT.test(baseName(path))) ?? []) : [];
  const index = new Map<string, string>();
  for (const path of [...marked, ...unmarked]) {
    const name = bareName(baseName(path));
    if (!index.has(name)) index.set(name, path);
  }
  return index;
}

function generatedEntries(): LibraryEntry[] {
  return [...FAMILY_GROUPS].flatMap(([group, families]) =>
    families.flatMap(({ title, names }) => names.map((name) => ({ name, origin: 'generated' as const, group, title }))),
  );
}

interface Shelf {
  readonly origin: 'own' | 'installed';
  readonly index: Map<string, string>;
}

/** Searches the user's own folders, then pcb's library where it is installed, and then draws the package itself. */
export function openLibrary(files: Files, own: readonly LibraryFolder[], warn: (message: string) => void): Library {
  let shelves: Promise<Shelf[]> | undefined;
  const found = new Map<string, Promise<Footprint | undefined>>();

  async function listShelves(): Promise<Shelf[]> {
    const installed = ((await files.installed?.())?.footprints ?? []).map((path) => ({ path, deep: true }));
    const shelve = (origin: Shelf['origin'], folders: readonly LibraryFolder[]): Promise<Shelf>[] =>
      [...new Map(folders.map((folder) => [`${folder.deep} ${folder.path}`, folder])).values()].map(async (folder) => ({
        origin,
        index: await indexOf(files, folder, warn),
      }));
    return Promise.all([...shelve('own', own), ...shelve('installed', installed)]);
  }

  async function search(name: string): Promise<Footprint | undefined> {
    const shelved = (await (shelves ??= listShelves())).map(({ index }) => index.get(bareName(name))).find(Boolean);
    const path = shelved ?? (name.includes('/') && (await files.exists(name)) ? name : undefined);
    if (path === undefined) return generateFootprint(name);
    return fresh(readFootprints(await files.read(path), path)[0], name);
  }

  return {
    find(name) {
      const footprint = found.get(name) ?? search(name);
      found.set(name, footprint);
      return footprint;
    },
    async entries() {
      const common = new Map(generatedEntries().map((entry) => [entry.name, entry]));
      const entries = new Map<string, LibraryEntry>();
      for (const { origin, index } of await (shelves ??= listShelves())) {
        for (const [name, path] of index) {
          // pcb's footprint of a common name is the same package. The user's own may be anything.
          const described = (origin === 'installed' && common.get(name)) || { name, group: baseName(folderOf(path)) };
          if (!entries.has(name)) entries.set(name, { ...described, origin });
        }
      }
      return [...entries.values(), ...[...common.values()].filter(({ name }) => !entries.has(name))];
    },
  };
}
