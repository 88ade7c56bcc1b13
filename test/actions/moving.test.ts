import { describe, expect, test } from 'vitest';
import { boxOf } from '../../src/board/shapes.ts';
import { previewOf } from '../../src/editor/modes/all.ts';
import { boxesMeet } from '../../src/geometry/box.ts';
import { chip, ends, inMil, label, layout, line, pour, resistor, sampler, via, xy } from '../support/boards.ts';
import { open } from '../support/open.ts';

async function after(actions, text = sampler) {
  const editor = open(text);
  await editor.run(actions);
  return editor;
}

const places = (editor, kind) => editor.all(kind).map((object) => xy(object.at));

describe('moving', () => {
  test.each([
    ['Crosshair(800,100) MoveObject(+10,-10)', [810, 90]],
    ['Crosshair(800,100) MoveObject(25.4,+0,mm)', [1000, 100]],
    ['Select(All) MoveObject(Selected,+0,+50)', [800, 150]],
    ['Crosshair(1900,1900) MoveObject(0,0)', [800, 100]],
  ])('%s', async (actions, at) => expect(places(await after(actions), 'via')).toEqual([at]));

  test('a selected part turns about its mark, the way that it is seen', async () => {
    const turn = 'Select(ElementByName,R1) Rotate(Selected)';
    expect(places(await after(turn), 'pin')[1]).toEqual([400, 100]);
    expect(places(await after(`SwapSides() ${turn}`), 'pin')[1]).toEqual([-200, 100]);
  });

  test.each([
    ['Crosshair(850,410) Flip(Object)', 420],
    ['Select(ElementByName,C1) Flip(SelectedElements)', 1600],
    ['Select(ElementByName,C1) Flip(Auto)', 400],
  ])('%s', async (actions, y) => {
    const editor = await after(actions);
    expect([places(editor, 'element')[2], editor.all('pad')[0].flags]).toEqual([
      [800, y],
      ['square', 'onsolder'],
    ]);
  });

  test('MoveToCurrentLayer adds a via only where a track would come apart', async () => {
    const chain = layout({ parts: resistor('R1', 100, 100), top: line(100, 100, 400, 100) + line(400, 100, 400, 600) });
    const editor = await after('SwitchDrawingLayer(3) Crosshair(250,100) MoveToCurrentLayer(Object)', chain);
    expect([editor.all('line').map((each) => each.layer), places(editor, 'via')]).toEqual([[2, 0], [[400, 100]]]);
    expect(
      (await after('SwitchDrawingLayer(3) Select(All) MoveToCurrentLayer(SelectedObjects)', chain)).all('via'),
    ).toEqual([]);
  });

  test('a branch and a crossing get their vias too', async () => {
    const trunk = layout({ top: line(0, 100, 900, 100) + line(300, 100, 300, 400) + line(600, 0, 600, 400) });
    const editor = await after('SwitchDrawingLayer(3) Crosshair(100,100) MoveToCurrentLayer(Object)', trunk);
    expect(places(editor, 'via')).toEqual([
      [300, 100],
      [600, 100],
    ]);
  });

  test('a polygon takes the thermals that are inside it to its new layer', async () => {
    const plane = layout({
      parts: via(100, 100, '', 'thermal(0+)') + via(900, 100, '', 'thermal(0+)'),
      top: pour(0, 0, 500, 500),
    });
    const editor = await after('SwitchDrawingLayer(3) Crosshair(300,300) MoveToCurrentLayer(Object)', plane);
    expect(editor.all('via').map((each) => each.thermals)).toEqual([{ 2: 'upright' }, { 0: 'upright' }]);
  });

  test('a rat that moves to a layer becomes a track', async () => {
    const editor = await after('AddRats(AllRats) Crosshair(250,400) MoveToCurrentLayer(Object)');
    expect([editor.all('rat'), await editor.rats()]).toEqual([[], []]);
  });

  test('text that moves to the bottom is mirrored', async () => {
    const editor = await after('SwitchDrawingLayer(3) Select(All) MoveToCurrentLayer(Selected)');
    expect(editor.all('text')[0].flags).toContain('onsolder');
  });

  test('DisperseElements leaves none on another, and every mark on the grid', async () => {
    const heap = layout({ parts: Array.from({ length: 15 }, (_, at) => resistor(`R${at}`, 503, 507)).join('') });
    const editor = await after('DisperseElements(All)', heap);
    const boxes = editor.all('element').map((element) => boxOf(editor.state.board, element));
    expect(boxes.filter((box) => boxes.some((other) => other !== box && boxesMeet(box, other)))).toEqual([]);
    expect(
      places(editor, 'element')
        .flat()
        .filter((each) => each % 25 || each > 2000),
    ).toEqual([]);
  });
});

describe('removing', () => {
  test.each([
    ['Select(All) RemoveSelected()', 0],
    ['Select(All) ToggleView(top) Delete(Selected)', 2],
    ['Crosshair(250,800) Delete(Object)', 1],
    ['Crosshair(250,800) Delete(Auto)', 1],
    ['Select(ViaByName,V1) Crosshair(250,800) Delete(Auto)', 2],
  ])('%s leaves %d lines', async (actions, count) => expect((await after(actions)).all('line')).toHaveLength(count));

  test('RipUp removes only what was autorouted, or breaks up an element', async () => {
    const routed = layout({
      parts: via(0, 0, '', 'auto') + resistor('R1', 500, 500),
      top: line(0, 0, 9, 0, 'auto') + line(0, 50, 9, 50),
    });
    expect((await after('RipUp(Selected) RipUp(All)', routed)).all('line', 'via')).toHaveLength(1);
    const editor = await after('Crosshair(500,650) RipUp(Element)', routed);
    expect([editor.all('element'), editor.all('via').map((each) => each.name)]).toEqual([[], ['', '1', '2']]);
  });

  test('MorphPolygon makes a polygon of each island', async () => {
    const editor = await after(
      'Select(All) MorphPolygon(Selected)',
      layout({ top: pour(0, 0, 900, 900) + line(600, -50, 600, 950) }),
    );
    expect(editor.all('polygon').map((polygon) => inMil(boxOf(editor.state.board, polygon).maxX))).toEqual([585, 900]);
  });
});

describe('buffers', () => {
  const copyVia = 'Select(ViaByName,V1) Crosshair(700,100) PasteBuffer(AddSelected)';

  test.each([
    [
      'PasteBuffer(ToLayout,0,500) PasteBuffer(ToLayout,+50,+0)',
      [
        [100, 500],
        [150, 500],
      ],
    ],
    ['PasteBuffer(Rotate,1) PasteBuffer(ToLayout,500,500)', [[500, 400]]],
    ['FreeRotateBuffer(45) PasteBuffer(ToLayout,500,500)', [[570.71, 429.29]]],
    ['Answer(180) FreeRotateBuffer() PasteBuffer(ToLayout,500,500)', [[400, 500]]],
    ['PasteBuffer(Rotate,3) PasteBuffer(Mirror) PasteBuffer(ToLayout,500,500)', [[500, 400]]],
    ['Mode(PasteBuffer) Crosshair(0,900) Mode(Notify)', [[100, 900]]],
    ['PasteBuffer(Clear) PasteBuffer(ToLayout,0,0)', []],
    ['PasteBuffer(5) PasteBuffer(ToLayout,0,0) PasteBuffer(1) PasteBuffer(ToLayout,0,50)', [[100, 50]]],
    ['Unselect(All) PasteBuffer(Copy) PasteBuffer(ToLayout,0,0)', [[100, 0]]],
  ])('%s', async (actions, pasted) =>
    expect(places(await after(`${copyVia} ${actions}`), 'via').slice(1)).toEqual(pasted),
  );

  test('the preview carries the buffer at the crosshair', async () => {
    const { carried } = previewOf(await after(`${copyVia} Mode(PasteBuffer) Crosshair(5,5)`));
    expect([carried.objects.map((object) => xy(object.at)), xy(carried.offset)]).toEqual([[[100, 0]], [5, 5]]);
  });

  test('after a quarter turn, as in pcb, an upright line runs downwards', async () => {
    const actions = 'Select(All) PasteBuffer(Cut) PasteBuffer(Rotate,1) PasteBuffer(ToLayout,0,500)';
    const editor = await after(actions, layout({ top: line(0, 50, 100, 50) }));
    expect(ends(editor.all('line')[0])).toEqual([50, 400, 50, 500]);
  });

  test('what is cut on one side is pasted on the other', async () => {
    const text = layout({ parts: chip('C1', 100, 100), top: line(0, 50, 100, 50), silk: label(0, 300, 'x') });
    const editor = await after('Select(All) PasteBuffer(Cut) SwapSides() PasteBuffer(ToLayout,0,1000)', text);
    expect([editor.all('pad')[0].flags, editor.all('line', 'text').map((object) => object.layer)]).toEqual([
      ['square', 'onsolder'],
      [2, 3],
    ]);
    expect(ends(editor.all('line')[0])).toEqual([0, 950, 100, 950]);
  });

  const pieces = layout({
    parts: via(100, 100),
    top: line(200, 100, 250, 100) + pour(300, 80, 400, 120),
    bottom: line(0, 0, 0, 50),
    silk: line(0, 200, 400, 200),
  });
  const members = (editor) =>
    editor
      .all('pin', 'pad', 'element-line')
      .map(({ kind, number, flags }) => [kind, number, ...flags].join(' ').trim());
  const CONVERTED = ['pin 1', 'pad 2', 'pad 3 square', 'pad 4 onsolder', 'element-line'];

  test('Convert makes an element, whose numbers outlast Restore', async () => {
    expect(
      members(await after('Select(All) PasteBuffer(Cut) PasteBuffer(Convert) PasteBuffer(ToLayout)', pieces)),
    ).toEqual(CONVERTED);
    expect(members(await after('Select(All) Select(Convert)', pieces))).toEqual(CONVERTED);
    const swapped = layout({ parts: chip('C1', 0, 0).replace('"1"', '"K"') });
    const editor = await after(
      'Select(All) PasteBuffer(Cut) PasteBuffer(Restore) PasteBuffer(Convert) PasteBuffer(ToLayout)',
      swapped,
    );
    expect(members(editor)).toEqual(['pad K', 'pad 2']);
  });

  test('a saved footprint loads again', async () => {
    const editor = await after(
      'Select(ElementByName,C1) PasteBuffer(Cut) PasteBuffer(Save,c.fp) PasteBuffer(2)\nle c.fp\nCrosshair(50,50) Mode(Notify)',
    );
    expect(editor.all('pad').map(ends)).toEqual([
      [50, 40, 50, 60],
      [150, 40, 150, 60],
    ]);
  });

  test.each([
    ['Select(All) PasteBuffer(Copy) PasteBuffer(Mirror)', 'cannot be mirrored'],
    ['PasteBuffer(Convert)', 'nothing to convert'],
    ['PasteBuffer(Save,x.fp)', 'holds no element'],
    ['PasteBuffer(6)', 'PasteBuffer does not take "6"'],
  ])('%s fails', (actions, message) => expect(after(actions)).rejects.toThrow(message));
});
