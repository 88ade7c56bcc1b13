import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import paths from 'node:path';

const ANNULAR = paths.join(import.meta.dirname, '..', 'dist/cli/annular.js');
const GNU_TIME = '/usr/bin/time';
export const PATIENCE_S = 120;

const RATS = 'DeleteRats(AllRats)\nAddRats(AllRats)\n';

/** Each reads a board, finds its rats and checks its rules. pcb does that only with a display. */
const PROGRAMS = {
  Annular: (file) => ({ command: [process.execPath, ANNULAR, 'check', file, '--json'] }),
  pcb: (file) => ({ command: ['pcb', '--action-script', 'pcb.script', file] }),
  'pcb-rnd': (file) => ({ command: ['pcb-rnd', '--gui', 'batch', file], input: `${RATS}DRC(print)\nQuit(force)\n` }),
};

export const isInstalled = (program) => spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0;

/** Wall and CPU seconds and peak megabytes of one run. The last two need GNU time, and a run that ends in time. */
function runOnce(program, file, folder) {
  const { command, input = '' } = PROGRAMS[program](file);
  const usage = paths.join(folder, 'usage');
  const timed = fs.existsSync(GNU_TIME) ? [GNU_TIME, '-q', '-o', usage, '-f', '%U %S %M'] : [];
  const [first, ...rest] = [...timed, 'timeout', `${PATIENCE_S}`, ...command];
  fs.writeFileSync(paths.join(folder, 'pcb.script'), `${RATS}DRC()\nQuit(force)\n`);

  const start = performance.now();
  const env = { ...process.env, HOME: folder };
  const { status } = spawnSync(first, rest, { cwd: folder, env, input, stdio: ['pipe', 'ignore', 'ignore'] });
  const seconds = (performance.now() - start) / 1000;
  if (status === 124) return { seconds: PATIENCE_S, gaveUp: true };
  if (status !== 0 && !(program === 'Annular' && status === 1)) throw new Error(`${program} failed on ${file}`);
  if (!timed.length) return { seconds };
  const [user, system, kilobytes] = fs.readFileSync(usage, 'utf8').split(' ').map(Number);
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 };
}

/** The median run of each program. They take turns, and one that is slow runs only once. */
export function race(programs, file, folder, rounds) {
  const runs = new Map(programs.map((program) => [program, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [program, done] of runs) if (!(done[0]?.seconds > 30)) done.push(runOnce(program, file, folder));
  }
  const median = (done) => done.sort((a, b) => a.seconds - b.seconds)[done.length >> 1];
  return new Map([...runs].map(([program, done]) => [program, median(done)]));
}
