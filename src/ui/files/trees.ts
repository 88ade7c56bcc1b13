import type { FolderEntry } from '../../formats/files.ts';
import { baseName, folderOf } from '../../formats/paths.ts';

/** A file on disk that the browser may write to, or a copy of one that it can only read. */
export type Leaf = FileSystemFileHandle | (() => Promise<Blob>);

/** Files that the user has handed to the browser. Paths are relative and hold no `..`. */
export interface Tree {
  readonly folder?: FileSystemDirectoryHandle;
  find(path: string): Promise<Leaf | undefined>;
  /** The file to write to, if it can be on disk. Otherwise the tree keeps these bytes. */
  place(path: string, bytes: Uint8Array): Promise<FileSystemFileHandle | undefined>;
  list(folder: string): Promise<FolderEntry[] | undefined>;
}

export const isHandle = (leaf: Leaf): leaf is FileSystemFileHandle => typeof leaf !== 'function';

export const copyOf =
  (blob: Blob): Leaf =>
  async () =>
    blob;

/** Files that were picked or dropped one by one, or a folder that the browser gave only a copy of. */
export function looseTree(given: Iterable<readonly [path: string, leaf: Leaf]>): Tree {
  const leaves = new Map(given);
  return {
    find: async (path) => leaves.get(path),
    async place(path, bytes) {
      const leaf = leaves.get(path);
      if (leaf && isHandle(leaf)) return leaf;
      leaves.set(path, copyOf(new Blob([bytes.slice()])));
      return undefined;
    },
    async list(folder) {
      const prefix = folder === '.' ? '' : `${folder}/`;
      const entries = new Map<string, FolderEntry>();
      for (const path of leaves.keys()) {
        if (!path.startsWith(prefix)) continue;
        const [name, ...deeper] = path.slice(prefix.length).split('/');
        entries.set(name, { name, kind: deeper.length ? 'folder' : 'file' });
      }
      return entries.size || !prefix ? [...entries.values()] : undefined;
    },
  };
}

function absent(error: unknown): undefined {
  if (error instanceof DOMException && ['NotFoundError', 'TypeMismatchError'].includes(error.name)) return undefined;
  throw error;
}

export function folderTree(root: FileSystemDirectoryHandle): Tree {
  async function open(path: string): Promise<FileSystemDirectoryHandle> {
    return path === '.' ? root : (await open(folderOf(path))).getDirectoryHandle(baseName(path));
  }

  async function file(path: string, create: boolean): Promise<FileSystemFileHandle> {
    return (await open(folderOf(path))).getFileHandle(baseName(path), { create });
  }

  return {
    folder: root,
    find: async (path) => (path === '.' ? undefined : file(path, false).catch(absent)),
    place: (path) => file(path, true),
    async list(path) {
      const folder = await open(path).catch(absent);
      if (!folder) return undefined;
      const entries: FolderEntry[] = [];
      for await (const { name, kind } of folder.values()) {
        entries.push({ name, kind: kind === 'file' ? 'file' : 'folder' });
      }
      return entries;
    },
  };
}
