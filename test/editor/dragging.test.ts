import { expect, test } from 'vitest';
import { previewOf } from '../../src/editor/modes/all.ts';
import { selectedObjects } from '../../src/editor/selection.ts';
import { ends, layout, line, pour, resistor, sampler, twoResistors, via, xy } from '../support/boards.ts';
import { open } from '../support/open.ts';

async function after(text, actions) {
  const editor = open(text);
  await editor.run(actions);
  return editor;
}

const carry = (mode, from, to) => `Mode(${mode}) Crosshair(${from}) Mode(Notify) Crosshair(${to}) Mode(Notify) `;
const drag = (from, to, press = 'Notify') => `Crosshair(${from}) Mode(${press}) Crosshair(${to}) Mode(Release) `;
const lines = (editor) => editor.all('line').map(ends);
const selected = (editor) =>
  selectedObjects(editor.state, ['via', 'line', 'element', 'polygon']).map((object) => object.kind);

test.each([
  ['Move', '', [100, 100, 400, 100]],
  ['Move', 'Display(ToggleRubberBandMode)', [100, 100, 500, 150]],
  ['RubberbandMove', '', [100, 100, 500, 150]],
])('%s of a part after "%s"', async (mode, setup, track) => {
  const editor = await after(sampler, `${setup} ${carry(mode, '400,400', '500,450')}`);
  expect([xy(editor.all('element')[1].at), xy(editor.all('label')[1].at), lines(editor)[0]]).toEqual([
    [500, 150],
    [600, 250],
    track,
  ]);
});

test("Move takes a line's end, a polygon's corner or a name by itself", async () => {
  const editor = await after(
    sampler,
    carry('Move', '400,800', '400,900') + carry('Move', '1200,1200', '1100,1100') + carry('Move', '210,210', '210,260'),
  );
  expect([lines(editor)[1], xy(editor.all('polygon')[0].outline[0])]).toEqual([
    [100, 800, 400, 900],
    [1100, 1100],
  ]);
  expect([xy(editor.all('label')[0].at), xy(editor.all('element')[0].at)]).toEqual([
    [200, 250],
    [100, 100],
  ]);
});

test('orthogonal moves keep to the longer axis, and the mark can note where they began', async () => {
  const editor = await after(
    sampler,
    `Display(ToggleOrthoMove) Display(ToggleLocalRef) ${carry('Move', '800,100', '1000,150')}`,
  );
  expect([xy(editor.all('via')[0].at), xy(editor.state.mark)]).toEqual([
    [1000, 100],
    [800, 100],
  ]);
});

test('rats follow a part, in the preview and on the board', async () => {
  const editor = await after(
    twoResistors,
    'AddRats(AllRats) Mode(Move) Crosshair(400,250) Mode(Notify) Crosshair(600,250)',
  );
  const reach = (rats) => rats.map((rat) => Math.max(ends(rat)[0], ends(rat)[2]));
  expect([reach(previewOf(editor).sketch), reach(editor.all('rat'))]).toEqual([
    [600, 600],
    [400, 400],
  ]);
  await editor.run('Mode(Notify)');
  expect(reach(editor.all('rat'))).toEqual([600, 600]);
});

test('Copy leaves the original, and renames a part when names must be unique', async () => {
  const editor = await after(twoResistors, `Display(ToggleUniqueNames) ${carry('Copy', '100,250', '900,250')}`);
  expect(editor.all('element').map(({ name, at }) => [name, ...xy(at)])).toEqual([
    ['R1', 100, 100],
    ['R2', 400, 100],
    ['R3', 900, 100],
  ]);
});

test('an edit in mid-drag ends the drag, so that dropping cannot undo it', async () => {
  const editor = await after(
    sampler,
    'Crosshair(800,100) Mode(Notify) ChangeSize(Object,60) Crosshair(900,100) Mode(Release)',
  );
  expect(editor.all('via').map((each) => [each.thickness, ...xy(each.at)])).toEqual([[1_524_000, 800, 100]]);
});

test('a part turns in mid-drag, and lands in one undo step', async () => {
  const editor = await after(
    twoResistors,
    'Crosshair(100,100) Mode(Notify) Crosshair(900,900) Rotate(Auto) Mode(Release)',
  );
  expect(
    editor
      .all('pin')
      .slice(0, 2)
      .map((pin) => xy(pin.at)),
  ).toEqual([
    [900, 900],
    [1200, 900],
  ]);
  await editor.run('Undo()');
  expect(editor.text()).toBe(twoResistors);
});

test('Arrow selects by click, by Extend and by block', async () => {
  const editor = await after(sampler, drag('800,100', '800,100'));
  await editor.run(drag('200,800', '200,800', 'Extend'));
  expect(selected(editor)).toEqual(['via', 'line']);
  await editor.run(drag('800,100', '800,100', 'Extend'));
  expect(selected(editor)).toEqual(['line']);
  await editor.run(drag('0,0', '250,500'));
  expect(selected(editor)).toEqual(['element']);
  await editor.run(drag('1900,0', '1900,0'));
  expect(selected(editor)).toEqual([]);
});

test('Arrow drags the whole selection, and a part by its pin', async () => {
  const editor = await after(sampler, `${drag('400,400', '450,400')} Select(All) ${drag('800,100', '800,150')}`);
  expect([xy(editor.all('element')[1].at), lines(editor)[1]]).toEqual([
    [450, 150],
    [100, 850, 400, 850],
  ]);
});

test('a drag across a pour selects, unless the pour is selected', async () => {
  const editor = await after(layout({ parts: via(200, 200), top: pour(0, 0, 900, 900) }), drag('100,100', '300,300'));
  expect(selected(editor)).toEqual(['via']);
  await editor.run(drag('500,500', '500,500') + drag('500,500', '600,500'));
  expect(xy(editor.all('polygon')[0].outline[0])).toEqual([100, 0]);
});

const bridge = layout({ top: line(0, 300, 100, 200) + line(100, 200, 500, 200) + line(500, 200, 600, 300) });

test('a dragged segment keeps its 45° neighbours', async () => {
  expect(lines(await after(bridge, drag('300,200', '325,150')))).toEqual([
    [0, 300, 150, 150],
    [150, 150, 450, 150],
    [450, 150, 600, 300],
  ]);
});

test('a neighbour that shrinks to nothing goes', async () => {
  expect(lines(await after(bridge, drag('300,200', '300,300')))).toEqual([[0, 300, 600, 300]]);
});

test('a segment that is dragged off its pins stays joined to them', async () => {
  const routed = layout({ parts: resistor('R1', 100, 100) + resistor('R2', 400, 100), top: line(100, 100, 400, 100) });
  expect(lines(await after(routed, drag('250,100', '250,50')))).toEqual([
    [150, 50, 350, 50],
    [100, 100, 150, 50],
    [400, 100, 350, 50],
  ]);
});
