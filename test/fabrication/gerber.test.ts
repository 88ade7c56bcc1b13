import { describe, expect, it } from 'vitest';
import { exported, jobFor, SAMPLER, small } from './sampler.ts';

const files = await exported(SAMPLER, 'gerber');
const flashes = (gerber) => gerber.match(/^.*D03\*$/gm) ?? [];
const apertures = (gerber) => [...gerber.matchAll(/^%ADD\d+(.*)\*%$/gm)].map(([, template]) => template);
const names = async (...args) => Object.keys(await exported(SAMPLER, 'gerber', ...args));

describe('Gerber', () => {
  it('flashes every land, from the lower left corner', () => {
    expect(flashes(files['b.top.gbr'])).toHaveLength(12);
    expect(flashes(files['b.top.gbr'])).toContain('X300000Y1200000D03*');
    expect(apertures(files['b.top.gbr'])).toEqual(
      expect.arrayContaining([
        'R,0.070000X0.070000',
        'P,0.075767X8X22.5',
        'R,0.030000X0.070000',
        'O,0.030000X0.070000',
      ]),
    );
  });

  it('writes every size of a metric file in millimetres', async () => {
    const top = (await exported(SAMPLER, 'gerber', 'metric'))['b.top.gbr'];
    expect(top).toContain('%MOMM*%');
    expect(apertures(top)).toContain('P,1.924493X8X22.5');
    expect(top).toContain('20,1,0.762000,-0.508000,0.508000,0.508000,-0.508000,0*');
    expect(flashes(top)).toContain('X7620000Y30480000D03*');
  });

  it('draws an arc as an arc, and a circle as two halves', () => {
    expect(files['b.outline.gbr']).toContain('G02*\nX1900000Y1200000I0J-200000D01*');
    expect(files['b.outline.gbr'].match(/^G02/gm)).toHaveLength(3);
  });

  it('never turns a tiny arc into a full circle', async () => {
    const tiny = small('Layer(1 "top") (Arc[500mil 500mil 200mil 200mil 10mil 0 10 0.000001 ""])');
    expect((await exported(tiny, 'gerber'))['b.top.gbr']).not.toContain('G02');
  });

  it('leaves tented lands under the mask, and opens a blind via on its own side only', () => {
    const [top, bottom] = [files['b.topmask.gbr'], files['b.bottommask.gbr']].map((mask) => flashes(mask).join());
    expect(top).not.toContain('X300000Y400000');
    expect(top).not.toContain('X1500000Y1200000');
    expect([top.includes('X500000Y400000'), bottom.includes('X500000Y400000')]).toEqual([true, false]);
    expect(top + bottom).not.toContain('X600000Y400000');
  });

  it('puts no paste on a nopaste or covered pad, nor beyond the opening', async () => {
    expect(flashes(files['b.toppaste.gbr'])).toHaveLength(4);
    expect(files['b.toppaste.gbr']).toContain('20,1,0.020000,');
    const adjusted = await exported(SAMPLER, 'gerber', '--paste-adjust', '-5mil');
    expect(apertures(adjusted['b.bottompaste.gbr'])).toContain('R,0.040000X0.040000');
  });

  it('says what each file is for', () => {
    const functions = Object.values(files).map((file) => /TF\.FileFunction,([^*\n]*)/.exec(file)[1]);
    expect(functions).toEqual([
      ...['Copper,L1,Top', 'Copper,L2,Inr', 'Copper,L3,Inr', 'Copper,L4,Bot', 'Profile,NP'],
      ...['Soldermask,Top', 'Soldermask,Bot', 'Legend,Top', 'Legend,Bot', 'Paste,Top', 'Paste,Bot'],
      ...['Plated,1,4,PTH', 'Plated,1,2,Blind', 'Plated,2,3,Buried', 'NonPlated,1,4,NPTH', 'FabricationDrawing'],
    ]);
  });

  it('writes the same attributes as commands when asked', async () => {
    const top = (await exported(SAMPLER, 'gerber', 'x2-commands'))['b.top.gbr'];
    expect(top).toContain('%TF.FileFunction,Copper,L1,Top*%\n');
    expect(top).toBe(files['b.top.gbr'].replace(/^G04 #@! (.*)$/gm, '%$1%'));
  });

  it('writes places beyond 32 bits, and below zero', async () => {
    const long = 'PCB["" 9000mm 1mm] Layer(1 "top") (Line[-0.000009mm 1mm 8765.432101mm 1.00001mm 1mm 0 ""])';
    expect((await exported(long, 'gerber', 'metric'))['b.top.gbr']).toContain('X-9Y0D02*\nX8765432101Y-10D01*');
  });

  it('keeps a name inside its attribute', async () => {
    const part = small('Element["" "" "R*%,\\\\1" "" 0 0 0 0 0 100 ""] (Pad[9mil 9mil 9mil 9mil 9mil 0 0 "" "é" ""])');
    expect((await exported(part, 'gerber'))['b.top.gbr']).toContain('TO.P,R\\u002A\\u0025\\u002C\\u005C1,\\u00E9*\n');
  });

  it('leaves out what is parked off the board, and says so', async () => {
    const job = jobFor(small('Via[500mil 500mil 40mil 0 0 20mil "" ""] Via[-500mil 500mil 40mil 0 0 20mil "" ""]'));
    const parked = await exported(job, 'gerber');
    expect(flashes(parked['b.top.gbr'])).toHaveLength(1);
    expect(parked['b.plated-drill.cnc'].match(/^X/gm)).toHaveLength(1);
    expect(job.warnings).toEqual([expect.stringContaining('outside')]);
  });

  it('copies the outline to the plots that are asked for', async () => {
    const copied = await exported(SAMPLER, 'gerber', 'copy-outline=mask');
    expect(Object.keys(files).filter((name) => copied[name] !== files[name])).toEqual([
      'b.topmask.gbr',
      'b.bottommask.gbr',
    ]);
  });
});

describe('Excellon', () => {
  it('lists the holes by tool', () => {
    expect(files['b.plated-drill.cnc'].replace(/^;.*\n/gm, '').split('\n')).toEqual([
      ...['M48', 'INCH,LZ', 'T01C0.012', 'T02C0.020', 'T03C0.035', '%', 'G90', 'G05'],
      ...['T01', 'X004000Y004000', 'T02', 'X003000Y004000'],
      ...['T03', 'X003000Y012000', 'X004000Y012000', 'X005000Y012000', 'M30', ''],
    ]);
  });

  it('drills a buried via whose groups are listed bottom first', async () => {
    const board = 'PCB["" 1000mil 1000mil] Groups("3,s:2:1,c") Via[500mil 500mil 40mil 0 0 20mil 0 1 "" ""]';
    expect((await exported(board, 'gerber'))['b.plated-drill_02-03.cnc']).toContain('X005000Y005000');
  });
});

describe('file names', () => {
  it("gives each span's holes a file of their own in the fabs' styles", async () => {
    expect((await names('name-style=oshpark')).filter((name) => name.endsWith('XLN'))).toEqual([
      'b.XLN',
      'b.plated-drill_01-02.XLN',
      'b.plated-drill_02-03.XLN',
    ]);
  });

  it("writes Print()'s whole table, even for an empty board", async () => {
    const table = async (style) => Object.keys(await exported(small(''), 'gerber', 'out/b', `name-style=${style}`));
    const posix = ['componentmask', 'componentsilk', 'soldermask', 'soldersilk', 'groundplane', 'group1', 'group2'];
    expect(await table('posix')).toEqual(
      expect.arrayContaining([...posix.map((name) => `out/b_${name}.gbr`), 'out/b_drill.cnc']),
    );
    const short = ['cmsk', 'cslk', 'smsk', 'sslk', 'gpl', 'group1', 'group2'];
    expect(await table('8.3')).toEqual(
      expect.arrayContaining([...short.map((name) => `out/${name}.gbr`), 'out/dril.cnc']),
    );
  });

  it("leaves a role's name to its plot", async () => {
    const board = small('Via[9mil 9mil 9mil 0 9mil 5mil "" ""] Layer(1 "topmask") ()');
    const written = await exported(board, 'gerber', 'name-style=first');
    expect(written['b.topmask.gbr']).toContain('Soldermask,Top');
    expect(written['b.topmask-top.gbr']).toContain('Copper,L1,Top');
  });

  it("keeps layers' names apart, and in their folder", async () => {
    const line = '(Line[0 0 9mil 9mil 9mil 0 ""])';
    const board = small(`Layer(1 "../a") ${line} Layer(2 "same") ${line} Layer(3 "same") ${line}`);
    const written = Object.keys(await exported(board, 'gerber', 'name-style=first'));
    expect(written).toEqual(['b..._a.gbr', 'b.same.gbr', 'b.same-bottom.gbr', 'b.fab.gbr']);
  });
});
