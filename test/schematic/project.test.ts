import { describe, expect, it } from 'vitest';
import { findProject, projectOfBoard } from '../../src/schematic/project.ts';
import { block, filesOf, sheet, text } from './sketch.ts';

const folder = (names, more = {}) =>
  filesOf({ ...Object.fromEntries(names.split(' ').map((name) => [name, sheet()])), ...more });

describe('a project', () => {
  it('may be flat', async () => {
    const files = folder('amp.PCB amp.new.pcb amp.net amp.sch old.sch packages/a.fp b.fp');
    expect(await findProject(files, '.')).toMatchObject({
      board: 'amp.PCB',
      boards: ['amp.PCB'],
      netlist: 'amp.net',
      schematics: ['amp.sch'],
      footprintFolders: [
        { path: 'packages', deep: true },
        { path: '.', deep: false },
      ],
    });
  });

  it('may keep its board and schematics apart, under hardware/trunk', async () => {
    const files = folder('x/hardware/branches/r1/pcb/x.pcb x/hardware/trunk/pcb/x.pcb x/hardware/trunk/pcb/x.net', {
      'x/hardware/trunk/schematic/x.proj':
        '# made by hand\nschematics a.sch "b c.sch"\noutput-name ../pcb/x\nelements-dir ../my parts\n',
    });
    const expected = {
      board: 'x/hardware/trunk/pcb/x.pcb',
      netlist: 'x/hardware/trunk/pcb/x.net',
      schematics: ['x/hardware/trunk/schematic/a.sch', 'x/hardware/trunk/schematic/b c.sch'],
      footprintFolders: [{ path: 'x/hardware/trunk/my parts', deep: true }],
    };
    expect(await findProject(files, 'x')).toMatchObject(expected);
    expect(await projectOfBoard(files, expected.board, false)).toMatchObject(expected);
  });

  it('gives each of several boards its own files', async () => {
    const files = folder('host.pcb probe.pcb host.net probe-1.sch probe-2.sch cpu.sch', {
      host: 'schematics cpu.sch\noutput-name host',
    });
    expect(await projectOfBoard(files, 'host.pcb', false)).toMatchObject({
      netlist: 'host.net',
      schematics: ['cpu.sch'],
    });
    expect(await projectOfBoard(files, 'probe.pcb', false)).toMatchObject({
      netlist: undefined,
      schematics: ['probe-1.sch', 'probe-2.sch'],
    });
  });

  it('takes the sheets that are under no block, when none has the name of the board', async () => {
    const files = folder('board.pcb power.sch filter.sch driver.sch', {
      'main.sch': sheet(block('A', 'filter.sch', 0, 0)),
      'symbols/driver.sym': sheet(text('source=driver.sch')),
    });
    expect((await findProject(files, '.')).schematics).toEqual(['main.sch', 'power.sch']);
  });

  it('may have no board yet', async () => {
    expect(await findProject(folder('main.sch'), '.')).toMatchObject({ board: undefined, schematics: ['main.sch'] });
  });
});
