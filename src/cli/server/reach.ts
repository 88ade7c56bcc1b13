import paths from 'node:path';
import { linkTarget } from '../disk.ts';
import { Refusal } from './refusal.ts';

export type Access = 'read' | 'write';

/** Gives the real path of a file that the page names, or refuses it. */
export type Reach = (path: string, access: Access) => string;

export function isWithin(folder: string, path: string): boolean {
  const route = paths.relative(folder, path);
  return route !== '..' && !route.startsWith(`..${paths.sep}`) && !paths.isAbsolute(route);
}

/** As far as the path can be followed, with the rest of it added as written. */
function realPath(path: string): string {
  try {
    return linkTarget(path);
  } catch {
    const folder = paths.dirname(path);
    return folder === path ? path : paths.join(realPath(folder), paths.basename(path));
  }
}

/** Files and folders outside the served one that the page may use all the same. */
export interface Exceptions {
  readonly readable: readonly string[];
  readonly writable: readonly string[];
}

const OUTSIDE =
  'this is outside the folder that annular serves. Serve a folder that holds it too, ' +
  'or name a library in ANNULAR_SYMBOLS or ANNULAR_FOOTPRINTS';

/** The page may read and write under `root`, which is a real path. Links count by where they lead. */
export function reachOf(root: string, exceptions: Exceptions): Reach {
  const readable = exceptions.readable.map(realPath);
  const writable = exceptions.writable.map(realPath);
  return (path, access) => {
    const real = realPath(paths.resolve(root, path));
    if (writable.includes(real)) return real;
    if (access === 'read' && readable.some((place) => isWithin(place, real))) return real;
    if (!isWithin(root, real)) throw new Refusal(403, OUTSIDE);
    // A hook or a setting there would run as a program.
    const inGit = paths.relative(root, real).toLowerCase().split(paths.sep).includes('.git');
    if (access === 'write' && inGit) throw new Refusal(403, 'annular does not write into .git');
    return real;
  };
}
