// Steps that the other scripts share. They use only Node itself, since they run before anything is installed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import paths from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Keeps standard output for results: the editor's address, or the name of a package. */
const TO_STDERR = { stdio: ['ignore', process.stderr, process.stderr] };

/** Runs a program in the project's root, with its output shown. Returns whether it succeeded. */
export function attempt(program, words, options = {}) {
  return spawnSync(program, words, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** As `attempt`, but a failure ends the script. */
export function run(program, words, options) {
  if (attempt(program, words, options)) return;
  console.error(`Failed: ${[program, ...words].join(' ')}`);
  process.exit(1);
}

/** Goes through Node where it can, since on Windows `npm` is a batch file. */
export function npm(words, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) run(process.execPath, [script, ...words], options);
  else run('npm', words, options);
}

const modified = (file) => fs.statSync(paths.join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs the dependencies, unless they are newer than the lock file. */
export function installDependencies() {
  const installed = modified('node_modules/.package-lock.json');
  if (modified('node_modules/vite') && installed >= modified('package-lock.json')) return;
  console.error('Installing dependencies…');
  // Under `npm install --global` or `npm pack --dry-run`, those settings would reach this npm too.
  npm(['ci', '--prefer-offline', '--include=dev', '--global=false', '--dry-run=false', `--prefix=${ROOT}`], TO_STDERR);
}

export function build() {
  console.error('Building…');
  npm(['run', '--silent', '--global=false', 'build'], { stdio: ['ignore', 'ignore', process.stderr] });
}
