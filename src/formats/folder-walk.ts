import type { Files } from './files.ts';
import { joinPath } from './paths.ts';

/** Deeper and wider than a library goes, and an end to a link that leads back up. */
const MAX_DEPTH = 6;
const MAX_FOLDERS = 2000;

export interface LibraryFolder {
  readonly path: string;
  /** Whether the folders under it count too. */
  readonly deep: boolean;
  /** Whether it is no fault for the folder not to be there. */
  readonly optional?: boolean;
}

/** The paths of a library's files, shallowest first and then by name. Undefined when there is no such folder. */
export async function filesIn(files: Files, { path, deep }: LibraryFolder): Promise<string[] | undefined> {
  const found: string[] = [];
  let folders = [path];
  let allowance = MAX_FOLDERS;
  for (let depth = 0; folders.length && depth <= (deep ? MAX_DEPTH : 0); depth++) {
    const listings = await Promise.all(folders.map((folder) => files.list(folder)));
    if (!depth && !listings[0]) return undefined;
    const below: string[] = [];
    for (const [at, listing = []] of listings.entries()) {
      const visible = listing.filter(({ name }) => !name.startsWith('.'));
      for (const { name, kind } of visible.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        (kind === 'file' ? found : below).push(joinPath(folders[at], name));
      }
    }
    folders = below.slice(0, allowance);
    allowance -= folders.length;
  }
  return found;
}
