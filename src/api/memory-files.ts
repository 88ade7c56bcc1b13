import type { Files, FolderEntry } from '../formats/files.ts';
import { joinPath } from '../formats/paths.ts';
import { InputError } from '../language/input-error.ts';

/** Files that live in memory, starting with the given ones by path. Text is stored as UTF-8. */
export function memoryFiles(contents: Readonly<Record<string, Uint8Array | string>> = {}): Files {
  const tidy = (path: string): string => joinPath('.', path);
  const stored = new Map<string, Uint8Array>();
  for (const [path, content] of Object.entries(contents)) {
    stored.set(tidy(path), typeof content === 'string' ? new TextEncoder().encode(content) : content);
  }

  function list(folder: string): FolderEntry[] | undefined {
    const prefix = tidy(folder) === '.' ? '' : tidy(folder).replace(/\/?$/, '/');
    const entries = new Map<string, FolderEntry>();
    for (const path of stored.keys()) {
      const [name, ...below] = path.slice(prefix.length).split('/');
      if (path.startsWith(prefix) && name) entries.set(name, { name, kind: below.length > 0 ? 'folder' : 'file' });
    }
    return entries.size > 0 ? [...entries.values()] : undefined;
  }

  return {
    async read(path) {
      const bytes = stored.get(tidy(path));
      if (!bytes) throw new InputError('there is no such file', { file: path });
      return bytes;
    },
    write: async (path, bytes) => void stored.set(tidy(path), bytes),
    list: async (folder) => list(folder),
    exists: async (path) => stored.has(tidy(path)) || list(path) !== undefined,
  };
}
