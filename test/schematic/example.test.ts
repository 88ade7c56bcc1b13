import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Copper } from '../../src/copper/copper.ts';
import { readNetlist } from '../../src/formats/netlist.ts';
import { pcbNetlist } from '../../src/schematic/back-ends.ts';
import { readDesign } from '../../src/schematic/read-design.ts';
import { open } from '../support/open.ts';

const FOLDER = 'examples/night-light';
const names = fs.readdirSync(FOLDER, { recursive: true }).filter((name) => name !== 'symbols');
const files = Object.fromEntries(names.map((name) => [name, fs.readFileSync(`${FOLDER}/${name}`, 'utf8')]));
const example = () => open(files['night-light.pcb'], { files });

describe('the example', () => {
  it('has a schematic, a netlist and a board that agree', async () => {
    const editor = example();
    const { design, warnings } = await readDesign(editor.files, ['night-light.sch']);
    expect(warnings).toEqual([]);
    expect(pcbNetlist(design)).toBe(files['night-light.net']);
    expect(editor.state.board.netlist).toEqual(readNetlist(files['night-light.net'], 'night-light.net'));
    await editor.run('Import()');
    expect(editor.messages).toEqual(['The board agrees with night-light.sch.']);
  });

  it('has six rats and no other fault', () => {
    const { rats, ...faults } = new Copper(example().state.board).findings();
    expect(rats.map(({ net }) => net).sort()).toEqual(['ANODE1', 'ANODE2', 'ANODE3', 'GATE', 'LAMP', 'LIGHT']);
    expect(faults).toEqual({ shorts: [], missing: [], violations: [] });
  });

  it('is finished by the script in the manual', async () => {
    const editor = example();
    await editor.run(/```\n(# route\.cmd[^`]*)```/.exec(fs.readFileSync('docs/schematics.md', 'utf8'))[1]);
    expect(new Copper(editor.state.board).findings()).toEqual({ rats: [], shorts: [], missing: [], violations: [] });
  });
});
