import { describe, expect, test } from 'vitest';
import { allObjects } from '../../src/board/store.ts';
import { isVisible } from '../../src/editor/visibility.ts';
import { coatOf } from '../../src/render/coats.ts';
import { paletteOf } from '../../src/render/palette.ts';
import { platesOf, shapesOn } from '../../src/render/plates.ts';
import { open } from '../support/open.ts';
import { BOARD, frameOf } from './board.ts';

async function after(actions) {
  const editor = open(BOARD);
  await editor.run(actions);
  const { look } = frameOf(editor);
  return { editor, look, coat: (plate) => coatOf(plate, look) };
}

const tracks = (layer) => ({ kind: 'tracks', layer });

describe('the order of layers', () => {
  const order = async (actions) => {
    const { coat } = await after(actions);
    return [0, 1, 2].sort((a, b) => coat(tracks(b)).level - coat(tracks(a)).level);
  };

  test('is that of the board', async () => expect(await order('')).toEqual([0, 1, 2]));
  test('has the current layer on top', async () => expect(await order('SelectLayer(3)')).toEqual([2, 0, 1]));
  test('turns over with the board', async () => expect(await order('SwapSides(V) SelectLayer(3)')).toEqual([2, 1, 0]));
});

test.each([
  '',
  'ToggleView(2)',
  'ToggleView(Solo,3)',
  'ToggleView(Pins)',
  'ToggleView(Vias)',
  'ToggleView(Silk)',
  'ToggleView(BackSide)',
  'ToggleView(BackSide) SwapSides(V)',
])('what can be picked is what is drawn, after "%s"', async (actions) => {
  const { editor, coat } = await after(actions);
  const { board } = editor.state;
  const drawn = allObjects(board).filter((object) => platesOf(board, object).some(coat));
  expect(drawn).toEqual(allObjects(board).filter((object) => isVisible(editor.state, object)));
});

test('the far side is dimmed', async () => {
  const { coat } = await after('');
  for (const kind of ['pads', 'silk']) {
    expect(coat({ kind, side: 'bottom' }).fill).toBeLessThan(coat({ kind, side: 'top' }).fill);
  }
});

test('dimming spares the current layer', async () => {
  const [plain, dimmed] = [await after(''), await after('ToggleView(Dim)')];
  expect(dimmed.coat(tracks(0))).toEqual(plain.coat(tracks(0)));
  expect(dimmed.coat(tracks(2)).fill).toBeLessThan(plain.coat(tracks(2)).fill / 3);
});

test('pours can be outlined, stippled or shown alone', async () => {
  const pours = { kind: 'pours', layer: 2 };
  expect((await after('Display(ToggleThindrawPoly)')).coat(pours)).toMatchObject({ fill: 0, edge: 0.66 });
  expect((await after('SetResource(stipplePolygons,true)')).coat(pours).nib).toEqual({ dash: 1 });
  const { coat } = await after('Display(ToggleCheckPlanes)');
  expect([pours, tracks(2), { kind: 'pins' }].filter(coat)).toEqual([pours]);
});

test('names can be hidden without the rest of the silk', async () => {
  const { coat } = await after('Display(ToggleHideNames)');
  expect(['names', 'silk'].filter((kind) => coat({ kind, side: 'top' }))).toEqual(['silk']);
});

test('stored rats give way to live ones', async () => {
  const { look } = await after('');
  expect(coatOf({ kind: 'rats' }, look)).toBeUndefined();
  expect(coatOf({ kind: 'rats' }, { ...look, board: { ...look.board, netlist: [] } })).toBeDefined();
});

test('tented vias open no mask, and a nopaste pad gets no paste', () => {
  const editor = open(BOARD);
  const count = (kind, object) => shapesOn({ kind, side: 'top' }, editor.state.board, object).length;
  const [first, second] = editor.all('pad');
  expect([count('mask', editor.all('via')[0]), count('mask', first)]).toEqual([0, 1]);
  expect([count('paste', first), count('paste', second)]).toEqual([1, 0]);
});

test("a layer's own colour comes before a resource, and that before the theme", async () => {
  const { editor } = await after(
    'SetResource(layerColor1,red) SetResource(layerColor2,red) SetLayerColor(2,"#123456")',
  );
  const themed = paletteOf('dark', { board: editor.state.board }).layers[2];
  expect(paletteOf('dark', editor.state).layers.slice(0, 3)).toEqual(['#ff0000', '#123456', themed]);
});
