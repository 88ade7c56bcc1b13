// `npm run test:package`: installs Annular outside the checkout, from `npm pack` and from a git URL, and uses it.
// The git URL installs the last commit, not the working tree.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import paths from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, ROOT, run } from './steps.js';

const BOARD = 'night-light.pcb';
const RATS = 6;

/** JavaScript that is also TypeScript. The types are real only if the marked line is an error. */
const API_PROGRAM = `
import { InputError, openLayout } from 'annular';
import { diskFiles } from 'annular/node';

const layout = openLayout(await diskFiles.read('${BOARD}'), { files: diskFiles });
await layout.run('AddRats(AllRats)');
const { rats } = await layout.check();
if (rats.length !== ${RATS} || layout.objects('rat').length !== ${RATS}) throw new Error('the rats are wrong');
if (!((await diskFiles.read('absent').catch((error) => error)) instanceof InputError)) throw new Error('two classes');
// @ts-expect-error
void layout.objects('line')[0].drill;
`;

const scratch = fs.mkdtempSync(paths.join(os.tmpdir(), 'annular-package-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

function newProject(name) {
  const cwd = paths.join(scratch, name);
  fs.cpSync(paths.join(ROOT, 'examples', 'night-light'), cwd, { recursive: true });
  fs.writeFileSync(paths.join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  return cwd;
}

async function tryCommand(annular, cwd) {
  const check = spawnSync(annular, ['check', BOARD, '--json'], { cwd, encoding: 'utf8' });
  assert.equal(check.status, 1, check.stderr);
  assert.equal(JSON.parse(check.stdout).rats.length, RATS);

  run(annular, ['-x', 'gerber', BOARD], { cwd });
  assert.match(fs.readFileSync(paths.join(cwd, 'night-light.top.gbr'), 'utf8'), /M02\*/);

  const server = spawn(annular, [BOARD, '--port', '0', '--no-open'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const url = String(line).trim();
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
    assert.equal((await fetch(new URL(script, url))).status, 200);
  } finally {
    server.kill();
  }
}

function tryApi(cwd) {
  for (const name of ['use.js', 'use.ts']) fs.writeFileSync(paths.join(cwd, name), API_PROGRAM);
  run(process.execPath, ['use.js'], { cwd });
  const tsc = paths.join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  run(process.execPath, [tsc, '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'], { cwd });
}

npm(['pack', '--silent', '--pack-destination', scratch]);
const tarball = paths.join(scratch, fs.readdirSync(scratch)[0]);

const local = newProject('local');
npm(['install', `--prefix=${local}`, tarball], { cwd: local });
await tryCommand(paths.join(local, 'node_modules', '.bin', 'annular'), local);
tryApi(local);
console.log('Installed from npm pack: it checks, exports and serves, and its API runs and has types.');

// Global is the harder way to install a git URL. Its packages go to lib/node_modules.
const prefix = paths.join(scratch, 'global');
const lib = newProject('global/lib');
npm(['install', '--global', '--prefer-offline', `--prefix=${prefix}`, `git+${pathToFileURL(ROOT)}`], { cwd: scratch });
await tryCommand(paths.join(prefix, 'bin', 'annular'), lib);
tryApi(lib);
console.log('Installed from a git URL: the same.');
