import fs from 'node:fs';
import os from 'node:os';
import paths from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';
import { LAUNCH_OPTIONS } from '../../test/e2e/chromium.js';
import { settled } from './counts.js';
import { measureLeaks } from './leaks.js';
import { installProbe } from './probe.js';
import { measureEditing, measureOpening, measureViewing } from './work.js';

const USAGE = 'usage: npm run bench:browser -- [--leaks] BOARD...';
const ROOT = paths.join(import.meta.dirname, '..', '..');
const EXAMPLE = 'night-light.pcb';

/** `columns` maps each heading to its cells, by row. */
function printTable(corner, columns) {
  const cells = Object.values(columns);
  const rows = Object.keys(cells[0]).map((row) => [row, ...cells.map((column) => column[row])]);
  const headings = [corner, ...Object.keys(columns)];
  for (const row of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

/** Opens the example, and weighs every file of the build that the page asks for on the way. */
async function firstLoad(page, url) {
  const files = new Set();
  page.on('request', (request) => files.add(new URL(request.url()).pathname.slice(1) || 'index.html'));
  await page.goto(url);
  await page.waitForFunction(() => window.annular);
  await settled(page);
  const built = [...files].map((name) => paths.join(ROOT, 'dist/web', name)).filter((file) => fs.existsSync(file));
  const bytes = built.reduce((sum, file) => sum + gzipSync(fs.readFileSync(file)).length, 0);
  return `The first load is ${Math.round(bytes / 1000)} kB gzipped, in ${built.length} files.\n`;
}

async function measure(page, url, boards, leaks) {
  await page.addInitScript(installProbe, { trimmed: true });
  console.log(await firstLoad(page, url));
  if (leaks) return printTable(boards[0], await measureLeaks(page, boards[0], EXAMPLE));

  const columns = {};
  for (const board of boards) {
    const opening = await measureOpening(page, board);
    columns[board] = { ...opening, ...(await measureViewing(page)), ...(await measureEditing(page)) };
  }
  printTable('', columns);
  console.log('Triples are main-thread CPU time in ms: the median step, the 95th percentile, and the longest task.');
}

const { values, positionals } = parseArgs({ options: { leaks: { type: 'boolean' } }, allowPositionals: true });
if (!positionals.length) {
  console.error(USAGE);
  process.exit(2);
}

const folder = fs.mkdtempSync(paths.join(os.tmpdir(), 'annular-bench-'));
for (const file of [paths.join(ROOT, 'examples/night-light', EXAMPLE), ...positionals]) {
  fs.copyFileSync(file, paths.join(folder, paths.basename(file)));
}
const { module: servers } = await runnerImport(paths.join(ROOT, 'test/e2e/servers.ts'));
const server = await servers.serveWithAnnular(paths.join(folder, EXAMPLE));
let browser;
try {
  browser = await chromium.launch(LAUNCH_OPTIONS);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const boards = positionals.map((file) => paths.basename(file));
  await measure(page, server.url, boards, values.leaks);
} finally {
  await browser?.close();
  await server.stop();
  fs.rmSync(folder, { recursive: true });
}
