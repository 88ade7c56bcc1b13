import type { Files } from '../../formats/files.ts';
import { InputError } from '../../language/input-error.ts';
import type { ConfirmOverwrite } from './place.ts';

/** Files that remember what was in them. */
export interface Witness {
  readonly files: Files;
  /** Of the file as it was last read or written here. */
  fingerprintOf(file: string): string | undefined;
  /** Says that the open board is what this file held then. */
  anchor(file: string): void;
}

/** FNV-1a. It tells whether a file has changed, and guards against nothing else. */
function fingerprint(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return `${bytes.length}:${hash >>> 0}`;
}

/**
 * A place asks before it overwrites what it has not read. That misses a change which was read but never opened, as
 * when the user thinks better of reloading, so this asks then. `resolve` gives each file one name.
 */
export function witness(files: Files, resolve: (file: string) => string, confirmOverwrite: ConfirmOverwrite): Witness {
  const seen = new Map<string, string>();
  let anchored: { name: string; print: string | undefined } | undefined;
  return {
    files: {
      ...files,
      async read(file) {
        const name = resolve(file);
        const bytes = await files.read(file);
        seen.set(name, fingerprint(bytes));
        return bytes;
      },
      async write(file, bytes) {
        const name = resolve(file);
        const changed = anchored?.name === name && anchored.print !== seen.get(name);
        if (changed && !(await confirmOverwrite(file)))
          throw new InputError('not saved, since it changed on disk', { file });
        await files.write(file, bytes);
        seen.set(name, fingerprint(bytes));
        if (anchored?.name === name) anchored.print = seen.get(name);
      },
    },
    fingerprintOf: (file) => seen.get(resolve(file)),
    anchor(file) {
      anchored = { name: resolve(file), print: seen.get(resolve(file)) };
    },
  };
}
