import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import paths from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { isInstalled, PATIENCE_S, race } from './processes.js';
import { printTable } from './table.js';

const USAGE = `usage: npm run bench -- [--side N] [--rounds N] [--no-peers] [--only check|edits] BOARD...
The first board is also measured as a panel of N × N copies.`;
const ROOT = paths.join(import.meta.dirname, '..');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    side: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '5' },
    only: { type: 'string' },
    'no-peers': { type: 'boolean' },
  },
});
const [side, rounds] = [values.side, values.rounds].map(Number);
if (!positionals.length || !(side >= 1 && rounds >= 1) || ![undefined, 'check', 'edits'].includes(values.only)) {
  console.error(USAGE);
  process.exit(2);
}

const peers = values['no-peers'] || values.only === 'edits' ? [] : ['pcb', 'pcb-rnd'].filter(isInstalled);
if (peers.includes('pcb') && !process.env.DISPLAY) {
  process.exit(spawnSync('xvfb-run', ['-a', ...process.argv], { stdio: 'inherit' }).status ?? 2);
}

async function loadEngine(folder) {
  const rolldownOptions = { output: { entryFileNames: 'engine.mjs' } };
  const options = { ssr: paths.join(ROOT, 'bench/engine.ts'), outDir: paths.join(folder, 'engine'), rolldownOptions };
  await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: options,
  });
  return import(pathToFileURL(paths.join(folder, 'engine/engine.mjs')));
}

const fixed = (number, digits, unit) => (Number.isFinite(number) ? `${number.toFixed(digits)}${unit}` : '–');
const describeRun = ({ seconds, cpu, megabytes, gaveUp }) =>
  gaveUp
    ? `over ${PATIENCE_S} s`
    : `${fixed(seconds, 2, ' s')} (${fixed(cpu, 2, ' s')}, ${fixed(megabytes, 0, ' MB')})`;

function benchCheck(engine, cases, folder) {
  const ours = [];
  const rows = cases.map(({ name, board, bytes }) => {
    fs.writeFileSync(paths.join(folder, 'board.pcb'), bytes ?? engine.writeLayout(board));
    const runs = [...race(['Annular', ...peers], 'board.pcb', folder, rounds).values()];
    ours.push(runs[0]);
    const ratio = runs[0].seconds / Math.min(...runs.slice(1).map(({ seconds }) => seconds));
    const objects = engine.allObjects(board).length.toLocaleString('en');
    return [name, objects, ...runs.map(describeRun), peers.length ? ratio.toFixed(3) : '–'];
  });
  printTable(['Board', 'Objects', 'Annular', ...peers, 'Against the faster peer'], rows);

  const growth = (figure) => fixed(ours.at(-1)[figure] / ours[0][figure], 1, ' times');
  console.log('Each cell is wall time, with CPU time and peak memory in brackets.');
  console.log(
    `${side * side} times the board takes ${growth('seconds')} the time and ${growth('megabytes')} the memory.\n`,
  );
}

function compareEdits(engine, title, single, panel) {
  const [small, large] = [single, panel].map(engine.measureEdits);
  const both = ({ median, p95 }, format) => [median, p95].map(format).join(' / ');
  const milliseconds = (time) => time.toFixed(2);
  const rows = Object.entries(small.edits).map(([name, cost]) => [
    name,
    both(cost, milliseconds),
    both(cost, (time) => fixed((100 * time) / small.full, 2, '%')),
    both(large.edits[name], milliseconds),
    both({ median: large.edits[name].median / cost.median, p95: large.edits[name].p95 / cost.p95 }, (ratio) =>
      ratio.toFixed(1),
    ),
  ]);
  const full = [
    'Full computation',
    small.full.toFixed(0),
    '',
    large.full.toFixed(0),
    (large.full / small.full).toFixed(1),
  ];
  printTable([title, 'Board, ms', 'Share of full', 'Panel, ms', 'Panel ÷ board'], [full, ...rows]);
}

function benchEdits(engine, { name, board }, panel) {
  compareEdits(engine, name, board, panel);
  const plane = engine.mainPlane(board);
  if (plane) {
    const [single, spanned] = [1, side].map((count) => engine.panelWithOnePlane(board, count, plane));
    compareEdits(engine, 'With one plane across all', single, spanned);
  }
  console.log('Pairs are the median and the 95th percentile, through to updated pours, rats and violations.\n');
}

const folder = fs.mkdtempSync(paths.join(os.tmpdir(), 'annular-bench-'));
try {
  const engine = await loadEngine(folder);
  const cases = positionals.map((file) => {
    const bytes = fs.readFileSync(paths.resolve(process.env.INIT_CWD ?? '.', file));
    return { name: paths.basename(file, '.pcb'), bytes, board: engine.readLayout(bytes, file).board };
  });
  const panel = engine.panelOf(cases[0].board, side);
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node.js ${process.versions.node}.\n`);
  if (values.only !== 'edits')
    benchCheck(engine, [...cases, { name: `${cases[0].name}, ${side} × ${side}`, board: panel }], folder);
  if (values.only !== 'check') benchEdits(engine, cases[0], panel);
} finally {
  fs.rmSync(folder, { recursive: true });
}
