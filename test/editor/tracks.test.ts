import { expect, test } from 'vitest';
import { previewOf } from '../../src/editor/modes/all.ts';
import { chip, ends, inMil, layout, line, net, resistor, twoResistors, xy } from '../support/boards.ts';
import { fakeScreen, open } from '../support/open.ts';

async function tracking(text = twoResistors, setup = '', options = {}) {
  const editor = open(text, options);
  await editor.run(`${setup} Mode(Line)`);
  return editor;
}

const lines = (editor) => editor.all('line').map(ends);

test.each([
  [
    '',
    [
      [0, 0, 200, 0],
      [200, 0, 300, 100],
    ],
  ],
  [
    'Display(CycleClip)',
    [
      [0, 0, 100, 100],
      [100, 100, 300, 100],
    ],
  ],
  ['Display(CycleClip) Display(CycleClip)', [[0, 0, 300, 0]]],
  ['Display(Toggle45Degree)', [[0, 0, 300, 100]]],
  [
    'Display(Toggle45Degree) Display(CycleClip)',
    [
      [0, 0, 200, 0],
      [200, 0, 300, 100],
    ],
  ],
])('clipping after "%s"', async (setup, wanted) => {
  const editor = await tracking(layout(), setup);
  await editor.click([0, 0]);
  await editor.run('Crosshair(300,100)');
  expect(previewOf(editor).sketch.map(ends)).toEqual(wanted);
  expect(lines(editor)).toEqual([]);
  await editor.run('Mode(Notify)');
  expect(lines(editor)).toEqual(wanted);
});

test('a track takes the route style and clears pours', async () => {
  const editor = await tracking(layout(), 'RouteStyle(2) SwitchDrawingLayer(3)');
  await editor.click([0, 0], [100, 0]);
  const [drawn] = editor.all('line');
  expect([drawn.layer, inMil(drawn.thickness), inMil(drawn.clearance), drawn.flags]).toEqual([
    2,
    25,
    24,
    ['clearline'],
  ]);
});

test('the start direction can swap at each click', async () => {
  const editor = await tracking(layout(), 'Display(ToggleStartDirection)');
  await editor.click([0, 0], [200, 100], [400, 200]);
  expect(lines(editor).map((each) => each.slice(2))).toEqual([
    [100, 0],
    [200, 100],
    [300, 200],
    [400, 200],
  ]);
});

test('a second click in one place ends the track, and no line is drawn twice', async () => {
  const editor = await tracking(layout());
  await editor.click([0, 0], [100, 0], [0, 0], [0, 0]);
  expect([lines(editor).length, editor.state.gesture]).toEqual([1, undefined]);
});

test('Land ends a track only on a pin', async () => {
  const editor = await tracking();
  for (const [x, goesOn] of [
    [100, true],
    [250, true],
    [400, false],
  ]) {
    await editor.run(`Crosshair(${x},100) Mode(Notify) Mode(Land)`);
    expect(Boolean(editor.state.gesture)).toBe(goesOn);
  }
});

test('switching layer in mid-track places a via, and switching straight back takes it away', async () => {
  const editor = await tracking();
  await editor.click([100, 100], [250, 100]);
  await editor.run('SwitchDrawingLayer(3) SwitchDrawingLayer(1)');
  expect(editor.all('via')).toEqual([]);
  await editor.run('SwitchDrawingLayer(3)');
  await editor.click([400, 100]);
  expect([editor.all('via').map((via) => xy(via.at)), editor.all('line').map((each) => each.layer)]).toEqual([
    [[250, 100]],
    [0, 2],
  ]);
  expect(await editor.rats()).toHaveLength(1);
});

test('no via is needed on a pin, and one can be buried', async () => {
  const editor = await tracking(twoResistors, 'Display(ToggleAutoBuriedVias)');
  await editor.click([100, 100]);
  await editor.run('SwitchDrawingLayer(2) Crosshair(250,100) Mode(Notify) SwitchDrawingLayer(3)');
  expect(editor.all('via').map((via) => via.span)).toEqual([[1, 2]]);
});

test('undo steps back one point, through a via, and the track goes on from there', async () => {
  const editor = await tracking(layout());
  await editor.click([0, 0], [100, 0]);
  await editor.run('SwitchDrawingLayer(3) Crosshair(200,0) Mode(Notify) Undo() Undo()');
  await editor.click([100, 100]);
  expect([lines(editor), editor.all('via'), editor.state.layer]).toEqual([
    [
      [0, 0, 100, 0],
      [100, 0, 100, 100],
    ],
    [],
    0,
  ]);
});

test('undo at the first point ends the track and leaves earlier work', async () => {
  const editor = await tracking(layout(), 'CreateVia(500,500)');
  await editor.run('Crosshair(0,0) Mode(Notify) Undo()');
  expect([editor.state.gesture, editor.all('via').length]).toEqual([undefined, 1]);
});

test('the rat that a track replaces goes in the same undo step', async () => {
  const editor = await tracking(twoResistors, 'AddRats(AllRats)');
  await editor.click([100, 100], [400, 100]);
  expect(editor.all('rat').map((rat) => inMil(rat.a.y))).toEqual([400]);
  await editor.run('Undo()');
  expect([editor.all('rat').length, lines(editor)]).toEqual([2, []]);
});

test('a mouse click on a pad of the other side starts the track on that side', async () => {
  const editor = await tracking(layout({ parts: chip('C1', 100, 100, 'onsolder') }));
  await editor.run('Crosshair(100,100,100,100,4) Mode(Notify)');
  expect(editor.state.layer).toBe(2);
});

const blocked = layout({
  parts: resistor('R1', 100, 100) + resistor('R2', 900, 100),
  top: line(500, 0, 500, 200),
  nets: net('A', 'R1-1', 'R2-1'),
});

test('the preview lights the target, leads a rat to it, and shows a clash', async () => {
  const editor = await tracking(blocked, '', { screen: fakeScreen() });
  await editor.run('Crosshair(100,100) Mode(Notify) Crosshair(300,100)');
  await expect.poll(() => previewOf(editor).targets).toEqual([editor.all('pin')[2].id]);
  expect([ends(previewOf(editor).lead), previewOf(editor).clashes]).toEqual([[300, 100, 900, 100], []]);
  await editor.run('Crosshair(485,100)');
  expect(previewOf(editor).clashes.map((clash) => clash.object)).toEqual([editor.all('line')[0].id]);
});

test('with the rule enforced, the track stops at it', async () => {
  const editor = await tracking(blocked, 'Display(ToggleAutoDRC)');
  await editor.click([100, 100], [900, 100]);
  expect(lines(editor)[1][2]).toBeCloseTo(482, 1);
  expect(editor.messages[0]).toMatch(/stopped at the clearance rule/);
  expect((await editor.ask('violations')).filter((violation) => violation.rule === 'clearance')).toEqual([]);
});

test('redo in mid-track goes on from the point that came back', async () => {
  const editor = await tracking(layout());
  await editor.click([0, 0], [100, 0], [100, 100]);
  await editor.run('Undo() Undo() Redo() Crosshair(200,0) Mode(Notify)');
  expect(lines(editor)).toEqual([
    [0, 0, 100, 0],
    [100, 0, 200, 0],
  ]);
});

test('by hand a track goes on as arcs, which take a via to another layer', async () => {
  const editor = await tracking(layout());
  await editor.click([0, 0], [100, 0]);
  await editor.run('Crosshair(200,50,200,50,4) Mode(Arc) Mode(Notify) SwitchDrawingLayer(3)');
  expect([editor.all('arc').length, editor.all('via').map((via) => xy(via.at))]).toEqual([1, [[200, 100]]]);
});
