import { describe, expect, test } from 'vitest';
import { objectsOfKind } from '../../src/board/store.ts';
import { KINDS, propertiesOf } from '../../src/editor/properties/table.ts';
import { sharedValue, valueArgument } from '../../src/editor/properties/values.ts';
import { mil, mm } from '../../src/geometry/length.ts';
import { callText } from '../../src/language/actions.ts';
import { open } from '../support/open.ts';

const BOARD = `PCB["" 2000mil 2000mil]
Flags("nameonpcb,uniquename")
Groups("1,c:2:3,s")
Via[500mil 500mil 40mil 20mil 46mil 20mil "" ""]
Element["" "0805" "R1" "1k" 100mil 100mil 0 -80mil 0 100 ""] (
  Pad[-40mil -10mil -40mil 10mil 30mil 20mil 36mil "a" "1" "square"]
  Pad[40mil -10mil 40mil 10mil 30mil 20mil 36mil "b" "2" "square"]
)
Element["" "header" "J1" "" 100mil 400mil 0 -80mil 0 100 ""] (
  Pin[0 0 60mil 20mil 66mil 28mil "1" "1" ""]
  Pin[0 100mil 60mil 20mil 66mil 28mil "2" "2" ""]
)
Rat[60mil 100mil 0 100mil 400mil 0 ""]
Layer(1 "top") (
  Line[600mil 100mil 900mil 100mil 10mil 20mil "clearline"]
  Arc[800mil 800mil 100mil 100mil 10mil 20mil 0 90 "clearline"]
  Text[1000mil 1000mil 0 100 "Hello" "clearline"]
  Polygon("clearpoly") ( [1200mil 100mil] [1400mil 100mil] [1400mil 300mil] [1200mil 300mil] )
)
Layer(2 "inner") ( )
Layer(3 "bottom") ( )
`;

const at = (x, y) => ({ x: mil(x), y: mil(y) });

async function after(actions) {
  const editor = open(BOARD);
  await editor.run(actions);
  return editor;
}

const first = async (kind, name, value) =>
  (await after(`Select(All) ${callText('SetProperty', KINDS[kind].target, name, value)}`)).all(kind)[0];

test.each([
  ['line', 'width', '0.3mm', { thickness: mm(0.3) }],
  ['line', 'gap', '8', { clearance: mil(16) }],
  ['line', 'y2', '-5', { a: at(600, 100), b: at(900, -5) }],
  ['line', 'length', '100', { b: at(700, 100) }],
  ['line', 'angle', '270', { b: at(600, 400) }],
  ['line', 'layer', 'Bottom', { layer: 2 }],
  ['line', 'clears', 'off', { flags: [] }],
  ['arc', 'radius', '50', { radiusX: mil(50), radiusY: mil(50) }],
  ['text', 'layer', '3', { layer: 2, flags: ['clearline', 'onsolder'] }],
  ['polygon', 'sizeX', '50', { outline: [at(1200, 100), at(1250, 100), at(1250, 300), at(1200, 300)] }],
  ['via', 'diameter', '50', { thickness: mil(50), mask: mil(56) }],
  ['via', 'plated', 'Off', { thickness: mil(20), mask: mil(26), flags: ['hole'] }],
  ['via', 'to', 'inner', { span: [0, 1] }],
  ['pin', 'thermal3', 'solid', { thermals: { 2: 'solid' } }],
  ['pad', 'padLength', '70', { a: at(60, 80), b: at(60, 120), thickness: mil(30) }],
  ['pad', 'padWidth', '70', { a: at(50, 100), b: at(70, 100), thickness: mil(50), mask: mil(56) }],
  ['element', 'side', 'bottom', { at: at(100, 100), flags: ['onsolder'] }],
])('%s %s = %s', async (kind, name, value, expected) => {
  expect(await first(kind, name, value)).toMatchObject(expected);
});

function anotherValue({ format }, held) {
  if (format.kind === 'choice') return format.choices.filter(({ value }) => value !== held).at(-2)?.value;
  if (format.kind === 'switch') return !held;
  return held + { text: ' "x", (y)', length: mil(2), number: 30 }[format.kind];
}

describe.each(Object.keys(KINDS))('every property of a %s', (kind) => {
  const { board } = open(BOARD).state;
  const settable = propertiesOf(board, kind).filter((property) => property.write);

  test.each(settable.map((property) => [property.name, property]))('%s is saved and undone', async (name, property) => {
    const editor = open(BOARD);
    const read = (from) => property.read(from.all(kind)[0], from.state.board);
    const value =
      anotherValue(property, read(editor)) ?? property.format.choices.find((each) => each.value !== read(editor)).value;
    editor.set({ selection: new Set([editor.all(kind)[0].id]) });
    await editor.run(callText('SetProperty', 'Selected', name, valueArgument(property, value)));
    await editor.run('Unselect(All)');
    expect(read(open(editor.text()))).toBe(value);
    await editor.run('Undo() Undo()');
    expect(editor.text()).toBe(BOARD);
  });
});

test('a part moves and turns about its mark, and its rats follow', async () => {
  const editor = await after('Crosshair(60,100) SetProperty(Object,x,300) Select(ElementByName,R1)');
  await editor.run('SetProperty(Selected,rotation,90)');
  expect(editor.all('pad')[0]).toMatchObject({ a: at(290, 140), b: at(310, 140) });
  expect(editor.all('rat')[0]).toMatchObject({ a: at(300, 140), b: at(100, 400) });
});

test('a selected part stands for its pins and its label', async () => {
  const editor = await after('Select(ElementByName,R1) SetProperty(Selected,name,R9) SetProperty(Selected,y,200)');
  expect([editor.all('element')[0].name, editor.all('pad')[0].name]).toEqual(['R9', 'a']);
  expect(editor.all('label')[0].at).toEqual(at(100, 120));
});

test('objects without the property are passed over, and all the rest are one undo step', async () => {
  const editor = await after('Select(All) SetProperty(Selected,drill,12)');
  expect(editor.all('via', 'pin').map((land) => land.drill)).toEqual([mil(12), mil(12), mil(12)]);
  await editor.run('Undo() Unselect(All)');
  expect(editor.text()).toBe(BOARD);
});

test("a track's width is not that of a pad or a pour", async () => {
  const editor = await after('Select(All) SetProperty(Selected,width,20)');
  expect(editor.all('pad', 'polygon')).toEqual(open(BOARD).all('pad', 'polygon'));
  expect(editor.all('line', 'arc').map((track) => track.thickness)).toEqual([mil(20), mil(20)]);
});

test('a part reads 0° with two terminals left to right, or more from the top down', async () => {
  const { board } = open(BOARD.replace('Pin[0 100mil', 'Pin[0 200mil 60mil 0 0 28mil "3" "3" ""] $&')).state;
  const rotation = propertiesOf(board, 'element').find(({ name }) => name === 'rotation');
  expect(objectsOfKind(board, 'element').map((element) => rotation.read(element, board))).toEqual([0, 0]);
});

test('a locked object takes only its lock', async () => {
  const editor = await after('Crosshair(700,100) SetProperty(Object,locked,On) SetProperty(Object,width,20)');
  expect([editor.all('line')[0].thickness, editor.messages]).toEqual([mil(10), ['1 locked object was left alone.']]);
  await editor.run('SetProperty(Object,locked,Off) SetProperty(Object,width,20)');
  expect(editor.all('line')[0].thickness).toBe(mil(20));
});

test.each([
  ['Selected,widht,1', 'did you mean width?'],
  ['SelectedLines,drill,1', 'no line has a property "drill"'],
  ['SelectedLines,width,0', 'a length above 0'],
  ['SelectedLines,layer,botom', 'did you mean bottom?'],
  ['SelectedLines,clears,maybe', 'On or Off'],
  ['SelectedArcs,sweep,400', 'from -360 to 360'],
  ['SelectedPins,x,1', 'moves only with its element'],
  ['Selected,drill,45', 'smaller than its diameter'],
  ['SelectedElements,name,R7', 'unique names'],
  ['SelectedVias,to,1', 'two different layers'],
  ['SelectedTexts,text,""', 'delete it instead'],
])('SetProperty(%s) changes nothing', async (args, reason) => {
  const editor = await after('Select(All)');
  const { board } = editor.state;
  await expect(editor.run(`SetProperty(${args})`)).rejects.toThrow(reason);
  expect(editor.state.board).toBe(board);
});

test('several objects share a value, differ, or lack the property', async () => {
  const editor = await after('Select(All) SetProperty(SelectedPins,plated,Off)');
  const { board } = editor.state;
  const shared = (name) =>
    sharedValue(
      board,
      editor.all('pin'),
      propertiesOf(board, 'pin').find((property) => property.name === name),
    );
  expect(['drill', 'number', 'diameter'].map(shared)).toEqual([{ value: mil(28) }, { value: undefined }, undefined]);
});
