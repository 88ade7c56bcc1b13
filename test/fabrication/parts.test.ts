import { describe, expect, it } from 'vitest';
import { exported, jobFor, records, SAMPLER, small } from './sampler.ts';

const pin = (x, y, number) => `Pin[${x}mil ${y}mil 40mil 0 0 20mil "" "${number}" ""]`;
const pad = (ends, number) => `Pad[${ends.join('mil ')}mil 20mil 0 30mil "" "${number}" ""]`;
const part = (members, { name = 'U1', value = 'v', flags = '' } = {}) =>
  `Element["${flags}" "d" "${name}" "${value}" 500mil 500mil 0 0 0 100 ""] (${members})`;
const placed = async (...args) => records((await exported(small(part(...args)), 'bom'))['b.xy'])[0].replace(/.*"/, '');

describe('pick and place', () => {
  it.each([
    ['left', pin(-50, 0, 1) + pin(50, 0, 2), 0],
    ['below', pin(0, 50, 1) + pin(0, -50, 2), 90],
    ['right', pin(50, 0, 1) + pin(-50, 0, 2), 180],
    ['above', pin(0, -50, 1) + pin(0, 50, 2), 270],
    ['above, of three', pin(0, -50, 1) + pin(0, 0, 2) + pin(0, 50, 3), 0],
    ['in the middle', pin(0, 0, 1) + pin(50, 0, 2) + pin(-50, 0, 3), 270],
  ])('reads the rotation from pin 1 %s', async (_, pins, rotation) => {
    expect(await placed(pins)).toBe(`,500.00,500.00,${rotation},top`);
  });

  it('looks at a bottom part from below', async () => {
    expect(await placed(pin(-50, 0, 1) + pin(50, 0, 2), { flags: 'onsolder' })).toBe(',500.00,500.00,180,bottom');
  });

  it("follows pcb's attributes", async () => {
    const attributes = 'Attribute("xy-centre" "origin") Attribute("xy-fixed-rotation" "22.5")';
    expect(await placed(attributes + pin(100, 0, 1) + pin(200, 0, 2))).toBe(',500.00,500.00,22.5,top');
  });

  it.each([
    [[0, -9, 0, 9], -90],
    [[0, 9, 0, -9], -90],
    [[9, -9, -9, 9], 45],
  ])('reads the rotation of the lone pad %j from either end', async (ends, rotation) => {
    expect(await placed(pad(ends, 1))).toBe(`,500.00,500.00,${rotation},top`);
  });

  it.each([
    ['slanted dots', pad([-40, 20, -40, 20], 1) + pad([40, -20, 40, -20], 2), 1],
    ['slanted bars', pad([-50, -9, -40, 9], 1) + pad([40, -9, 50, 9], 2), 1],
    ['upright bars, not in line', pad([-40, 0, -40, 9], 1) + pad([40, 30, 40, 39], 2), 0],
    ['a fixed rotation', 'Attribute("xy-fixed-rotation" "30")' + pad([-9, 9, -9, 9], 1) + pad([9, 0, 9, 0], 2), 0],
  ])('warns only of a rotation that it has rounded: %s', async (_, members, count) => {
    const job = jobFor(small(part(members)));
    await exported(job, 'bom');
    expect(job.warnings).toEqual(Array(count).fill(expect.stringContaining('U1 is given as a quarter turn')));
  });

  it('warns when no pin tells the rotation', async () => {
    const job = jobFor(small(part(pin(0, 0, 'A') + pin(50, 0, 'K'))));
    await exported(job, 'bom');
    expect(job.warnings).toEqual([expect.stringContaining('U1')]);
  });

  it("is in the unit of the layout's grid", async () => {
    const board = small(`Attribute("PCB::grid::unit" "mm") ${part(pin(0, 0, 1), { value: '-' })}`);
    expect(records((await exported(board, 'bom'))['b.xy'])).toEqual(['U1,"d","-",12.70,12.70,0,top']);
  });

  it('rounds an exact half as pcb does', async () => {
    expect(await placed(pin(0.125, -0.375, 1))).toBe(',500.12,500.38,0,top');
  });

  it('keeps a position in inches to a tenth of a mil', async () => {
    expect(records((await exported(SAMPLER, 'bom', 'xy-unit=in'))['b.xy'])[1]).toContain(',1.2583,1.2000,');
  });
});

describe('parts list', () => {
  it('counts like parts, and lists the attributes that are asked for', async () => {
    const board = small(
      part('', { name: 'R1' }) + part('', { name: 'R2' }) + part('Attribute("vendor" "A")', { name: 'R3' }),
    );
    expect(records((await exported(board, 'bom'))['b.bom'])).toEqual(['3,"d","v",R1 R2 R3 ']);
    const listed = await exported(jobFor(board, { names: 'vendor\n' }), 'bom', 'attrs=names');
    expect(records(listed['b.bom'])).toEqual(['2,"d","v",R1 R2 ,""', '1,"d","v",R3 ,"A"']);
    await expect(exported(board, 'bom', 'attrs=names')).rejects.toThrow('names: there is no such file');
  });

  it.each(['=1+1', '+1', '-1', '@A1', ' =1'])('does not let %s run as a formula', async (text) => {
    const board = small(part(pin(0, 0, 1), { name: text, value: text }), `x,${text}`);
    const files = { ...(await exported(board, 'bom')), ...(await exported(board, 'csv')) };
    for (const content of Object.values(files)) {
      expect(content).toContain(`"'${text}"`);
      expect(content).not.toMatch(/(^|,)"?\s*[=+@-]/m);
    }
  });

  it('quotes text in CSV', async () => {
    const files = await exported(small(part(pin(0, 0, 1), { name: 'J,1', value: '0.1\\"' })), 'csv');
    expect(records(files['b.xy.csv'])).toEqual([
      '"Designator","Footprint","Value","X (mm)","Y (mm)","Rotation","Side"',
      '"J,1","d","0.1""",12.7,12.7,0,top',
    ]);
  });
});

describe('IPC-D-356', () => {
  const netlist = async (source) =>
    (await exported(source, 'IPC-D-356'))['b.net'].split('\n').map((line) => line.trimEnd());

  it('gives each land a record in fixed columns', async () => {
    expect(await netlist(SAMPLER)).toEqual(
      expect.arrayContaining([
        '317GND              F     -1    D0350PA00X+003000Y+012000X0700Y0700R000 S0',
        '317GND              VIA   -    MD0118PA00X+004000Y+004000X0400Y0000R000 S0',
        '327SIGNAL           FF    -1          A01X+010000Y+012000X0300Y0700R000 S2',
        '327N/C              FFF   -1          A04X+010000Y+008350X0450Y0450R000 S1',
        '307N/C              VIA   -    MD0160PA01X+005000Y+004000X0360Y0000R000 S2L01L02',
        '367N/C              VIA   -    MD1250UA00X+017500Y+002500X1250Y0000R000 S0',
      ]),
    );
  });

  it('names copper that is in no net, and gives long names aliases', async () => {
    const nets =
      'NetList() (Net("A_VERY_LONG_NAME_1" "") (Connect("U1-3")) Net("A_VERY_LONG_NAME_2" "") (Connect("U1-4")))';
    const lines = await netlist(small(part(pin(0, 0, 1) + pin(30, 0, 2) + pin(0, 90, 3) + pin(90, 90, 4)) + nets));
    expect(lines.filter((line) => line.startsWith('317')).map((line) => line.slice(3, 17).trim())).toEqual([
      'N$1',
      'N$1',
      'NNAME1',
      'NNAME2',
    ]);
    expect(lines).toContain('P  NNAME2      A_VERY_LONG_NAME_2');
  });

  it("does not write over the schematic's netlist", async () => {
    await expect(netlist(jobFor(SAMPLER, { 'b.net': 'GND U1-1' }))).rejects.toThrow('--netlistfile');
  });
});
