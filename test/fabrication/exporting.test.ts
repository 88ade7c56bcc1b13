import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { runExport } from '../../src/cli/export.ts';
import { EXPORTERS } from '../../src/fabrication/exporters.ts';
import { scratch, textOf } from '../cli/scratch.ts';
import { fakeScreen, open } from '../support/open.ts';
import { exported, jobFor, SAMPLER, small } from './sampler.ts';

describe.each(EXPORTERS.map(({ name }) => name))('%s', (format) => {
  it('gives the same bytes at another time', async () => {
    const first = await exported(SAMPLER, format);
    vi.setSystemTime('2041-07-01T03:04:05Z');
    const second = await exported(SAMPLER, format).finally(() => vi.useRealTimers());
    const bytes = (files) =>
      Object.entries(files).map(([path, content]) => [path, Buffer.from(content).toString('latin1')]);
    expect(bytes(second)).toEqual(bytes(first));
  });

  it('takes an empty board', async () => {
    const contents = Object.values(await exported('PCB["" 1000mil 1000mil]', format));
    expect(contents.length).toBeGreaterThan(0);
    expect(contents.filter((content) => typeof content === 'string').join()).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe('the zip', () => {
  const entries = async (source) => Object.keys(unzipSync((await exported(source, 'zip'))['b.zip']));

  it('always holds an outline and both masks', async () => {
    expect(await entries(small('Via[500mil 500mil 40mil 0 0 20mil "" ""]'))).toEqual([
      ...['b.top.gbr', 'b.bottom.gbr', 'b.topmask.gbr', 'b.bottommask.gbr', 'b.plated-drill.cnc', 'b.fab.gbr'],
      ...['b.outline.gbr', 'b.ipc', 'assembly/b.bom.csv', 'assembly/b.xy.csv'],
    ]);
  });

  it('keeps copper whose name only sounds like an outline', async () => {
    expect(await entries(small('Layer(3 "inner_routes") (Line[0 0 9mil 9mil 9mil 0 ""])'))).toContain('b.group2.gbr');
  });

  it('leaves out a layer of notes, and says so', async () => {
    const job = jobFor(small('Layer(3 "ideas" "notes") (Line[0 0 9mil 9mil 9mil 0 ""])'));
    expect(await entries(job)).not.toContain('b.group2.gbr');
    expect(job.warnings).toContainEqual(expect.stringContaining('ideas'));
  });
});

describe('Export() and Print()', () => {
  it.each([
    'Export(gerber,out,metric)',
    'Export(Gerber,gerberfile=out,metric=true)',
    'Export(gerber,--metric,--gerberfile,out)',
  ])('%s writes metric plots', async (text) => {
    const editor = open(SAMPLER);
    await editor.run(text);
    expect(editor.files.text('out.top.gbr')).toContain('%MOMM*%');
  });

  it.each([
    ['Export(gerber,out,metrc)', 'unknown option --metrc for the gerber exporter; did you mean --metric?'],
    ['Export(gerber,name-style=odd)', 'must be one of fixed'],
    ['Export(gerber,--gerberfile)', 'needs a value'],
    ['Export(png,dpi=many)', 'must be a number'],
    ['Export(png,format=GIF)', 'not built'],
    ['Export(ps,|lpr)', 'never piped'],
    ['Export(gcode)', 'not built'],
    ['Export(gerbr)', 'did you mean gerber?'],
    ['Print()', 'no screen'],
  ])('%s fails', async (text, message) => {
    await expect(open(SAMPLER).run(text)).rejects.toThrow(message);
  });

  it('warns of what is wrong before it writes the zip', async () => {
    const editor = open(SAMPLER.replace(/Line\[500mil 300mil.*/, ''));
    await editor.run('Export(zip)');
    expect(editor.messages.at(0)).toBe('1 rat is not routed.');
    expect(editor.messages.at(-1)).toBe('Wrote board.zip');
  });

  it('warns of a hole through a track', async () => {
    const track = 'Layer(1 "top") (Line[100mil 500mil 900mil 500mil 10mil 0 ""])';
    const editor = open(small(`Via[500mil 500mil 60mil 0 70mil 60mil "" "hole"] ${track}`));
    await editor.run('Export(zip)');
    expect(editor.messages).toContain('1 warning: Hole through copper.');
  });

  it('counts the lesser warnings', async () => {
    const editor = open(small('Via[500mil 500mil 60mil 20mil 0 30mil "" "thermal(0X)"]'));
    await editor.run('Export(zip)');
    expect(editor.messages).toEqual([
      'Lesser design rule warnings, which DRC() lists: 1.',
      "No outline is drawn, so the board is cut to the layout's area: 25.4 mm by 25.4 mm.",
      'Wrote board.zip',
    ]);
  });

  it('prints on the paper of the media resource, unless it is told another', async () => {
    const editor = open(SAMPLER);
    await editor.run('SetResource(media,legal) Export(ps) Export(ps,a5.ps,media=A5)');
    expect(editor.files.text('board.ps')).toContain('/PageSize [612 1008]');
    expect(editor.files.text('a5.ps')).toContain('/PageSize [419.53 595.28]');
  });

  it.each(['board.pcb', './x/../board.pcb', 'other.PCB', 'part.fp'])('does not replace the design %s', async (path) => {
    const editor = open(SAMPLER);
    await editor.run(`SaveTo(LayoutAs,other.PCB) SaveTo(LayoutAs,part.fp) SaveTo(LayoutAs,board.pcb)`);
    await expect(editor.run(`Export(bom,xyfile=${path})`)).rejects.toThrow('would replace this design');
    expect(await editor.files.exists('board.bom')).toBe(false);
  });

  it('does not write two outputs to one name', async () => {
    await expect(open(SAMPLER).run('Export(bom,same,xyfile=./same)')).rejects.toThrow('two outputs have this name');
    await expect(open(SAMPLER).run('Export(bom,/dev/shm/a,xyfile=/dev/shm/a)')).rejects.toThrow('two outputs');
    await expect(open(SAMPLER).run('Export(bom,/dev/null,xyfile=/dev/null)')).resolves.not.toThrow();
  });

  it('opens the dialog', async () => {
    const screen = fakeScreen();
    await open(SAMPLER, { screen }).run('Print()');
    expect(screen.shown).toEqual([{ name: 'export' }]);
  });
});

describe('annular -x', () => {
  it('writes beside the board, wherever the options stand', async () => {
    const at = scratch({ 'a.pcb': SAMPLER });
    expect(await runExport([at('a.pcb'), '--no-align-marks', '-x', 'ps'])).toBe(0);
    expect(fs.readdirSync(at())).toEqual(['a.pcb', 'a.ps']);
  });

  it('runs actions first', async () => {
    const at = scratch({ 'a.pcb': SAMPLER });
    await runExport(['-x', 'gerber', '--action-string', 'Select(All) RemoveSelected()', '--all-layers', at('a.pcb')]);
    expect(textOf(at('a.top.gbr'))).not.toContain('D03');
  });

  it.each([[['--metric']], [['a.pcb', 'b.pcb']]])('needs one board (%j)', async (words) => {
    await expect(runExport(['-x', 'gerber', ...words])).rejects.toThrow('takes one board');
  });

  it('has each of its options in the manual', () => {
    const manual = textOf('docs/fabrication.md');
    const names = EXPORTERS.flatMap(({ options }) =>
      Object.keys(options).map((name) => `--${name.replace(/\d+$/, 'N')}`),
    );
    expect(names.filter((name) => !manual.includes(name) && !manual.includes(name.replace('--', '--no-')))).toEqual([]);
  });
});
