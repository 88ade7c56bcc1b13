import type { Files } from '../../formats/files.ts';
import { joinPath } from '../../formats/paths.ts';
import { InputError } from '../../language/input-error.ts';
import { browserPlace } from './browser-place.ts';
import { EXAMPLE_MOUNT, examplePlace } from './example.ts';
import type { Address, ConfirmOverwrite, Place } from './place.ts';
import type { Server } from './server.ts';
import { copyOf, folderTree, looseTree, type Tree } from './trees.ts';
import { type Witness, witness } from './witness.ts';

/**
 * All the places that files come from, as one set of paths. Each place is mounted at a path such as `/@example`, and
 * a relative path starts in the place of the open board.
 */
export interface Workspace extends Witness {
  /** Returns the path that the tree's files are under. */
  mount(title: string, tree: Tree): string;
  /** Makes relative paths start in the place that holds this file. */
  enter(file: string): void;
  /** The folder that a file chooser can show, if there is one. */
  browsable(): { readonly title: string; readonly root: string } | undefined;
  /** Whether files that are written beside this one go to a real folder, and are not downloaded. */
  isInFolder(file: string): boolean;
  addressOf(file: string): Promise<Address>;
  canReach(address: Address): boolean;
  /** The path of a file from an earlier visit. The browser may ask the user for permission. */
  reach(address: Address): Promise<string>;
  /** Tells of files that something else has changed. */
  onChange(listener: (file: string) => void): void;
  isSameFile(one: string, other: string): boolean;
}

const SERVER_MOUNT = '/@server';

function serverPlace({ folder, files, onChange }: Server): Place {
  return {
    title: folder,
    isFolder: true,
    files,
    onChange,
    addressOf: async (path) => ({ kind: 'server', place: folder, path }),
  };
}

async function treeAt(address: Exclude<Address, { kind: 'server' | 'example' }>): Promise<Tree> {
  if (address.kind === 'copy') return looseTree([[address.path, copyOf(new Blob([address.bytes.slice()]))]]);
  if ((await address.handle.requestPermission?.({ mode: 'readwrite' })) === 'denied')
    throw new InputError('the browser was not given permission to open it', { file: address.path });
  return address.kind === 'folder' ? folderTree(address.handle) : looseTree([[address.path, address.handle]]);
}

export function createWorkspace(server: Server | undefined, confirmOverwrite: ConfirmOverwrite): Workspace {
  const places = new Map<string, Place>();
  const listeners = new Set<(file: string) => void>();

  /** Relative in the current place, where users know files by those names. */
  const pathIn = (root: string, path: string): string => (root === current ? path : joinPath(root, path));

  function add(root: string, place: Place): string {
    places.set(root, place);
    place.onChange((path) => listeners.forEach((listener) => listener(pathIn(root, path))));
    return root;
  }

  function mount(title: string, tree: Tree): string {
    const stem = `/@${title.toLowerCase().replace(/[^\p{L}\p{N}.]+/gu, '-')}`;
    let root = stem;
    for (let count = 2; places.has(root) || root === SERVER_MOUNT; count++) root = `${stem}-${count}`;
    return add(root, browserPlace(title, tree, confirmOverwrite));
  }

  function locate(file: string): { root: string; place: Place; path: string } {
    const whole = joinPath(current, file);
    const root = whole.split('/', 2).join('/');
    const place = places.get(root);
    if (place) return { root, place, path: whole.slice(root.length + 1) || '.' };
    // The server decides what else it offers, such as the installed libraries.
    const served = places.get(SERVER_MOUNT);
    if (served && (current === SERVER_MOUNT || whole === file))
      return { root: SERVER_MOUNT, place: served, path: file };
    return { root: current, place: OUT_OF_REACH, path: file };
  }

  function inPlace<Result>(file: string, work: (files: Files, path: string) => Promise<Result>): Promise<Result> {
    const { place, path } = locate(file);
    return work(place.files, path);
  }

  add(EXAMPLE_MOUNT, examplePlace());
  let current = server ? add(SERVER_MOUNT, serverPlace(server)) : mount('Downloads', looseTree([]));

  const resolve = (file: string): string => joinPath(current, file);
  const routed: Files = {
    read: (file) => inPlace(file, (files, path) => files.read(path)),
    write: (file, bytes) => inPlace(file, (files, path) => files.write(path, bytes)),
    list: (folder) => inPlace(folder, (files, path) => files.list(path)),
    exists: (file) => inPlace(file, (files, path) => files.exists(path)),
    installed: server?.files.installed,
  };

  return {
    ...witness(routed, resolve, confirmOverwrite),
    mount,
    enter(file) {
      current = locate(file).root;
    },
    browsable() {
      const root = places.get(current)?.isFolder ? current : SERVER_MOUNT;
      const place = places.get(root);
      return place && { title: place.title, root: pathIn(root, '.') };
    },
    isInFolder: (file) => locate(file).place.isFolder,
    addressOf(file) {
      const { place, path } = locate(file);
      return place.addressOf(path);
    },
    canReach: (address) => address.kind !== 'server' || address.place === server?.folder,
    async reach(address) {
      if ('handle' in address || 'bytes' in address)
        return joinPath(mount(address.place, await treeAt(address)), address.path);
      return pathIn(address.kind === 'server' ? SERVER_MOUNT : EXAMPLE_MOUNT, address.path);
    },
    onChange: (listener) => void listeners.add(listener),
    isSameFile: (one, other) => resolve(one) === resolve(other),
  };
}

/** Stands for all that the user has not handed to the browser. */
const OUT_OF_REACH: Place = browserPlace(
  'Elsewhere',
  {
    find: async () => undefined,
    list: async () => undefined,
    place: (file) => Promise.reject(new InputError('this is outside the folder that was opened', { file })),
  },
  async () => false,
);
