import type { Files, FolderEntry, Installed } from '../../formats/files.ts';
import { joinPath } from '../../formats/paths.ts';
import { CHANGED_ON_DISK, type FileChange, type RefusalBody, type Session } from '../../formats/server-protocol.ts';
import { InputError } from '../../language/input-error.ts';

/** The `annular` command that serves this page. Relative paths start in its folder. */
export interface Server extends Session {
  readonly files: Files;
  /** Hears of files that others write, in the served folder and in any that was listed or read from. */
  onChange(listener: (path: string) => void): () => void;
}

export interface ServerSetup {
  /** Asked before a save replaces a file that has changed on the disk since it was read. */
  confirmOverwrite(path: string): Promise<boolean>;
}

const FORBIDDEN = 403;

/** Resolves to nothing on a static host, where the page's address has no token. */
export async function connectServer(setup: ServerSetup, page: string = location.href): Promise<Server | undefined> {
  const token = new URL(page).searchParams.get('token');
  if (!token) return undefined;
  const address = (route: string, path = ''): URL =>
    new URL(`api/${route}?${new URLSearchParams({ token, path })}`, page);
  const session = await readJson<Session>(await send(address('session')));

  /** Each file's content as this page last read or wrote it, and as it last heard of it. */
  const known = new Map<string, string>();
  const heard = new Map<string, string>();
  const keyOf = (path: string): string => joinPath(session.folder, path);

  function remember(path: string, response: Response): void {
    for (const stamps of [known, heard]) stamps.set(keyOf(path), response.headers.get('ETag') ?? '');
  }

  /** What lies beyond the server's reach is simply not there, so that a search can go on. */
  async function lookUp<T>(route: string, path: string): Promise<T | undefined> {
    const response = await send(address(route, path), path);
    return response.status === FORBIDDEN ? undefined : ((await readJson<T | null>(response, path)) ?? undefined);
  }

  const files: Files = {
    async read(path) {
      const response = await accepted(await send(address('file', path), path), path);
      const bytes = new Uint8Array(await response.arrayBuffer());
      remember(path, response);
      return bytes;
    },
    async write(path, bytes) {
      const put = (stamp?: string): Promise<Response> =>
        send(address('file', path), path, {
          method: 'PUT',
          headers: stamp ? { 'If-Match': stamp } : {},
          body: bytes as BodyInit,
        });
      let response = await put(known.get(keyOf(path)));
      if (response.status === CHANGED_ON_DISK && (await setup.confirmOverwrite(path))) response = await put();
      remember(path, await accepted(response, path));
    },
    list: (folder) => lookUp<FolderEntry[]>('folder', folder),
    exists: async (path) => (await lookUp<boolean>('exists', path)) ?? false,
    installed: async () => readJson<Installed>(await send(address('installed'))),
  };

  const listeners = new Set<(path: string) => void>();
  let events: EventSource | undefined;

  function hear({ data }: MessageEvent<string>): void {
    const { path, stamp } = JSON.parse(data) as FileChange;
    if (heard.get(keyOf(path)) === stamp) return;
    heard.set(keyOf(path), stamp);
    for (const listener of listeners) listener(path);
  }

  function onChange(listener: (path: string) => void): () => void {
    events ??= Object.assign(new EventSource(address('changes')), { onmessage: hear });
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  return { ...session, files, onChange };
}

async function send(address: URL, file?: string, request?: RequestInit): Promise<Response> {
  try {
    return await fetch(address, request);
  } catch {
    throw new InputError('the annular server has stopped. Your work is still in this page', { file });
  }
}

async function accepted(response: Response, file?: string): Promise<Response> {
  if (response.ok) return response;
  const refusal = (await response.json().catch(() => undefined)) as RefusalBody | undefined;
  throw new InputError(refusal?.reason ?? `the server answered with status ${response.status}`, { file });
}

const readJson = async <T>(response: Response, file?: string): Promise<T> => (await accepted(response, file)).json();
