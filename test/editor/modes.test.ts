import { expect, test } from 'vitest';
import { curveEnds } from '../../src/board/shapes.ts';
import { MODES } from '../../src/editor/gesture.ts';
import { hintOf, previewOf } from '../../src/editor/modes/all.ts';
import { ends, inMil, layout, line, pour, sampler, via, xy } from '../support/boards.ts';
import { fakeScreen, open } from '../support/open.ts';

async function clicked(text, setup, ...clicks) {
  const editor = open(text);
  await editor.run(setup);
  await editor.click(...clicks);
  return editor;
}

const outlines = (editor) => editor.all('polygon').map((polygon) => polygon.outline.map(xy));
const square = layout({ top: pour(0, 0, 400, 400) });

test.each(MODES)('%s has a hint, and cancelling it leaves no trace', async (mode) => {
  const editor = open(sampler);
  await editor.run(`Mode(${mode}) Crosshair(1900,100)`);
  expect(hintOf(editor.state)).toMatch(/^[A-Z].{10,}\.$/);
  await editor.run('Mode(Cancel) Mode(Reset)');
  expect([editor.state.mode, editor.state.history.past, previewOf(editor)]).toEqual(['None', undefined, {}]);
});

test('Cycle goes round the palette, and Save and Restore nest', async () => {
  const editor = await clicked(layout(), 'Mode(None) Mode(Cycle) Mode(Cycle) Mode(Cycle)', [0, 0]);
  await editor.run('Mode(Save) Mode(Remove) Mode(Save) Mode(Via) Mode(Restore) Mode(Notify) Mode(Restore)');
  await editor.click([100, 0]);
  expect([editor.state.mode, editor.all('line').map(ends)]).toEqual(['Line', [[0, 0, 100, 0]]]);
});

test('Escape steps out: the gesture, then the tool, then the selection', async () => {
  const editor = await clicked(sampler, 'Select(All) Mode(Line)', [0, 0]);
  const seen = [];
  for (let count = 0; count < 3; count++) {
    await editor.run('Mode(Escape)');
    seen.push([editor.state.mode, editor.state.selection.size > 0]);
  }
  expect(seen).toEqual([
    ['Line', true],
    ['Arrow', true],
    ['Arrow', false],
  ]);
});

test('Via places one via, and none on top of it', async () => {
  const editor = await clicked(layout(), 'Mode(Via)', [100, 100], [110, 100]);
  expect(editor.all('via').map((each) => [...xy(each.at), inMil(each.thickness), inMil(each.drill)])).toEqual([
    [100, 100, 40, 20],
  ]);
  expect(editor.messages[0]).toMatch(/overlap/);
});

test.each([
  [
    [600, 550],
    [600, 600],
  ],
  [
    [550, 600],
    [600, 600],
  ],
  [
    [400, 450],
    [400, 400],
  ],
  [
    [550, 400],
    [600, 400],
  ],
  [
    [450, 600],
    [400, 600],
  ],
])('Arc towards %j is a quarter circle to %j', async (towards, end) => {
  const editor = await clicked(layout(), 'Mode(Arc)', [500, 500], towards);
  expect(curveEnds(editor.all('arc')[0]).map(xy)).toEqual([[500, 500], end]);
});

test('Rectangle takes two corners', async () => {
  const editor = await clicked(layout(), 'Display(ToggleFullPoly) Mode(Rectangle)', [300, 200], [100, 100]);
  expect([outlines(editor), editor.all('polygon')[0].flags]).toEqual([
    [
      [
        [100, 100],
        [300, 100],
        [300, 200],
        [100, 200],
      ],
    ],
    ['clearpoly', 'fullpoly'],
  ]);
});

test('Polygon closes on its first corner, and undo steps back one', async () => {
  const editor = await clicked(layout(), 'Mode(Polygon)', [0, 0], [200, 10], [400, 200], [500, 200]);
  await editor.run('Undo() Polygon(PreviousPoint)');
  await editor.click([200, 200], [0, 0]);
  expect(outlines(editor)).toEqual([
    [
      [0, 0],
      [200, 0],
      [200, 200],
    ],
  ]);
});

test.each([
  [
    [
      [0, 0],
      [300, 0],
      [300, 100],
    ],
    /45°/,
  ],
  [
    [
      [0, 0],
      [300, 0],
    ],
    /three corners/,
  ],
  [
    [
      [0, 0],
      [100, 100],
      [100, 0],
      [0, 100],
    ],
    /crosses itself/,
  ],
])('Polygon(Close) refuses %j', async (corners, warning) => {
  const editor = await clicked(layout(), 'Mode(Polygon)', ...corners);
  await editor.run('Polygon(Close)');
  expect([outlines(editor), editor.state.gesture.points.length]).toEqual([[], corners.length]);
  expect(editor.messages[0]).toMatch(warning);
});

test('PolygonHole cuts a hole that lies inside, and no other', async () => {
  const editor = await clicked(square, 'Mode(PolygonHole)', [100, 100], [200, 100], [200, 200], [100, 100]);
  await editor.click([300, 300], [500, 300], [500, 500], [300, 300]);
  expect(editor.all('polygon')[0].holes.map((hole) => hole.map(xy))).toEqual([
    [
      [100, 100],
      [200, 100],
      [200, 200],
    ],
  ]);
  expect(editor.messages[0]).toMatch(/inside/);
});

test('Text asks for its words, and mirrors them on the bottom', async () => {
  const editor = open(layout(), { screen: fakeScreen('up', undefined) });
  await editor.run('Mode(Text) Mode(Notify) Mode(Notify) CreateVia(0,0)');
  await editor.run('SwitchDrawingLayer(3) SetValue(TextScale,+50) Answer(down) Mode(Notify)');
  expect(editor.all('text', 'via').map(({ text, scale, flags }) => [text, scale, flags.includes('onsolder')])).toEqual([
    ['up', 100, false],
    ['down', 150, true],
  ]);
  await expect(open(layout()).run('Mode(Text) Mode(Notify)')).rejects.toThrow('Answer(text)');
});

test('Thermal toggles on the current layer', async () => {
  const editor = await clicked(sampler, 'SwitchDrawingLayer(3) Mode(Thermal)', [800, 100], [100, 400], [100, 400]);
  expect([editor.all('via')[0].thermals, editor.all('pin')[1].thermals]).toEqual([{ 2: 'diagonal-round' }, {}]);
});

test('InsertPoint splits a line and adds a corner to the nearest side', async () => {
  const editor = await clicked(
    layout({ top: pour(0, 0, 400, 400) + line(0, 800, 400, 800) }),
    'Mode(InsertPoint)',
    [200, 800],
    [200, 900],
    [390, 200],
    [500, 200],
  );
  expect(editor.all('line').map(ends)).toEqual([
    [0, 800, 200, 900],
    [200, 900, 400, 800],
  ]);
  expect(outlines(editor)[0][2]).toEqual([500, 200]);
});

test("Remove takes an object, a pin's whole element, or one corner", async () => {
  const editor = await clicked(sampler, 'Mode(Remove)', [800, 100], [400, 400], [1200, 1200]);
  expect([editor.all('via').length, editor.all('pin').length, outlines(editor)[0].length]).toEqual([0, 2, 3]);
});

test('Rotate turns about the crosshair', async () => {
  const editor = await clicked(sampler, 'Mode(Rotate)', [100, 800]);
  expect(ends(editor.all('line')[1])).toEqual([100, 800, 100, 500]);
});

test('Lock guards an element against picking and selecting, until the next click', async () => {
  const editor = await clicked(layout({ parts: via(100, 100) }), 'Mode(Lock)', [100, 100]);
  await editor.run('Delete(Object) ChangeSize(Object,+5) Select(All) RemoveSelected()');
  expect([inMil(editor.all('via')[0].thickness), editor.messages.at(-1)]).toEqual([40, 'That object is locked.']);
  await editor.run('Mode(Notify) Delete(Object)');
  expect(editor.all('via')).toEqual([]);
});

test('Measure reports the distance and changes nothing', async () => {
  const editor = await clicked(layout(), 'Mode(Measure)', [0, 0], [300, 400]);
  expect([editor.messages, ends(previewOf(editor).ruler), editor.state.history.past]).toEqual([
    ['500 mil (x 300 mil, y 400 mil)'],
    [0, 0, 300, 400],
    undefined,
  ]);
});
