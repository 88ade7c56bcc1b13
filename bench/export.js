// Times `annular -x gerber` beside pcb's, in turns, and fails unless it takes no longer on every board.
// Usage, after `npm run build`: node bench/export.js BOARD...
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = 21;
const ANNULAR = fileURLToPath(new URL('../dist/cli/annular.js', import.meta.url));

const boards = process.argv.slice(2);
if (!boards.length) {
  console.error('usage: node bench/export.js BOARD...');
  process.exit(2);
}

/** The seconds of a whole process, on the clock and on all processors together. */
function timed(command, board) {
  const folder = fs.mkdtempSync(join(os.tmpdir(), 'annular-bench-'));
  const args = [...command, '-x', 'gerber', '--gerberfile', 'out', resolve(board)];
  const script = 'TIMEFORMAT="%R %U %S"; time "$@" >/dev/null 2>&1';
  const env = { ...process.env, LC_ALL: 'C' };
  const { status, stderr } = spawnSync('bash', ['-c', script, 'bash', ...args], { cwd: folder, env, encoding: 'utf8' });
  fs.rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(`${args.join(' ')} failed`);
  const [clock, user, system] = stderr.trim().split(' ').map(Number);
  return { clock, cpu: user + system };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

for (const board of boards) {
  const rounds = Array.from({ length: ROUNDS }, () => [
    timed([process.execPath, ANNULAR], board),
    timed(['pcb'], board),
  ]);
  for (const measure of ['clock', 'cpu']) {
    const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side][measure])));
    const ratio = (ours / theirs).toFixed(2);
    console.log(
      `${basename(board)}, ${measure}: annular ${ours.toFixed(2)} s, pcb ${theirs.toFixed(2)} s, ratio ${ratio}`,
    );
    if (measure === 'clock' && ours > theirs) process.exitCode = 1;
  }
}
