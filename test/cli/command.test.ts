import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import paths from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { scratch, textOf } from './scratch.ts';

const EXAMPLE = textOf('examples/night-light/night-light.pcb');
const CLEAN = 'PCB["" 10mm 10mm] Groups("1,c:2,s")\n';
const SAVE = ['run', 'a.pcb', '--action-string', 'AddRats(AllRats) Save(Layout)'];

const dist = fs.mkdtempSync(paths.join(os.tmpdir(), 'annular-cli-'));
const ANNULAR = paths.join(dist, 'cli', 'annular.js');

beforeAll(async () => {
  await build({ mode: 'cli', logLevel: 'error', build: { outDir: paths.dirname(ANNULAR) } });
  fs.mkdirSync(paths.join(dist, 'web'));
  fs.writeFileSync(paths.join(dist, 'web', 'index.html'), 'the page');
  fs.writeFileSync(paths.join(dist, 'package.json'), '{ "type": "module" }');
});
afterAll(() => fs.rmSync(dist, { recursive: true }));

const annular = (at, ...words) => spawnSync(process.execPath, [ANNULAR, ...words], { cwd: at(), encoding: 'utf8' });

/** Starts a server, and resolves to its session. */
async function serve(at, ...words) {
  const server = spawn(process.execPath, [ANNULAR, ...words, '--port', '0', '--no-open'], { cwd: at() });
  onTestFinished(() => void server.kill());
  const url = new URL(String(await once(server.stdout, 'data')).trim());
  return { url, session: await (await fetch(new URL(`api/session${url.search}`, url))).json() };
}

test('--version', () => {
  expect(annular(scratch(), '--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

describe('check', () => {
  test('exits with 0 on a clean board, whatever its name', () => {
    expect(annular(scratch({ 'my плата.PCB': CLEAN }), 'check', 'my плата.PCB')).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('exits with 1 on a finding, and takes another netlist', () => {
    const at = scratch({ 'a.pcb': EXAMPLE, 'a.net': 'N U9-1 R1-1\n' });
    const { status, stdout } = annular(at, 'check', 'a.pcb', '--json', '--netlist', 'a.net');
    expect([status, JSON.parse(stdout).missing]).toEqual([1, [{ net: 'N', pin: 'U9-1' }]]);
  });

  test('keeps its status when nobody reads its output', async () => {
    const child = spawn(process.execPath, [ANNULAR, 'check', 'a.pcb'], { cwd: scratch({ 'a.pcb': CLEAN })() });
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});

describe('run', () => {
  test('runs strings and scripts in order, and writes only what they save', () => {
    const at = scratch({ 'a.pcb': EXAMPLE, 'save.script': Buffer.from('\ufeffSaveTo(LayoutAs,b.pcb)\r\n', 'utf16le') });
    annular(at, 'run', 'a.pcb', '--action-string', 'AddRats(AllRats)', '--action-script', 'save.script');
    expect([textOf(at('a.pcb')), textOf(at('b.pcb')).match(/^Rat/gm).length]).toEqual([EXAMPLE, 6]);
  });

  test('takes the bare unit', () => {
    const at = scratch({ 'a.pcb': CLEAN });
    const actions = 'Mode(Via) Crosshair(20000,10000) Mode(Notify) Save(Layout)';
    annular(at, 'run', 'a.pcb', '--bare-unit', 'cmil', '--action-string', actions);
    expect(textOf(at('a.pcb'))).toContain('Via[200.00mil 100.00mil');
  });
});

test.each([
  ['check .', '.: cannot read: this is a folder, not a file'],
  ['check absent.pcb', 'absent.pcb: cannot read: there is no such file'],
  ['check cut.pcb', 'cut.pcb:1:13: the file is cut short'],
  ['check a.pcb --netlist empty.net', 'empty.net: the file holds no nets'],
  ['check a.pcb --jsno', 'Did you mean --json?'],
  ['run a.pcb --action-script bad.script', 'bad.script:2:3: unknown action Nonsense'],
  ['run a.pcb --action-script self.script', 'does one run itself?'],
  ['cut.pcb --no-open', 'cut.pcb:1:13: the file is cut short'],
  ['a.pcb --port 99999', 'A port is from 0 to 65535'],
])('`annular %s` exits with 2 and says why', (line, message) => {
  const at = scratch({
    'a.pcb': CLEAN,
    'cut.pcb': CLEAN.slice(0, 12),
    'empty.net': '',
    'bad.script': '\n  Nonsense()',
    'self.script': 'ExecuteFile(self.script)',
  });
  const { status, stdout, stderr } = annular(at, ...line.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each(['-x svg --outfile link a.pcb', 'netlist -g PCB -o ./a.sch a.sch'])(
  '`annular %s` spares its input',
  (line) => {
    const at = scratch({ 'a.pcb': CLEAN, 'a.sch': 'v 20130925 2\n' });
    fs.symlinkSync('a.pcb', at('link'));
    const { status, stderr } = annular(at, ...line.split(' '));
    expect([status, textOf(at('a.pcb')), textOf(at('a.sch'))]).toEqual([2, CLEAN, 'v 20130925 2\n']);
    expect(stderr).toContain('the output would replace the input');
  },
);

describe('serving', () => {
  test("finds a project's board, and refuses a port that is taken", async () => {
    const at = scratch({ 'project/pcb/a.pcb': CLEAN });
    const { url, session } = await serve(at, 'project');
    expect(session).toEqual({ folder: at('project'), board: 'pcb/a.pcb' });
    expect(await (await fetch(url)).text()).toBe('the page');
    expect(annular(at, '--port', url.port, '--no-open').stderr).toContain('it is in use');
  });

  test('does not follow a link out of a folder to a board that it merely found', async () => {
    const at = scratch({ 'secret.pcb': CLEAN, 'project/notes': '' });
    fs.symlinkSync('../secret.pcb', at('project/a.pcb'));
    const { url } = await serve(at, 'project');
    expect((await fetch(new URL(`api/file${url.search}&path=a.pcb`, url))).status).toBe(403);
  });
});

describe.skipIf(process.platform === 'win32')('a save leaves the old file whole', () => {
  test('when the process is killed halfway through writing', () => {
    const killer = `
      const fs = require('node:fs');
      fs.writeFileSync = (handle, bytes) => {
        fs.writeSync(handle, bytes, 0, bytes.length >> 1);
        process.kill(process.pid, 'SIGKILL');
      };`;
    const at = scratch({ 'a.pcb': EXAMPLE, 'killer.cjs': killer });
    const { signal } = spawnSync(process.execPath, ['--require', './killer.cjs', ANNULAR, ...SAVE], { cwd: at() });
    expect([signal, textOf(at('a.pcb'))]).toEqual(['SIGKILL', EXAMPLE]);
  });

  test('when the system stops the file from growing', () => {
    const at = scratch({ 'a.pcb': EXAMPLE });
    const limited = ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, ANNULAR, ...SAVE];
    const { status, stderr } = spawnSync('sh', limited, { cwd: at(), encoding: 'utf8' });
    expect([status, textOf(at('a.pcb')), fs.readdirSync(at())]).toEqual([2, EXAMPLE, ['a.pcb']]);
    expect(stderr).toContain('a.pcb: cannot write: the file would be larger than the system allows');
  });
});

test('says when a recording was never stopped', () => {
  const run = (text) => annular(scratch({ 'a.pcb': CLEAN }), 'run', 'a.pcb', '--action-string', text).stderr;
  expect(run('Record(Start,a.script)')).toContain('without Record(Stop)');
  expect(run('Record(Start,a.script) Record(Stop)')).not.toContain('without Record(Stop)');
});
