import { describe, expect, test } from 'vitest';
import { chosenColour } from '../../src/editor/setup/layer-colour.ts';
import { formatGroups } from '../../src/formats/layer-groups.ts';
import { fakeScreen, open } from '../support/open.ts';

const STACK = `FileVersion[20170218]
PCB["" 1000mil 1000mil]
Groups("1,c:2,5:3:4,s:6")
Via[100mil 100mil 36mil 20mil 0 20mil "through" "thermal(0X,1S,3t)"]
Via[200mil 100mil 36mil 20mil 0 20mil 1 2 "buried" ""]
Via[300mil 100mil 36mil 20mil 0 20mil 0 2 "blind" ""]
Rat[100mil 100mil 0 200mil 200mil 3 ""]
Rat[100mil 100mil 0 200mil 100mil 2 ""]
Layer(1 "top" "copper") ( Line[10mil 10mil 20mil 10mil 10mil 20mil ""] )
Layer(2 "in1" "copper") ( Line[10mil 20mil 20mil 20mil 10mil 20mil ""] )
Layer(3 "in2" "copper") ( )
Layer(4 "bot" "copper") ( )
Layer(5 "extra" "copper") ( )
Layer(6 "outline" "outline") ( )
Layer(7 "bottom silk" "silk") ( )
Layer(8 "top silk" "silk") ( Line[10mil 30mil 20mil 30mil 10mil 20mil ""] )
`;

const names = (editor) => editor.state.board.layers.slice(0, -2).map((layer) => layer.name);
const groups = (editor) => formatGroups(editor.state.board.groups);
const lineLayers = (editor) => editor.all('line').map((line) => editor.state.board.layers[line.layer].name);
const spans = (editor) => editor.all('via').map((via) => via.span);
const ratGroups = (editor) => editor.all('rat').map((rat) => [rat.groupA, rat.groupB]);

async function after(actions) {
  const editor = open(STACK);
  await editor.run(actions);
  return editor;
}

describe('MoveLayer', () => {
  // The groups are those that pcb 4.2.2 saves after the same action.
  test.each([
    ['MoveLayer(1,3)', 'top in2 bot in1 extra outline', '1,c:4,5:2:3,s:6'],
    ['MoveLayer(3,0)', 'bot top in1 in2 extra outline', '2,c:3,5:4:1,s:6'],
    ['MoveLayer(c,down)', 'in1 top in2 bot extra outline', '2,c:1,5:3:4,s:6'],
    ['MoveLayer(c,up)', 'top in1 in2 bot extra outline', '1,c:2,5:3:4,s:6'],
    ['MoveLayer(1,-1)', 'top in2 bot extra outline', '1,c:4:2:3,s:5'],
    ['MoveLayer(2,-1)', 'top in1 bot extra outline', '1,c:2,4:3,s:5'],
    ['MoveLayer(-1,1)', 'top New Layer in1 in2 bot extra outline', '1,c:2,3,6:4:5,s:7'],
    ['MoveLayer(-1,c)', 'New Layer top in1 in2 bot extra outline', '1,2,c:3,6:4:5,s:7'],
    ['MoveLayer(-1,6)', 'top in1 in2 bot extra outline New Layer', '1,c:2,5:3:4,7,s:6'],
    ['AddLayer()', 'top in1 in2 inner1 bot extra outline', '1,c:2,6:3:4:5,s:7'],
  ])('%s', async (action, layers, grouping) => {
    const editor = await after(action);
    const reopened = open(editor.text());
    expect([names(reopened).join(' '), groups(reopened)]).toEqual([layers, grouping]);
    expect(lineLayers(reopened).sort()).toEqual(lineLayers(editor).sort());
    expect(spans(reopened)).toEqual(spans(editor));
    await editor.run('Undo()');
    expect(editor.text()).toBe(STACK);
  });

  test('objects, thermals and the ends of vias stay with their layers', async () => {
    const editor = await after('MoveLayer(0,3)');
    expect(lineLayers(editor)).toEqual(['top', 'in1', 'top silk']);
    expect(editor.all('via')[0].thermals).toEqual({ 0: 'solid', 2: 'upright-round', 3: 'diagonal-round' });
    expect(spans(editor)).toEqual([undefined, [0, 1], [1, 3]]);
  });

  test('a deleted layer takes its objects, its thermals and the vias that led only to it', async () => {
    const editor = await after('Select(All) MoveLayer(1,-1)');
    expect(lineLayers(editor)).toEqual(['top', 'top silk']);
    expect(editor.all('via')[0].thermals).toEqual({ 0: 'diagonal-round', 2: 'upright-round' });
    expect(spans(editor)).toEqual([undefined, [0, 1]]);
    expect(editor.state.selection.size).toBe(6);
  });

  test('rats keep their groups, or go with them', async () => {
    expect(ratGroups(await after('MoveLayer(2,-1)'))).toEqual([[0, 2]]);
    expect(ratGroups(await after('AddLayer()'))).toEqual([
      [0, 4],
      [0, 2],
    ]);
  });

  test('the same layers stay current and hidden, through undo too', async () => {
    const editor = await after('SelectLayer(in2) ToggleView(bot) MoveLayer(-1,0)');
    const sight = () => [editor.state.layer, ...editor.state.display.hiddenLayers];
    expect(sight()).toEqual([3, 4]);
    await editor.run('Undo()');
    expect(sight()).toEqual([2, 3]);
  });

  test.each([
    ['MoveLayer(0,-1)', 'only layer of the top side'],
    ['MoveLayer(6,0)', 'past the last place, 5'],
    ['MoveLayer(0,6)', 'past the last place, 5'],
    ['MoveLayer(-1,7)', 'past the last place, 6'],
    ['SelectLayer(Silk) MoveLayer(c,-1)', 'silk layer'],
    ['AddLayer() '.repeat(11), 'at most 16 layers'],
  ])('%s fails', async (action, reason) => {
    await expect(after(action)).rejects.toThrow(reason);
  });
});

describe('EditLayerGroups', () => {
  test('sets the groups, and rats follow their sides', async () => {
    const editor = await after('EditLayerGroups("4,5,s:3:2:1,c:6")');
    expect(groups(editor)).toBe('4,5,s:3:2:1,c:6');
    expect(ratGroups(editor)).toEqual([
      [3, 0],
      [3, 1],
    ]);
  });

  test.each([
    ['1,c:2:3:4,s:5', 'layer 6 must be in one group'],
    ['1,c:2:3:4,s:5:6:7', 'no layer 7'],
    ['1,c:2,3:3:4,s:5:6', 'layer 3 must be in one group, but it is in 2'],
    ['1,c,s:2:3:4:5:6', 'different groups'],
    ['1:2:3:4,s:5:6', 'component side'],
    ['c:1:2:3:4,s:5:6', 'the top side needs a layer'],
  ])('refuses %s', async (grouping, reason) => {
    await expect(after(`EditLayerGroups("${grouping}")`)).rejects.toThrow(reason);
  });

  test('opens its dialog, and fails without a screen', async () => {
    const screen = fakeScreen();
    await open(STACK, { screen }).run('EditLayerGroups()');
    expect(screen.shown).toEqual([{ name: 'layerGroups' }]);
    await expect(after('EditLayerGroups()')).rejects.toThrow('EditLayerGroups("1,c:2,5:3:4,s:6")');
  });
});

test('a name, a type and a colour are saved with the layer', async () => {
  const editor = await after('SetLayerName(2,"GND plane") SetLayertype("GND plane",9) SetLayerColor(2,"#FF8800")');
  const layer = open(editor.text()).state.board.layers[1];
  expect([layer.name, layer.type, chosenColour(layer)]).toEqual(['GND plane', 'notes', '#ff8800']);
  await editor.run('SetLayerColor(2) SetLayertype(2,Copper) SetLayerName(2,in1)');
  expect(editor.state.board.layers[1]).toEqual({ name: 'in1', type: 'copper', attributes: [] });
  await expect(editor.run('SetLayerColor(2,red)')).rejects.toThrow('#rrggbb');
});

test('ListLayertypes gives the numbers that SetLayertype takes', async () => {
  expect((await after('ListLayertypes()')).messages[0]).toMatch(/^copper \(0\)\n[^]*\nnotes \(9\)$/);
});
