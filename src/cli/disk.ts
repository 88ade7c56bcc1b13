import fs from 'node:fs';
import paths from 'node:path';
import { refuseOversize } from '../formats/encoding.ts';
import type { Files, FolderEntry } from '../formats/files.ts';
import { InputError } from '../language/input-error.ts';
import { onFile } from './system-error.ts';

const PIPE_CHUNK = 1 << 16;

/** `name` is what a failure calls the file. */
export function readFile(path: string, name = path): Uint8Array {
  return onFile('read', name, () => {
    const handle = fs.openSync(path, 'r');
    try {
      const status = fs.fstatSync(handle);
      refuseOversize(status.size, name);
      return status.isFile() ? fs.readFileSync(handle) : readStream(handle, name);
    } finally {
      fs.closeSync(handle);
    }
  });
}

/** A pipe or a device does not say how long it is, and may never end. */
function readStream(handle: number, name: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  const buffer = new Uint8Array(PIPE_CHUNK);
  let size = 0;
  for (let count = fs.readSync(handle, buffer); count > 0; count = fs.readSync(handle, buffer)) {
    refuseOversize((size += count), name);
    chunks.push(buffer.slice(0, count));
  }
  return Buffer.concat(chunks);
}

/** Writes the whole file or leaves the old one as it was. Keeps its permissions, and follows its link. */
export function writeFile(path: string, content: Uint8Array | string, name = path): void {
  onFile('write', name, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // Such as /dev/stdout, which must not be replaced.
    if (old && !old.isFile()) return fs.writeFileSync(path, content);
    // Renaming would go round a file's own write protection.
    if (old) fs.accessSync(path, fs.constants.W_OK);
    replaceFile(linkTarget(path), content, old);
  });
}

/** Compares the files themselves, so that no link or other spelling of a name gets round it. */
export function refuseToReplace(output: string, inputs: readonly string[]): void {
  if (kindAt(output) !== 'file') return;
  const { dev, ino } = fs.statSync(output, { bigint: true });
  for (const input of inputs.filter((path) => kindAt(path) === 'file')) {
    const other = fs.statSync(input, { bigint: true });
    if (other.dev !== dev || other.ino !== ino) continue;
    throw new InputError(`the output would replace the input ${input}`, { file: output });
  }
}

function replaceFile(target: string, content: Uint8Array | string, old: fs.Stats | undefined): void {
  const temporary = paths.join(paths.dirname(target), `.annular-${Math.random().toString(36).slice(2)}.tmp`);
  const handle = fs.openSync(temporary, 'wx', old?.mode);
  try {
    try {
      if (old) copyPermissions(handle, old);
      fs.writeFileSync(handle, content);
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyPermissions(handle: number, { uid, gid, mode }: fs.Stats): void {
  const anyOwner = -1;
  const steps = [
    () => fs.fchownSync(handle, anyOwner, gid),
    () => fs.fchownSync(handle, uid, gid),
    () => fs.fchmodSync(handle, mode),
  ];
  for (const step of steps) {
    try {
      step();
    } catch {
      // Only root may give a file away, and some disks have no permissions. The save matters more.
    }
  }
}

/** Where a path really leads, whether or not a file is there yet. Its folder must exist. */
export function linkTarget(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  const folder = fs.realpathSync.native(paths.dirname(path));
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink) return paths.join(folder, paths.basename(path));
  const link = fs.readlinkSync(path);
  return linkTarget(paths.isAbsolute(link) ? link : `${folder}/${link}`);
}

/** What is at a path, through any links. Nothing for a pipe, a device or what cannot be reached. */
export function kindAt(path: string): FolderEntry['kind'] | undefined {
  try {
    const status = fs.statSync(path, { throwIfNoEntry: false });
    if (status?.isDirectory()) return 'folder';
    return status?.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

export function listFolder(folder: string, name = folder): FolderEntry[] | undefined {
  if (kindAt(folder) !== 'folder') return undefined;
  const entries = onFile('list', name, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries.flatMap((entry) => {
    const kind = entry.isFile() ? 'file' : kindAt(paths.join(folder, entry.name));
    return kind ? [{ name: entry.name, kind }] : [];
  });
}

export const diskFiles: Files = {
  read: async (path) => readFile(path),
  write: async (path, bytes) => writeFile(path, bytes),
  list: async (folder) => listFolder(folder),
  exists: async (path) => fs.existsSync(path),
  installed: async () => (await import('./installed.ts')).findInstalled(),
};
