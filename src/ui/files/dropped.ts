import type { Picked, PickedFile } from './pickers.ts';
import { copyOf, folderTree, type Leaf, looseTree } from './trees.ts';

export interface Dropped {
  readonly folder?: Picked;
  readonly files: readonly PickedFile[];
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return entries;
    entries.push(...batch);
  }
}

/** For browsers that give no handle to a dropped folder. Hidden folders, such as `.git`, are left out. */
async function copiesUnder(folder: FileSystemDirectoryEntry, prefix = ''): Promise<[string, Leaf][]> {
  const leaves: [string, Leaf][] = [];
  for (const entry of await entriesOf(folder)) {
    const path = prefix + entry.name;
    if (entry.isFile) {
      leaves.push([path, () => new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))]);
    } else if (!entry.name.startsWith('.')) {
      leaves.push(...(await copiesUnder(entry as FileSystemDirectoryEntry, `${path}/`)));
    }
  }
  return leaves;
}

async function take(item: DataTransferItem): Promise<Picked | PickedFile | undefined> {
  // An item can be read only until its event is over, so ask for everything before waiting for anything.
  const file = item.getAsFile();
  const entry = item.webkitGetAsEntry();
  const handle = await item.getAsFileSystemHandle?.().catch(() => undefined);
  if (handle?.kind === 'directory')
    return { title: handle.name, tree: folderTree(handle as FileSystemDirectoryHandle) };
  if (handle) return { name: handle.name, leaf: handle as FileSystemFileHandle };
  if (entry?.isDirectory)
    return { title: entry.name, tree: looseTree(await copiesUnder(entry as FileSystemDirectoryEntry)) };
  return file ? { name: file.name, leaf: copyOf(file) } : undefined;
}

/** Call it within the drop event. */
export async function takeDropped(transfer: DataTransfer): Promise<Dropped> {
  const taken = await Promise.all([...transfer.items].filter((item) => item.kind === 'file').map(take));
  const items = taken.filter((item) => item !== undefined);
  return { folder: items.find((item) => 'tree' in item), files: items.filter((item) => 'leaf' in item) };
}
