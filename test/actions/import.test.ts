import { describe, expect, it } from 'vitest';
import { boxOf } from '../../src/board/shapes.ts';
import { elementNamed, membersOf } from '../../src/board/store.ts';
import { boxesMeet } from '../../src/geometry/box.ts';
import { MIL, mil } from '../../src/geometry/length.ts';
import { block, port, rail, resistor, sheet, SYMBOLS, wire } from '../schematic/sketch.ts';
import { fakeScreen, open } from '../support/open.ts';

const BOARD = `PCB["" 2000mil 1000mil] Groups("1,c:2,s")
Layer(1 "top") (Line[100mil 100mil 500mil 100mil 10mil 20mil ""])`;

const part = (refdes, at, footprint, ...more) => resistor(refdes, 0, at * 500, `footprint=${footprint}`, ...more);
const TWO = [part('R1', 0, '0805', 'value=1k'), part('R2', 1, 'SOT23'), wire(0, 0, 0, 500, 'netname=A')];

function project(objects, { files = {}, screen = undefined, board = BOARD } = {}) {
  const editor = open(board, { files: { ...SYMBOLS, 'board.sch': sheet(...objects), ...files }, screen });
  const element = (name) => elementNamed(editor.state.board, name);
  return Object.assign(editor, {
    element,
    /** Each land's middle, in mil from the mark. */
    lands: (name) =>
      membersOf(editor.state.board, element(name))
        .filter((member) => 'number' in member)
        .map(({ at, a = at, b = at }) =>
          ['x', 'y'].map((axis) => Math.round(((a[axis] + b[axis]) / 2 - element(name).at[axis]) / MIL) + 0),
        ),
    redraw: (...next) => editor.files.write('board.sch', sheet(...next)),
    /** Puts a part on the board from the library, after some actions on the buffer. */
    put: (refdes, footprint, turns = '') =>
      editor.run(
        `LoadFootprint("${footprint}",${refdes}) ${turns} Mode(PasteBuffer) Crosshair(1000,500) Mode(Notify) Mode(Arrow)`,
      ),
  });
}

describe('Import', () => {
  it('brings parts, values and nets as one undo step, and leaves tracks alone', async () => {
    const editor = project(TWO);
    const before = editor.state.board;
    const [track] = editor.all('line');
    await editor.run('Import()');
    expect(editor.element('R1')).toMatchObject({ description: '0805', value: '1k' });
    expect(editor.state.board.netlist).toEqual([{ name: 'A', style: '', pins: ['R1-1', 'R2-1'] }]);
    expect(editor.all('line')[0]).toBe(track);
    await editor.run('Undo()');
    expect(editor.state.board).toBe(before);
  });

  it('changes nothing the second time', async () => {
    const editor = project(TWO);
    await editor.run('Import()');
    const { board, history } = editor.state;
    await editor.run('Import()');
    expect(editor.state.board).toBe(board);
    expect(editor.state.history).toBe(history);
    expect(editor.messages.at(-1)).toBe('The board agrees with board.sch.');
  });

  it('lays new parts beside the board, clear of each other and of those from before', async () => {
    const parts = ['DIP40', '0402', 'DB25F', 'TO220', 'TQFP64_10', 'ACY400'].map((name, at) =>
      part(`U${at}`, at, name),
    );
    const editor = project(parts.slice(0, 3));
    await editor.run('Import()');
    await editor.redraw(...parts);
    await editor.run('Import()');
    const boxes = editor.all('element').map((element) => boxOf(editor.state.board, element));
    expect(boxes.filter((box) => box.minX > mil(2000))).toHaveLength(6);
    expect(boxes.filter((box) => boxes.some((other) => other !== box && boxesMeet(box, other)))).toEqual([]);
  });

  it('starts them at the point that is set, or below what is in the way there', async () => {
    const editor = project(TWO.slice(0, 1));
    await editor.run('Import(setnewpoint,100,600) Import()');
    expect(editor.element('R1').at.y / MIL).toBeCloseTo(750, -2);
    await editor.run('Undo() Import(setnewpoint,100,0) Import()');
    expect(boxOf(editor.state.board, editor.element('R1')).minY).toBeGreaterThan(mil(300));
  });

  it.each([
    [
      '0805',
      'FreeRotateBuffer(90)',
      '1206',
      [
        [0, 56],
        [0, -56],
      ],
    ],
    [
      '0805',
      'FreeRotateBuffer(30)',
      'ACY400',
      [
        [0, 0],
        [346, -200],
      ],
    ],
    [
      '0805',
      '',
      'JUMPER2',
      [
        [0, 0],
        [100, 0],
      ],
    ],
    [
      'SOT23',
      'FreeRotateBuffer(180)',
      'SOT23D',
      [
        [0, 43],
        [37, -43],
        [-37, -43],
      ],
    ],
  ])('swaps %s, after "%s", for %s in place', async (old, turns, wanted, lands) => {
    const editor = project([part('R1', 0, wanted)]);
    await editor.put('R1', old, turns);
    const { at, flags } = editor.element('R1');
    await editor.run('Import()');
    expect(editor.element('R1')).toMatchObject({ description: wanted, at, flags });
    expect(editor.lands('R1')).toEqual(lands);
  });

  it('swaps a part on the bottom for one that is turned over and round as far', async () => {
    const editor = project([part('U1', 0, 'TSSOP14')]);
    await editor.run('SwapSides()');
    await editor.put('U1', 'SO8', 'FreeRotateBuffer(90)');
    await editor.put('U2', 'TSSOP14', 'FreeRotateBuffer(90)');
    await editor.run('Import()');
    expect(editor.lands('U1')).toEqual(editor.lands('U2'));
    expect(editor.all('pad').filter(({ flags }) => flags.includes('onsolder'))).toHaveLength(28);
  });

  it('keeps pins where they are, with their thermals, when only their size or the mark differs', async () => {
    const placed = `Element["" "my header" "J1" "" 500mil 500mil 0 0 0 100 ""]
      (Pin[0 -50mil 80mil 20mil 90mil 40mil "" "1" "thermal(0S)"] Pin[0 50mil 80mil 20mil 90mil 40mil "" "2" ""])`;
    const editor = project([part('J1', 0, 'JUMPER2')], { board: BOARD.replace('Layer', `${placed}\nLayer`) });
    const before = editor.all('pin').map(({ at, thermals }) => ({ at, thermals }));
    await editor.run('Import()');
    expect(editor.element('J1').description).toBe('JUMPER2');
    expect(editor.all('pin')).toMatchObject(before);
  });

  it("takes gsch2pcb's spellings for no change", async () => {
    const editor = project([part('J1', 0, 'CONNECTOR 2 1', 'value=two pins')]);
    await editor.run('LoadFootprint(CONNECTOR-2-1.fp,J1,two_pins) Mode(PasteBuffer) Mode(Notify) Import(Preview)');
    expect(editor.messages.at(-1)).toBe('1 changed attribute:\n  J1: device: (none) → RESISTOR');
  });

  it('selects the parts that are gone, and deletes none', async () => {
    const editor = project(TWO);
    await editor.run('Import()');
    await editor.put('""', 'SIP1');
    await editor.redraw(TWO[0]);
    await editor.run('Import()');
    expect(editor.all('element').map(({ id }) => editor.state.selection.has(id))).toEqual([false, true, false]);
  });

  it('names each missing footprint, and brings the other parts', async () => {
    const editor = project([
      ...TWO,
      part('X1', 2, 'odd one'),
      part('X2', 3, 'odd one'),
      part('X3', 4, 'none'),
      resistor('X4', 900, 0),
    ]);
    await editor.run('Import()');
    expect(editor.messages[0]).toContain(
      'odd one: needed by X1, X2\n  (no footprint attribute): needed by X4\n2 new parts',
    );
  });

  it('keeps route styles, and takes a renumbered net for the same one', async () => {
    const nets = 'NetList() (Net("unnamed_net7" "Fat") (Connect("R1-1") Connect("R2-1")))';
    const editor = project([], {
      board: `${BOARD}\n${nets}`,
      files: { a: 'unnamed_net1 R2-1 R1-1', b: 'CLK R1-1 R2-1' },
    });
    const { board } = editor.state;
    await editor.run('Import(a)');
    expect(editor.state.board).toBe(board);
    await editor.run('Import(b)');
    expect(editor.state.board.netlist).toEqual([{ name: 'CLK', style: 'Fat', pins: ['R1-1', 'R2-1'] }]);
  });

  it('warns when a hierarchy would split a rail that the board joins', async () => {
    const files = { 'in.sch': sheet(port('IN', 900, 0), port('OUT', 900, 500), TWO[0], rail('GND', 0, 0)) };
    const board = `${BOARD}\nNetList() (Net("GND" "") (Connect("S/R1-1") Connect("R2-1")))`;
    const editor = project([block('S', 'in.sch', 900, 0), TWO[1], rail('GND', 0, 500)], { files, board });
    await editor.run('Import(Preview)');
    expect(editor.messages[0]).toMatch(/^The board joins GND .* mangle-net-attribute=false/);
  });

  it("takes gsch2pcb's three files together, and finds no part gone in them", async () => {
    const files = {
      'b.new.pcb': 'PCB["" 1 1] Element["" "odd" "J1" "x" 9mm 9mm 0 0 0 100 ""] (Pin[0 0 2mm 0 0 1mm "" "1" ""])',
      'b.net': 'GND J1-1',
      'b.cmd': 'ChangePinName(J1, 1, SHIELD)\nChangePinName(J9, 1, OTHER)',
    };
    const editor = project([], { files });
    await editor.put('R1', '0805');
    await editor.run('Import(b.new.pcb, b.net, b.cmd)');
    expect(editor.all('pin')).toMatchObject([{ name: 'SHIELD' }]);
    expect(editor.state.board.netlist).toHaveLength(1);
    expect(editor.state.selection.size).toBe(0);
  });

  it('asks first where there is a screen, and does nothing when declined', async () => {
    const shown = [];
    const editor = project(TWO, {
      screen: { ...fakeScreen(), show: async (_, { changes }) => void shown.push(...changes) },
    });
    await editor.run('Import()');
    expect(shown.map(({ kind, subject }) => `${kind} ${subject}`)).toEqual(['added R1', 'added R2', 'net A']);
    expect(editor.all('element')).toEqual([]);
  });

  it('leaves the board as it was when a symbol is missing', async () => {
    const editor = project([...TWO, 'C 0 0 1 0 0 lost.sym\n']);
    await expect(editor.run('Import()')).rejects.toThrow('lost.sym');
    expect(editor.all('element')).toEqual([]);
  });

  it('remembers the schematic that was chosen', async () => {
    const editor = project([], { files: { 'other.sch': sheet(...TWO) }, screen: fakeScreen('other.sch') });
    await editor.run('ImportGUI() Import()');
    expect(editor.messages.at(-1)).toBe('The board agrees with other.sch.');
  });

  it('refuses the empty file that a failed netlister leaves', async () => {
    await expect(project([], { files: { 'a.net': '\n' } }).run('Import(a.net)')).rejects.toThrow('the file is empty');
  });

  it('runs no make', async () => {
    await expect(project([]).run('Import(make)')).rejects.toThrow('runs no programs');
  });
});

describe('a pcbfwd script', () => {
  it('adds, swaps and selects parts when it is run', async () => {
    const script = ['Start', 'Need,R1,1206,2k', 'Need,R3,SO8,unknown', 'Need,R4,SO8,x', 'Need,R5,odd,x', 'Done'];
    const editor = project(TWO, { files: { 'fwd.cmd': script.map((args) => `ElementList(${args})`).join('\n') } });
    await editor.run('Import() ExecuteFile(fwd.cmd)');
    expect(editor.all('element').map(({ name, description, value }) => `${name} ${description} ${value}`)).toEqual([
      'R2 SOT23 ',
      'R1 1206 2k',
      'R3 SO8 ',
      'R4 SO8 x',
    ]);
    expect(editor.element('R3').at).not.toEqual(editor.element('R4').at);
    expect(editor.state.selection.has(editor.element('R2').id)).toBe(true);
    expect(editor.messages.at(-1)).toBe('R5: no library has the footprint odd');
  });
});

describe('LoadFootprint', () => {
  it('suggests a name for one that it cannot find', async () => {
    await expect(project([]).run('LoadFootprint(SOT-223)')).rejects.toThrow('did you mean SOT223?');
  });

  it('searches a folder that AddLibrary names', async () => {
    const editor = project([], {
      files: { 'shelf/0805.fp': 'Element["" "" "" "" 0 0 0 0 0 100 ""] (Pin[0 0 2mm 0 0 1mm "" "1" ""])' },
    });
    await editor.run('AddLibrary(Footprints, shelf)');
    await editor.put('R1', '0805');
    expect(editor.lands('R1')).toEqual([[0, 0]]);
    await expect(editor.run('AddLibrary(Symbols, nowhere)')).rejects.toThrow('no such folder');
  });
});
