import { expect, test } from 'vitest';
import { movePointer } from '../../src/editor/pointer.ts';
import { isUnsaved } from '../../src/editor/state.ts';
import { toBoard, viewedSide, visibleBox } from '../../src/editor/view.ts';
import { inMil, sampler, xy } from '../support/boards.ts';
import { open } from '../support/open.ts';

async function after(actions) {
  const editor = open(sampler);
  await editor.run(actions);
  return editor;
}

const pen = ({ pen }) => [pen.thickness, pen.viaDiameter, pen.viaDrill, pen.keepaway].map(inMil);
const crosshair = (state) => xy(state.cursor.crosshair);
const grid = (state) => [inMil(state.grid.step), ...xy(state.grid.offset)];
const scale = (state) => inMil(state.view.scale);
const hidden = (state) => [...state.display.hiddenLayers].sort();

test.each([
  ['SetValue(LineSize,+5) SetValue(Via,50) SetValue(ViaDrillingHole,+5) SetValue(Keepaway,7)', pen, [15, 50, 25, 7]],
  ['SetValue(LineSize,-10) SetValue(ViaSize,15) SetValue(ViaDrillingHole,40)', pen, [10, 40, 20, 10]],
  ['RouteStyle(2)', pen, [25, 60, 35, 12]],
  ['RouteStyle(2) Crosshair(800,100) SetSame()', (state) => [...pen(state), state.mode], [25, 40, 20, 10, 'Via']],
  [
    'RouteStyle(2) SelectLayer(3) Crosshair(250,100) SetSame()',
    (state) => [pen(state)[0], state.layer, state.mode],
    [10, 0, 'Line'],
  ],
  ['SetValue(Grid,+5)', grid, [30, 0, 0]],
  ['SetValue(Grid,-25)', grid, [25, 0, 0]],
  ['Crosshair(3,4) Display(ToggleGrid)', grid, [25, 3, 4]],
  ['Crosshair(3,4) Display(ToggleGrid) Display(ToggleGrid)', grid, [25, 0, 0]],
  ['SetResource(absoluteGrid,false) Crosshair(3,4) SetValue(Grid,10)', grid, [10, 3, 4]],
  ['Display(Grid)', (state) => state.grid.visible, true],
  ['Crosshair(1,2,mm)', crosshair, [39.37, 78.74]],
  ['Crosshair(100,100) MovePointer(1,-2)', crosshair, [125, 50]],
  ['Crosshair(100,100) SwapSides() MovePointer(1,-2)', crosshair, [125, 150]],
  ['Crosshair(3,4) Display(ToggleGrid) MovePointer(1,0)', crosshair, [28, 4]],
  ['Crosshair(100,100) Cursor(Warp,1,2,mil)', crosshair, [101, 98]],
  ['Crosshair(5,6) MarkCrosshair()', (state) => xy(state.mark), [5, 6]],
  ['MarkCrosshair() MarkCrosshair()', (state) => state.mark, undefined],
  ['MarkCrosshair() Crosshair(5,6) MarkCrosshair(Center)', (state) => xy(state.mark), [5, 6]],
  ['SetValue(Zoom,3) SetValue(Zoom,-1)', scale, 4],
  ['Zoom(=4) Zoom(-2) Zoom(+3)', scale, 6],
  ['Zoom(=1) Crosshair(70,80) Display(Center) Scroll(10,0)', (state) => xy(state.view.centre), [80, 80]],
  ['Crosshair(70,80) Center() Display(Redraw) Display(ClearAndRedraw)', (state) => xy(state.view.centre), [70, 80]],
  ['Select(ViaByName,V1) Zoom(Selected)', (state) => xy(state.view.centre), [800, 100]],
  ['Zoom(=0.01) Zoom()', (state) => inMil(visibleBox(state.view).maxY) > 1600, true],
  ['SwapSides()', (state) => viewedSide(state.view), 'bottom'],
  ['SwapSides(R)', (state) => viewedSide(state.view), 'top'],
  ['SelectLayer(Silk) SwapSides(H)', (state) => state.layer, 3],
  ['SetUnits(mm)', (state) => state.unit, 'mm'],
  ['ToggleView(2) ToggleView(Silk)', hidden, [1, 3, 4]],
  ['ToggleView(inner) SwitchDrawingLayer(2)', hidden, []],
  ['ToggleView(Solo,bottom)', hidden, [0, 1, 3, 4]],
  ['ToggleView(Solo,bottom) ToggleView(Solo,bottom)', hidden, []],
  ['ToggleView(1,Off) ToggleView(1,Off) ToggleView(2) ToggleView(All)', hidden, []],
  ['Display(ToggleMask)', (state) => state.display.mask, true],
  ['Crosshair(100,100) Display(PinOrPadName)', (state) => state.display.named.size, 1],
  ['Crosshair(100,250) Display(PinOrPadName)', (state) => state.display.named.size, 2],
])('%s', async (actions, read, value) => {
  const { state } = await after(actions);
  expect([read(state), isUnsaved(state), state.history.past?.top.board ?? state.board]).toEqual([
    value,
    false,
    state.board,
  ]);
});

test('the grid and the options are saved with the board', async () => {
  const { state } = open(
    (await after('SetValue(Grid,10) Display(ToggleRubberBandMode) Display(ToggleSnapPin)')).text(),
  );
  expect([grid(state)[0], state.options.rubberBand, state.options.snapToPins]).toEqual([10, true, false]);
});

test('an option that a resource sets is not saved', async () => {
  expect((await after('SetResource(rubberBandMode,true)')).text()).toBe(sampler);
});

test('zooming and panning keep the board under the mouse', async () => {
  const editor = open(sampler);
  const under = () => xy(toBoard(editor.state.view, editor.state.mouse));
  movePointer(editor, { x: 500, y: 100 });
  const held = under();
  await editor.run('Zoom(-2) Pan(1)');
  movePointer(editor, { x: 300, y: 400 });
  expect(under()).toEqual(held);
  await editor.run('Pan(0)');
  movePointer(editor, { x: 310, y: 400 });
  expect(under()).not.toEqual(held);
});

test("a board opens on its top side's layer, with the crosshair on the grid", () => {
  const { state } = open(sampler.replace('1,c:2:3,s', '1,s:2:3,c').replace('Grid[25mil 0 0', 'Grid[25mil 43mil 1mil'));
  expect([state.layer, crosshair(state)]).toEqual([2, [18, 1]]);
});
