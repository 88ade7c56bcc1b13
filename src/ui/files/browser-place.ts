import { refuseOversize } from '../../formats/encoding.ts';
import { baseName } from '../../formats/paths.ts';
import { InputError } from '../../language/input-error.ts';
import { download } from './download.ts';
import type { ConfirmOverwrite, Place } from './place.ts';
import { isHandle, type Tree } from './trees.ts';

const CAUSES: ReadonlyMap<string, string> = new Map([
  ['NotAllowedError', 'the browser was not given permission'],
  ['SecurityError', 'the browser was not given permission'],
  ['NotFoundError', 'no such file or folder'],
  ['TypeMismatchError', 'this is a folder'],
  ['QuotaExceededError', 'the disk is full'],
  ['NoModificationAllowedError', 'it is read-only or in use'],
]);

async function explained<Result>(file: string, verb: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    // The browser throws a TypeError at a name that it does not allow.
    if (!(error instanceof DOMException || error instanceof TypeError)) throw error;
    throw new InputError(`cannot ${verb}: ${CAUSES.get(error.name) ?? error.message}`, { file });
  }
}

/** The browser writes to a scratch file, and puts it in the old one's place only on closing. */
async function writeWhole(handle: FileSystemFileHandle, bytes: Uint8Array): Promise<void> {
  const stream = await handle.createWritable();
  await stream.write(bytes.slice());
  await stream.close();
}

/** Files that the browser reaches by itself. What it cannot write in place, it downloads. */
export function browserPlace(title: string, tree: Tree, confirmOverwrite: ConfirmOverwrite): Place {
  /** When each file had last been modified, at the time that it was read or written here. */
  const stamps = new Map<string, number>();

  async function stampOf(path: string): Promise<number | undefined> {
    const leaf = await tree.find(path);
    return leaf && isHandle(leaf) ? (await leaf.getFile()).lastModified : undefined;
  }

  async function read(path: string): Promise<Uint8Array> {
    const leaf = await tree.find(path);
    if (!leaf) throw new InputError((await tree.list(path)) ? 'this is a folder' : 'no such file', { file: path });
    const blob = await (isHandle(leaf) ? leaf.getFile() : leaf());
    refuseOversize(blob.size, path);
    if (isHandle(leaf) && blob instanceof File) stamps.set(path, blob.lastModified);
    return new Uint8Array(await blob.arrayBuffer());
  }

  async function write(path: string, bytes: Uint8Array): Promise<void> {
    const stamp = await stampOf(path);
    const changed = stamp !== undefined && stamps.has(path) && stamp !== stamps.get(path);
    if (changed && !(await confirmOverwrite(path)))
      throw new InputError('not saved, since it changed on disk', { file: path });
    const handle = await tree.place(path, bytes);
    if (!handle) return download(baseName(path), bytes);
    await writeWhole(handle, bytes);
    stamps.set(path, (await handle.getFile()).lastModified);
  }

  return {
    title,
    isFolder: tree.folder !== undefined,
    files: {
      read: (path) => explained(path, 'read it', () => read(path)),
      write: (path, bytes) => explained(path, 'write it', () => write(path, bytes)),
      list: (folder) => explained(folder, 'list it', () => tree.list(folder)),
      exists: (path) =>
        explained(path, 'reach it', async () => Boolean((await tree.find(path)) ?? (await tree.list(path)))),
    },
    async addressOf(path) {
      if (tree.folder) return { kind: 'folder', place: title, path, handle: tree.folder };
      const leaf = await tree.find(path);
      if (leaf && isHandle(leaf)) return { kind: 'file', place: title, path, handle: leaf };
      return { kind: 'copy', place: title, path, bytes: await read(path) };
    },
    onChange(listener) {
      // The browser does not watch files, so look when the user comes back from another program.
      const told = new Map<string, number>();
      addEventListener('focus', async () => {
        for (const [path, known] of stamps) {
          const stamp = await stampOf(path).catch(() => undefined);
          if (stamp === undefined || stamp === known || stamp === told.get(path)) continue;
          told.set(path, stamp);
          listener(path);
        }
      });
    },
  };
}
