import { expect, test } from 'vitest';
import { isUnsaved } from '../../src/editor/state.ts';
import { layout, sampler, twoResistors, via, xy } from '../support/boards.ts';
import { fakeScreen, open } from '../support/open.ts';

const files = {
  'other.pcb': layout({ parts: via(10, 20) }),
  'lib/far.pcb': twoResistors,
  'broken.pcb': 'PCB["" 10 10]\nVia[1 2',
  'a.net': 'N R1-1 R2-2 J3-2\n',
  'one.script': '# a via\nCreateVia(1,1)\n',
  'bad.script': 'CreateVia(1,1)\n  Nope()\n',
  'loop.script': 'ExecuteFile(loop.script)\n',
};

async function after(actions, screen = undefined, text = sampler) {
  const editor = open(text, { files, screen });
  await editor.run(actions);
  return editor;
}

test.each([
  ['w', 'board.pcb'],
  ['s', 'board.pcb'],
  ['Save(Layout)', 'board.pcb'],
  ['w my board.pcb', 'my board.pcb'],
  ['SaveTo(LayoutAs,new.pcb)', 'new.pcb'],
  ['Answer(asked.pcb) Save(LayoutAs)', 'asked.pcb'],
])('%s writes one changed line to %s', async (command, file) => {
  const editor = await after(`Select(All) Crosshair(800,100) ChangeSize(Object,50)\n${command}`);
  const old = sampler.split('\n');
  expect(
    editor.files
      .text(file)
      .split('\n')
      .filter((line, at) => line !== old[at]),
  ).toEqual([expect.stringMatching(/^Via.*50.*""\]$/)]);
  expect([editor.state.origin.file, isUnsaved(editor.state)]).toEqual([file, false]);
});

test('undoing back to the saved board is not unsaved work', async () => {
  const editor = await after('CreateVia(0,0) w; Undo()');
  expect(isUnsaved(editor.state)).toBe(true);
  await editor.run('Redo()');
  expect(isUnsaved(editor.state)).toBe(false);
});

test('a later save keeps the syntax of a canonical one', async () => {
  const editor = await after(
    'SaveTo(LayoutAs,c.pcb,Canonical) CreateVia(900,900) w',
    undefined,
    'PCB("" 1000 1000)\nVia(10 10 40 20 "" 2)\n',
  );
  expect(editor.files.text('c.pcb').match(/^Via./gm)).toEqual(['Via[', 'Via[']);
});

test('a failed save keeps the work unsaved', async () => {
  const editor = await after('CreateVia(0,0)');
  editor.files.write = () => Promise.reject(new Error('disk full'));
  await expect(editor.run('wq')).rejects.toThrow('disk full');
  expect([isUnsaved(editor.state), editor.messages]).toEqual([true, []]);
});

test.each(['l other.pcb', 'l! other.pcb', 'LoadFrom(Layout,other.pcb)', 'Answer(other.pcb) Load(Layout)'])(
  '%s opens a board with no history',
  async (command) => {
    const editor = await after(`CreateVia(0,0)\n${command}`);
    expect([editor.all('via').length, editor.state.origin.file, editor.state.history.past]).toEqual([
      1,
      'other.pcb',
      undefined,
    ]);
  },
);

test('filePath is searched', async () => {
  expect((await after('SetResource(filePath,lib) l far.pcb')).state.origin.file).toBe('lib/far.pcb');
});

test.each([
  ['l broken.pcb', 'broken.pcb:2:'],
  ['l none.pcb', 'none.pcb: there is no such file'],
])('%s leaves the open board as it was', async (command, message) => {
  const editor = await after('CreateVia(0,0)');
  const { board } = editor.state;
  await expect(editor.run(command)).rejects.toThrow(message);
  expect(editor.state.board).toBe(board);
});

test.each(['l other.pcb', 'New(x)', 'q', 'Quit()', 'LoadFrom(Revert)'])(
  '%s asks before it loses work',
  async (command) => {
    const kept = await after(`CreateVia(0,0)\n${command}`, fakeScreen(false));
    expect([kept.all('via').length, kept.messages]).toEqual([2, []]);
    const lost = await after(`CreateVia(0,0)\n${command}`, fakeScreen(true));
    expect(lost.all('via').length < 2 || lost.messages.includes('quit')).toBe(true);
  },
);

test.each(['q!', 'Quit(force)', 'wq'])('%s ends the script without asking', async (command) => {
  const editor = await after(`CreateVia(0,0)\n${command}\nCreateVia(90,0)`, fakeScreen());
  expect([editor.all('via').length, editor.messages.at(-1)]).toEqual([2, 'quit']);
});

test('New asks for a name, and its first save for a file', async () => {
  const editor = await after('New() w', fakeScreen('lamp', 'lamp.pcb'));
  expect([editor.all('pin'), editor.files.text('lamp.pcb')]).toEqual([[], expect.stringContaining('PCB["lamp"')]);
});

test.each(['m other.pcb', 'Load(LayoutToBuffer,other.pcb)'])('%s carries a board to merge', async (command) => {
  const editor = await after(`${command}\nCrosshair(100,100) Mode(Notify)`);
  expect(xy(editor.all('via')[1].at)).toEqual([110, 120]);
});

test('le takes a name from the library', async () => {
  expect((await after('le SO8; Mode(Notify)', undefined, layout())).all('pad')).toHaveLength(8);
});

test.each(['rn a.net', 'Load(Nelist,a.net)', 'LoadFrom(Netlist,a.net)'])(
  '%s reads a netlist and names the missing pin',
  async (command) => {
    const editor = await after(command);
    expect(editor.messages).toEqual(['Read 1 net from a.net.', 'Pin J3-2 of net N is not on the board.']);
    expect(await editor.rats()).toHaveLength(1);
  },
);

test.each([
  ['SaveTo(AllConnections,list.txt)', /"R1"[^]*"C1"/],
  ['Save(AllUnusedPins,list.txt)', /"C1"/],
  ['Crosshair(100,250) SaveTo(ElementConnections,list.txt)', /"R1"[^]*"R2"/],
])('%s', async (command, text) => expect((await after(command)).files.text('list.txt')).toMatch(text));

test('ExecuteFile runs a script, names the place of its fault, and refuses one that runs itself', async () => {
  expect((await after('ExecuteFile(one.script)')).all('via')).toHaveLength(2);
  await expect(after('ExecuteFile(bad.script)')).rejects.toThrow('bad.script:2:3: unknown action Nope');
  await expect(after('ExecuteFile(loop.script)')).rejects.toThrow('loop.script:1:1: scripts nest more than 16 deep');
});

test('reading the nets that the board has already is no edit', async () => {
  const unsorted = sampler.replace('"A"', '"Z"');
  const editor = open(unsorted, { files: { 'same.net': 'B R2-2 R1-2\nZ R1-1 R2-1\n' } });
  await editor.run('rn same.net');
  expect(isUnsaved(editor.state)).toBe(false);
});

test.each(['DRCReport(./board.pcb)', 'SaveTo(AllConnections,board.pcb)', 'Renumber(board.pcb)'])(
  '%s does not overwrite the board',
  async (command) => {
    await expect(after(command)).rejects.toThrow('this is the open board');
  },
);

test('a pin that two nets list is named, and the layout is not called complete', async () => {
  const editor = open(sampler, { files: { 'twice.net': 'A R1-1\nB R1-1 R2-1\n' } });
  await editor.run('rn twice.net; AddRats(AllRats)');
  expect(editor.messages.slice(-2)).toEqual([
    'Pin R1-1 of net A is also listed in net B.',
    'No rats are left, but the layout does not match the netlist.',
  ]);
});
