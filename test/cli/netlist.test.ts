import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findInstalled } from '../../src/cli/installed.ts';
import { runNetlist } from '../../src/cli/netlist.ts';
import { rail, resistor, sheet, SYMBOLS } from '../schematic/sketch.ts';
import { scratch, textOf } from './scratch.ts';

const FILES = {
  ...SYMBOLS,
  'a.sch': sheet(resistor('R1', 0, 0, 'value=1k'), rail('GND', 0, 0)),
  'b c.SCH': sheet(resistor('R2', 0, 0), rail('GND', 0, 0)),
  project: 'schematics a.sch "b c.SCH"\n',
  columns: 'value\ndevice\n',
};

describe('annular netlist', () => {
  it.each([
    [['-g', 'PCB', '@a.sch', '@b c.SCH'], 'GND\tR1-1 R2-1\n'],
    [['-gPCB', '-q', '--', '@project'], 'GND\tR1-1 R2-1\n'],
    [['-g', 'bom', '@a.sch'], 'refdes\tdevice\tvalue\tfootprint\nR1\tRESISTOR\t1k\tunknown\n'],
    [['-g', 'bom', '-Oattribs=value', '@a.sch'], 'refdes\tvalue\nR1\t1k\n'],
    [['-g', 'bom', '-O', 'attrib_file=@columns', '@a.sch'], 'refdes\tvalue\tdevice\nR1\t1k\tRESISTOR\n'],
  ])('%j', async (words, output) => {
    const at = scratch(FILES);
    expect(await runNetlist(['-o', at('out'), ...words.map((word) => word.replace('@', `${at()}/`))])).toBe(0);
    expect(textOf(at('out'))).toBe(output);
  });

  it.each([
    [['-g', 'spice-sdb', '@a.sch'], 'lepton-netlist has'],
    [['@a.sch'], 'name a back end'],
    [['-g', 'PCB'], 'name at least one schematic'],
    [['-g', 'PCB', '-c', '(display 1)', '@a.sch'], '-c needs Scheme'],
    [['-g', 'PCB', '-O', 'x', '@a.sch'], 'has no option "x"'],
    [['-g', 'PCB', '@symbols'], 'folder'],
    [['-g', 'PCB', '@columns'], 'columns:1:1: this is no gEDA schematic'],
  ])('refuses %j, and writes nothing', async (words, message) => {
    const at = scratch(FILES);
    await expect(runNetlist(['-o', at('out'), ...words.map((word) => word.replace('@', `${at()}/`))])).rejects.toThrow(
      message,
    );
    expect(fs.existsSync(at('out'))).toBe(false);
  });
});

it("finds the user's own libraries before those that are installed", async () => {
  const at = scratch({
    'home/.pcb/preferences': 'library-newlib = ~/lands:./relative\n',
    'home/.config/lepton-eda/gafrc': '(component-library "${HOME}/symbols")',
    'home/.config/lepton-eda/lepton-user.conf': '[netlist]',
    ...Object.fromEntries(
      ['given', 'home/lands', 'home/symbols', 'share/pcb/newlib', 'share/gEDA/sym'].map((path) => [`${path}/x`, '']),
    ),
  });
  const installed = await findInstalled({ HOME: at('home'), PATH: at('bin'), ANNULAR_FOOTPRINTS: at('given') });
  expect(installed.footprints.slice(0, 3)).toEqual([at('given'), at('home/lands'), at('share/pcb/newlib')]);
  expect(installed.symbols.slice(0, 2)).toEqual([at('home/symbols'), at('share/gEDA/sym')]);
  expect(installed.settings.at(-1)).toBe('[netlist]');
});
