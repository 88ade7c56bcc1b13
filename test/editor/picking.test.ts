import { expect, test } from 'vitest';
import { allObjects } from '../../src/board/store.ts';
import { objectKey, objectWithKey } from '../../src/editor/object-key.ts';
import { pick } from '../../src/editor/picking.ts';
import { movePointer } from '../../src/editor/pointer.ts';
import { toScreen } from '../../src/editor/view.ts';
import { mil } from '../../src/geometry/length.ts';
import { chip, layout, line, pour, resistor, sampler, via, xy } from '../support/boards.ts';
import { open } from '../support/open.ts';

const stacked = layout({
  parts: via(100, 100) + resistor('R1', 100, 100),
  top: line(100, 100, 100, 400) + line(0, 200, 300, 200),
  bottom: pour(0, 0, 900, 900),
});

function hover(editor, x, y) {
  movePointer(editor, toScreen(editor.state.view, { x: mil(x), y: mil(y) }));
  return editor;
}

test.each([
  ['Crosshair(100,100)', 'via'],
  ['Crosshair(100,400)', 'pin'],
  ['Crosshair(100,300)', 'line'],
  ['Crosshair(120,300)', 'element'],
  ['Crosshair(220,230)', 'label'],
  ['Crosshair(800,800)', 'polygon'],
  ['Crosshair(950,950)', undefined],
  ['ToggleView(Vias) Crosshair(100,100)', 'pin'],
  ['ToggleView(top) Crosshair(100,300)', 'element'],
  ['Display(ToggleLockNames) Crosshair(220,230)', 'polygon'],
  ['Display(ToggleOnlyNames) Crosshair(100,100)', undefined],
])('after %s the smallest visible type is a %s', async (text, kind) => {
  const editor = open(stacked);
  await editor.run(text);
  expect(pick(editor)?.kind).toBe(kind);
});

test('of two lines the newer is taken', async () => {
  const editor = open(stacked);
  await editor.run('Crosshair(100,200)');
  expect(pick(editor)).toBe(editor.all('line')[1]);
});

test('the mouse reaches a few pixels, whatever the zoom', async () => {
  const editor = open(layout({ top: line(0, 200, 300, 200) }));
  await editor.run('Zoom(=10)');
  expect(pick(hover(editor, 100, 230))?.kind).toBe('line');
  await editor.run('Zoom(=1)');
  expect(pick(hover(editor, 100, 230))).toBeUndefined();
});

test('the crosshair snaps to pins and pads, or else to the grid', async () => {
  const editor = open(layout({ parts: resistor('R1', 110, 110) + chip('C1', 510, 510) }));
  await editor.run('Zoom(=1)');
  const snapped = (x, y) => xy(hover(editor, x, y).state.cursor.crosshair);
  expect([snapped(130, 130), snapped(500, 530), snapped(310, 290)]).toEqual([
    [110, 110],
    [510, 510],
    [300, 300],
  ]);
  await editor.run('Display(ToggleSnapPin)');
  expect(snapped(130, 130)).toEqual([125, 125]);
});

test('a key finds its object again', () => {
  const editor = open(sampler);
  const { board } = editor.state;
  const keyed = allObjects(board).filter((object) => object.kind !== 'element-line');
  expect(keyed.map((object) => objectWithKey(editor, objectKey(board, object)))).toEqual(keyed);
});
