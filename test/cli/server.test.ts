import fs from 'node:fs';
import http from 'node:http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from '../../src/cli/server/server.ts';
import { connectServer } from '../../src/ui/files/server.ts';
import { scratch, textOf } from './scratch.ts';

const bytes = (text) => Buffer.from(text);

async function serve({ board = 'a.pcb', prepare = (_at) => {} } = {}) {
  const at = scratch({
    'project/a.pcb': 'board',
    'project/.git/config': 'git',
    'project-2/secret': 'secret',
    'library/r.fp': 'footprint',
    'page/index.html': 'page',
    'my.keymap': 'keys',
  });
  prepare(at);
  const server = await startServer({
    session: { folder: at('project'), board, resources: at('my.keymap') },
    installed: { footprints: [at('library')], symbols: [], settings: [] },
    namedBoard: at('project', board),
    pageFolder: at('page'),
    port: 0,
  });
  onTestFinished(() => server.close());
  const { port, search } = new URL(server.url);
  const confirmOverwrite = vi.fn(async () => false);
  const { files } = await connectServer({ confirmOverwrite }, server.url);
  const request = (path, options = {}) => http.request({ host: '127.0.0.1', port, path, agent: false, ...options });
  const ask = (path, options = {}) => new Promise((resolve) => request(path, options).on('response', resolve).end());
  const status = async (path, options = {}) => (await ask(path, options)).resume().statusCode;
  return { at, server, files, confirmOverwrite, token: search, request, ask, status };
}

describe('guards', () => {
  test('the page and every route want the token', async () => {
    const { status, token } = await serve();
    for (const route of ['/', '/index.html', '/api/session', '/api/installed']) {
      expect([await status(route), await status(`${route}?token=guess`), await status(route + token)]).toEqual([
        403, 403, 200,
      ]);
    }
    expect(await status('/api/file?path=a.pcb', { method: 'PUT' })).toBe(403);
  });

  test.each([
    { host: 'elsewhere.test' },
    { host: 'localhost.elsewhere.test' },
    { origin: 'http://elsewhere.test' },
    { origin: 'null' },
  ])('the header %j is refused', async (headers) => {
    const { status, token } = await serve();
    expect(await status(`/api/session${token}`, { headers })).toBe(403);
  });

  test('the page has a security policy, and only its own files are served', async () => {
    const { ask, status, token } = await serve();
    expect((await ask(`/${token}`)).headers['content-security-policy']).toContain("default-src 'self'");
    for (const route of ['/../my.keymap', '/%2e%2e/my.keymap', '/..%2fmy.keymap'])
      expect(await status(route)).toBe(404);
  });

  test('no path or link leaves the folder', async () => {
    const { at, files } = await serve();
    fs.symlinkSync(at('project-2/secret'), at('project/file-link'));
    fs.symlinkSync(at('project-2'), at('project/folder-link'));
    fs.symlinkSync('../project-2/new', at('project/dangling'));
    const ways = [
      '../project-2/secret',
      at('project-2/secret'),
      'file-link',
      'folder-link/secret',
      'folder-link/new',
      'dangling',
    ];
    for (const path of ways) {
      await expect(files.read(path)).rejects.toThrow('outside the folder');
      await expect(files.write(path, bytes('x'))).rejects.toThrow('outside the folder');
      expect(await files.exists(path)).toBe(false);
    }
    expect([await files.list('..'), await files.list('folder-link')]).toEqual([undefined, undefined]);
    expect([fs.readdirSync(at('project-2')), textOf(at('project-2/secret'))]).toEqual([['secret'], 'secret']);
  });

  test('libraries, the resource file and .git can be read but not written', async () => {
    const { at, files } = await serve();
    expect(await files.list((await files.installed()).footprints[0])).toEqual([{ name: 'r.fp', kind: 'file' }]);
    for (const path of [at('library/r.fp'), at('my.keymap'), at('project/.git/config')]) {
      expect(Buffer.from(await files.read(path))).toEqual(fs.readFileSync(path));
      await expect(files.write(path, bytes('x'))).rejects.toThrow(/outside the folder|\.git/);
    }
  });

  test('the board that was named may be a link to anywhere', async () => {
    const prepare = (at) => fs.symlinkSync(at('project-2/secret'), at('project/b.pcb'));
    const { at, files } = await serve({ board: 'b.pcb', prepare });
    await files.write('b.pcb', bytes('saved'));
    expect(textOf(at('project-2/secret'))).toBe('saved');
  });

  test('a body over the limit is refused before it is sent', async () => {
    const { status, token } = await serve();
    const headers = { 'content-length': 2 ** 30 };
    expect(await status(`/api/file${token}&path=a.pcb`, { method: 'PUT', headers })).toBe(400);
  });
});

describe('files', () => {
  test('any name is read and written, and a failure names its cause', async () => {
    const { files } = await serve();
    await files.write('плата #1 & 100%.PCB', bytes('é'));
    expect(Buffer.from(await files.read('плата #1 & 100%.PCB')).toString()).toBe('é');
    await expect(files.read('b.pcb')).rejects.toThrow('b.pcb: cannot read: there is no such file');
    await expect(files.read('.git')).rejects.toThrow('.git: cannot read: this is a folder');
  });

  test('a file that changed on the disk is replaced only with consent', async () => {
    const { at, files, confirmOverwrite } = await serve();
    await files.read('a.pcb');
    await files.write('a.pcb', bytes('first'));
    fs.writeFileSync(at('project/a.pcb'), 'theirs');
    await expect(files.write('./a.pcb', bytes('ours'))).rejects.toThrow('changed on the disk');
    expect(textOf(at('project/a.pcb'))).toBe('theirs');
    confirmOverwrite.mockResolvedValue(true);
    await files.write('a.pcb', bytes('ours'));
    expect(textOf(at('project/a.pcb'))).toBe('ours');
  });

  test('a save that breaks off, or finds the server stopped, leaves the old file', async () => {
    const { at, files, server, request, token } = await serve();
    const headers = { 'content-length': 100, expect: '100-continue' };
    const half = request(`/api/file${token}&path=a.pcb`, { method: 'PUT', headers });
    await new Promise((resolve) =>
      half.on('error', resolve).on('continue', () => half.write('half', () => half.destroy())),
    );
    expect(Buffer.from(await files.read('a.pcb')).toString()).toBe('board');
    server.close();
    await expect(files.write('a.pcb', bytes('x'))).rejects.toThrow('a.pcb: the annular server has stopped');
    expect(textOf(at('project/a.pcb'))).toBe('board');
  });

  test('a change on the disk is announced', async () => {
    const { at, ask, token } = await serve();
    const events = await ask(`/api/changes${token}`);
    fs.writeFileSync(at('project/a.sch'), 'schematic');
    for await (const event of events) return expect(String(event)).toMatch(/^data: {"path":"a.sch","stamp":/);
    expect.unreachable();
  });
});
