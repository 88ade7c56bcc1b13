import fs from 'node:fs';
import paths from 'node:path';
import type { Session } from '../../formats/server-protocol.ts';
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

/**
 * The page may read and write under the served folder, and read under the library folders. Links count by where
 * they lead. The exceptions are the files that the user named: the board may be a link to anywhere.
 */
export function reachOf({ folder, board, resources }: Session, libraries: readonly string[]): Reach {
  const root = fs.realpathSync.native(folder);
  const namedBoard = board === undefined ? undefined : realPath(paths.join(root, board));
  const readable = (resources ? [...libraries, resources] : libraries).map(realPath);
  return (path, access) => {
    const real = realPath(paths.resolve(root, path));
    if (real === namedBoard) return real;
    if (access === 'read' && readable.some((place) => isWithin(place, real))) return real;
    if (!isWithin(root, real)) throw new Refusal(403, 'this is outside the folder that annular serves');
    // A hook or a setting there would run as a program.
    const inGit = paths.relative(root, real).toLowerCase().split(paths.sep).includes('.git');
    if (access === 'write' && inGit) throw new Refusal(403, 'annular does not write into .git');
    return real;
  };
}
