// pcb, gerbv, Ghostscript and Poppler must read in Annular's files the board that pcb would have made.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { PNG } from 'pdf-lib/cjs/utils/png.js';
import { describe, expect, it } from 'vitest';
import { readLayout } from '../../src/formats/layout/read.ts';
import { scratch, textOf } from '../cli/scratch.ts';
import { exported, records, SAMPLER } from '../fabrication/sampler.ts';

const EXAMPLE = textOf('examples/night-light/night-light.pcb');
const BOARDS = Object.entries({ sampler: SAMPLER, example: EXAMPLE });

/** Runs a program that must succeed without a word of complaint. */
function quietly(at, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: at(), maxBuffer: 1 << 28 });
  expect({ status, stderr: String(stderr) }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

/** A folder with what pcb writes. */
function byPcb(layout, ...args) {
  const at = scratch({ 'b.pcb': layout });
  expect(spawnSync('pcb', ['-x', ...args, 'b.pcb'], { cwd: at(), env: { ...process.env, HOME: at() } }).status).toBe(0);
  fs.rmSync(at('b.pcb'));
  return at;
}

const byAnnular = async (...args) => scratch(await exported(...args));
const filesIn = (at) => fs.readdirSync(at()).sort();

/** The pixels of a binary PGM picture, true where they are light. */
function lightPixels(pgm) {
  const [header, width] = /^P5\s(?:#.*\n)*(\d+)\s\d+\s255\s/.exec(pgm.toString('latin1', 0, 200));
  return { width: Number(width), light: Array.from(pgm.subarray(header.length), (grey) => grey > 127) };
}

/** How many pixels lie in a patch of 3 × 3 where two pictures differ. */
function patchPixels(one, other) {
  expect([other.width, other.light.length]).toEqual([one.width, one.light.length]);
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => dy * one.width + dx));
  const differs = (at) => one.light[at] !== other.light[at];
  return one.light.filter((_, at) => differs(at) && around.every((step) => differs(at + step))).length;
}

/** The sampler's 2 × 1.5 inches at 400 dpi, as gerbv draws a file. */
function plotted(at, file) {
  const view = ['-D', '400', '-B', '0', '-O', '0x0', '-W', '2x1.5', '-b', '#000000', '-f', '#FFFFFFFF'];
  quietly(at, 'gerbv', '-x', 'png', ...view, '-o', 'plot.png', file);
  return decoded(at('plot.png'));
}

/** pdf-lib reads PNG in order to embed it, and is no part of the writer that is tested. */
function decoded(path) {
  const { width, rgbChannel } = PNG.load(Uint8Array.from(fs.readFileSync(path)));
  return { width, light: Array.from({ length: rgbChannel.length / 3 }, (_, at) => rgbChannel[at * 3] > 127) };
}

function drillHits(text) {
  const diameters = new Map([...text.matchAll(/^(T\d+)C([\d.]+)/gm)].map(([, tool, diameter]) => [tool, diameter]));
  let tool;
  const hits = text.split(/\r?\n/).flatMap((line) => {
    if (diameters.has(line)) tool = line;
    return line.startsWith('X') ? `${diameters.get(tool)} ${line}` : [];
  });
  return hits.sort();
}

describe('Gerber', () => {
  it.each([[[]], [['--metric', '--copy-outline', 'all']]])("plots as pcb's does, with %j", async (options) => {
    const theirs = byPcb(SAMPLER, 'gerber', '--copy-outline', options.at(-1) ?? 'none');
    const ours = await byAnnular(SAMPLER, 'gerber', ...options);
    const files = filesIn(theirs).filter((file) => file !== 'b.fab.gbr');
    expect(files).toHaveLength(15);
    expect(files.filter((file) => patchPixels(plotted(theirs, file), plotted(ours, file)))).toEqual([]);
  });

  it.each(['fixed', 'single', 'first', 'eagle', 'hackvana', 'oshpark'])("has pcb's %s names", async (style) => {
    const layout = SAMPLER.replace(/ 16mil \d \d /g, ' 16mil ');
    const options = ['gerber', '--name-style', style];
    expect(filesIn(await byAnnular(layout, ...options))).toEqual(filesIn(byPcb(layout, ...options)));
  });

  it("has pcb's files with --all-layers", async () => {
    const options = ['gerber', '--all-layers'];
    expect(filesIn(await byAnnular(EXAMPLE, ...options))).toEqual(filesIn(byPcb(EXAMPLE, ...options)));
  });
});

describe.each(BOARDS)('%s', (_, layout) => {
  it.each([[[]], [['--metric']]])("has pcb's drill hits, with %j", async (options) => {
    const hits = (at) =>
      filesIn(at).flatMap((file) => (file.endsWith('.cnc') ? [file, drillHits(textOf(at(file)))] : []));
    const theirs = hits(byPcb(layout, 'gerber', ...options));
    expect(theirs[1].length).toBeGreaterThan(0);
    expect(hits(await byAnnular(layout, 'gerber', ...options))).toEqual(theirs);
  });

  it.each(['mil', 'mm'])("has pcb's parts list and positions in %s", async (unit) => {
    const lists = (at) => ['b.bom', 'b.xy'].map((file) => records(textOf(at(file))));
    expect(lists(await byAnnular(layout, 'bom', '--xy-unit', unit))).toEqual(
      lists(byPcb(layout, 'bom', '--xy-unit', unit)),
    );
  });

  it('is read by gerbv without a warning', async () => {
    const at = await byAnnular(layout, 'gerber', 'name-style=posix', 'all-layers');
    quietly(at, 'gerbv', '-x', 'png', '-o', 'all.png', ...filesIn(at));
  });
});

describe('prints and pictures', () => {
  const GHOSTSCRIPT = ['-q', '-dSAFER', '-dBATCH', '-dNOPAUSE', '-sDEVICE=pgmraw', '-r400', '-o', '-'];
  const BARE = ['no-align-marks', 'no-outline', 'no-show-legend', 'no-drill-copper', 'ps-invert', 'media=2000x1500'];
  const top = async () => plotted(await byAnnular(SAMPLER, 'gerber'), 'b.top.gbr');
  const negative = ({ width, light }) => ({ width, light: light.map((pixel) => !pixel) });
  const INKED = BARE.filter((option) => option !== 'ps-invert');

  it('PostScript is true to scale', async () => {
    const at = await byAnnular(SAMPLER, 'ps', ...INKED, 'multi-file');
    expect(patchPixels(await top(), negative(lightPixels(quietly(at, 'gs', ...GHOSTSCRIPT, 'b.top.ps'))))).toBe(0);
  });

  it('PDF is true to scale, and inverts', async () => {
    const at = await byAnnular(SAMPLER, 'pdf', ...BARE);
    const page = quietly(at, 'pdftoppm', '-gray', '-r', '400', '-f', '1', '-l', '1', 'b.pdf');
    expect(patchPixels(await top(), lightPixels(page))).toBe(0);
  });

  it('PNG and EPS show the same copper', async () => {
    const view = ['layer-stack=top,pins,vias', 'monochrome', 'fill-holes'];
    const at = scratch({
      ...(await exported(SAMPLER, 'png', 'dpi=400', ...view)),
      ...(await exported(SAMPLER, 'eps', ...view)),
    });
    const copper = negative(await top());
    expect(patchPixels(copper, decoded(at('b.png')))).toBe(0);
    expect(patchPixels(copper, lightPixels(quietly(at, 'gs', '-dEPSCrop', ...GHOSTSCRIPT, 'b.eps')))).toBe(0);
  });

  it('no name breaks a file', async () => {
    const name = ') quit (*%\\ "\' <a>&\n%%EOF\nM02*';
    const { board } = readLayout(SAMPLER, 'b.pcb');
    const pages = board.pages.map((page) =>
      page.map((object) => (object.kind === 'element' ? { ...object, name } : object)),
    );
    const named = { ...board, name, pages, layers: board.layers.map((layer) => ({ ...layer, name })) };

    const plots = await byAnnular(named, 'gerber', `fab-author=${name}`);
    quietly(plots, 'gerbv', '-x', 'png', '-o', 'all.png', ...filesIn(plots));
    const at = scratch({ ...(await exported(named, 'ps')), ...(await exported(named, 'pdf')) });
    const legends = (text) => String(text).match(/quit/g).length;
    const inPostScript = legends(quietly(at, 'gs', '-q', '-dSAFER', '-sDEVICE=txtwrite', '-o', '-', 'b.ps'));
    expect(inPostScript).toBeGreaterThanOrEqual(19);
    expect(legends(quietly(at, 'pdftotext', '-nopgbrk', 'b.pdf', '-'))).toBeGreaterThanOrEqual(19);
    expect((await exported(named, 'svg'))['b.svg']).toContain(
      '<title>) quit (*%\\ &#34;&#39; &#60;a&#62;&#38; %%EOF M02*</title>',
    );
  });
});
