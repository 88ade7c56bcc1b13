import type { FileRequest } from '../../editor/host.ts';
import { copyOf, folderTree, type Leaf, looseTree, type Tree } from './trees.ts';

/** Files that the user chose, with a name for where they are. */
export interface Picked {
  readonly title: string;
  readonly tree: Tree;
}

export interface PickedFile {
  readonly name: string;
  readonly leaf: Leaf;
}

function declined(error: unknown): undefined {
  if (error instanceof DOMException && error.name === 'AbortError') return undefined;
  throw error;
}

function optionsFor({ extensions }: FileRequest): FilePickerOptions {
  const dotted = extensions.flatMap((extension) => [`.${extension}`, `.${extension.toUpperCase()}`]);
  return dotted.length ? { types: [{ accept: { 'application/x-annular': dotted } }] } : {};
}

/** The picker of browsers that give only copies. */
function pickCopies({ folder }: { folder: boolean }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: folder });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

export async function pickToOpen(request: FileRequest): Promise<PickedFile | undefined> {
  if (window.showOpenFilePicker) {
    const handle = (await window.showOpenFilePicker(optionsFor(request)).catch(declined))?.[0];
    return handle && { name: handle.name, leaf: handle };
  }
  const file = (await pickCopies({ folder: false })).at(0);
  return file && { name: file.name, leaf: copyOf(file) };
}

export const canPickToSave = (): boolean => window.showSaveFilePicker !== undefined;

export async function pickToSave(request: FileRequest, suggestedName: string): Promise<PickedFile | undefined> {
  const handle = await window.showSaveFilePicker?.({ ...optionsFor(request), suggestedName }).catch(declined);
  return handle && { name: handle.name, leaf: handle };
}

export async function pickFolder(): Promise<Picked | undefined> {
  if (window.showDirectoryPicker) {
    const handle = await window.showDirectoryPicker({ mode: 'readwrite' }).catch(declined);
    return handle && { title: handle.name, tree: folderTree(handle) };
  }
  const files = await pickCopies({ folder: true });
  if (!files.length) return undefined;
  const title = files[0].webkitRelativePath.split('/')[0];
  return {
    title,
    tree: looseTree(files.map((file) => [file.webkitRelativePath.slice(title.length + 1), copyOf(file)])),
  };
}
