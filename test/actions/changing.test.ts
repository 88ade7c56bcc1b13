import { describe, expect, test } from 'vitest';
import { inMil, layout, resistor, sampler, via } from '../support/boards.ts';
import { fakeScreen, open } from '../support/open.ts';

async function after(actions, text = sampler) {
  const editor = open(text);
  await editor.run(actions);
  return editor;
}

const first = async (actions, kind, text) => (await after(actions, text)).all(kind)[0];

describe('sizes', () => {
  test.each([
    ['Crosshair(250,100) ChangeSize(Object,+5)', 'line', 'thickness', 15],
    ['Crosshair(250,100) ChangeSize(Object,-10)', 'line', 'thickness', 10],
    ['Select(All) ChangeSize(SelectedLines,0.508mm)', 'line', 'thickness', 20],
    ['Select(All) ChangeSize(SelectedLines,20)', 'arc', 'thickness', 10],
    ['Select(All) ChangeSize(SelectedArcs,20)', 'arc', 'thickness', 20],
    ['Select(All) ToggleView(top) ChangeSize(SelectedLines,20)', 'line', 'thickness', 10],
    ['Select(All) ChangeSize(SelectedPins,+10)', 'pin', 'mask', 76],
    ['Select(All) ChangeSize(SelectedPins,30)', 'pin', 'thickness', 60],
    ['Select(All) ChangeSize(SelectedVias,+10)', 'via', 'mask', 0],
    ['Select(All) ChangeSize(SelectedPads,-5)', 'pad', 'thickness', 35],
    ['Select(All) ChangeSize(SelectedElements,7)', 'element-line', 'thickness', 7],
    ['Crosshair(800,100) Change2ndSize(Object,+5)', 'via', 'drill', 25],
    ['Select(All) ChangeDrillSize(SelectedVias,40)', 'via', 'drill', 20],
    ['Select(All) ChangeDrillSize(SelectedPins,3)', 'pin', 'drill', 30],
    ['Select(All) ChangeClearSize(SelectedLines,+2)', 'line', 'clearance', 24],
    ['Select(All) ChangeClearSize(SelectedLines,1)', 'line', 'clearance', 16],
    ['Select(All) ChangeClearSize(SelectedVias,-5)', 'via', 'clearance', 0],
    ['Select(All) ToggleView(Mask) ChangeClearSize(SelectedPins,+2)', 'pin', 'mask', 70],
    ['MinClearGap(12)', 'pad', 'clearance', 24],
    ['MinClearGap(9)', 'pad', 'clearance', 20],
    ['MinClearGap(Selected,12)', 'pad', 'clearance', 20],
    ['MinMaskGap(5)', 'pin', 'mask', 70],
    ['MinMaskGap(5)', 'via', 'mask', 0],
    ['Select(All) SetProperty(SelectedPads,mask,0) MinMaskGap(5)', 'pad', 'mask', 0],
    ['Select(All) SetProperty(Selected,locked,On) MinMaskGap(5)', 'pin', 'mask', 70],
    ['Select(All) SetProperty(Selected,locked,On) MinClearGap(12)', 'pad', 'clearance', 24],
    ['Select(All) SetProperty(Selected,locked,On) MinClearGap(12)', 'line', 'clearance', 20],
    ['Select(All) ChangeHole(SelectedVias)', 'via', 'mask', 26],
    ['Select(All) SetUnits(mil) ChangeSize(SelectedLines,+)', 'line', 'thickness', 20],
    ['Select(All) SetUnits(mil) ChangeClearSize(SelectedLines,-)', 'line', 'clearance', 18],
  ])('%s leaves the %s with a %s of %d mil', async (actions, kind, field, value) => {
    expect(inMil((await first(actions, kind))[field])).toBe(value);
  });

  test.each([
    ['ChangeSize(SelectedTexts,+9)', 'text', 120],
    ['ChangeSize(SelectedNames,90)', 'label', 200],
    ['ChangeSize(SelectedTexts,1)', 'text', 100],
  ])('%s scales the %s to %d percent', async (actions, kind, scale) => {
    expect((await first(`Select(All) ${actions}`, kind)).scale).toBe(scale);
  });

  test('a refused size is said, and a polygon that turns solid is warned of', async () => {
    const editor = await after('Crosshair(800,100) ChangeSize(Object,5) Crosshair(1400,1400) ChangeSize(Object,+5)');
    expect(editor.messages).toEqual([expect.stringMatching(/out of range/), expect.stringMatching(/solid/)]);
    expect(editor.all('polygon')[0].flags).toEqual([]);
  });
});

describe('flags', () => {
  test.each([
    ['Crosshair(100,100) ChangeSquare(Object)', 'pin', []],
    ['Select(All) ChangeSquare(SelectedElements)', 'pad', []],
    ['Select(All) ClearSquare(SelectedPins)', 'pad', []],
    ['Select(All) SetSquare(Selected)', 'pin', ['square']],
    ['Crosshair(800,100) ChangeOctagon(ToggleObject)', 'via', ['octagon']],
    ['Select(All) ChangeOctagon(SelectElements)', 'pin', ['square', 'octagon']],
    ['Select(All) SetOctagon(Selected) SetOctagon(Selected)', 'via', ['octagon']],
    ['Select(All) SetOctagon(Selected) ClearOctagon(SelectedVias)', 'via', []],
    ['Crosshair(250,100) ChangeJoin(Object)', 'line', []],
    ['Select(All) ChangePaste(SelectedPads)', 'pad', ['square', 'nopaste']],
    ['Select(All) SetFlag(SelectedLines,join)', 'line', []],
    ['Select(All) ClrFlag(SelectedElements,square)', 'pin', []],
    ['Select(All) ChangeFlag(SelectedVias,octagon,1)', 'via', ['octagon']],
    ['Crosshair(800,100) ChangeHole(Object)', 'via', ['hole']],
    ['Crosshair(100,250) ToggleHideName(Object)', 'element', ['hidename']],
    ['Crosshair(210,210) ToggleHideName(Object)', 'element', ['hidename']],
    ['Select(All) ToggleHideName(SelectedElements) ToggleHideName(SelectedElements)', 'element', []],
  ])('%s leaves the %s %j', async (actions, kind, flags) => {
    expect((await first(actions, kind)).flags).toEqual(flags);
  });

  test.each([
    ['SetThermal(SelectedVias,2)', { 0: 'upright' }],
    ['SetThermal(Selected,3) SwitchDrawingLayer(3) SetFlag(SelectedVias,thermal)', { 0: 'solid', 2: 'diagonal-round' }],
    ['SetThermal(Selected,3) SetThermal(Selected,0)', {}],
    ['ChangeHole(SelectedVias) SetThermal(Selected,1)', { 0: 'diagonal' }],
  ])('%s', async (actions, thermals) => {
    expect((await first(`Select(All) ${actions}`, 'via')).thermals).toEqual(thermals);
  });

  test.each([
    ['SetViaLayers(Selected,inner,top)', [0, 1]],
    ['SetViaLayers(Selected,1,2)', [1, 2]],
    ['SetViaLayers(Selected,c,1) SetViaLayers(Selected,-,2)', undefined],
    ['SetViaLayers(Selected,1,2) SetViaLayers(Selected,TH)', undefined],
  ])('%s', async (actions, span) => {
    expect((await first(`Select(All) ${actions}`, 'via')).span).toEqual(span);
  });

  test('a hole is never tented, and its size is its drill', async () => {
    const hole = await first(
      'Select(All) ChangeHole(Selected) ChangeDrillSize(Selected,100)',
      'via',
      layout({ parts: via(0, 0) }),
    );
    expect([hole.mask, hole.drill, hole.thickness].map(inMil)).toEqual([26, 100, 100]);
  });
});

describe('names', () => {
  test.each([
    ['Crosshair(100,250) ChangeName(Object,R7)', 'element', 'name', 'R7'],
    ['Display(Value) Crosshair(100,250) ChangeName(Object,"2 k")', 'element', 'value', '2 k'],
    ['Display(Description) Crosshair(210,210) ChangeName(Object,X)', 'element', 'description', 'X'],
    ['Crosshair(110,1020) Answer(Bye) ChangeName(Object)', 'text', 'text', 'Bye'],
    ['Crosshair(800,100) ChangeName(Object,TP1)', 'via', 'name', 'TP1'],
    ['ChangePinName(R1,1,"in / out")', 'pin', 'name', 'in / out'],
    [
      'ElementSetAttr(R1,a,1) ElementSetAttr(R1,b,2) ElementSetAttr(R1,a)',
      'element',
      'attributes',
      [{ name: 'b', value: '2' }],
    ],
  ])('%s', async (actions, kind, field, value) => {
    expect((await first(actions, kind))[field]).toEqual(value);
  });

  test('the prompt offers the old name of the layer or board', async () => {
    const screen = fakeScreen('front', 'lamp');
    const editor = open(sampler, { screen });
    await editor.run('ChangeName(Layer) ChangeName(Layout)');
    expect(screen.shown.map((question) => question.initial)).toEqual(['top', 'test']);
    expect([editor.state.board.layers[0].name, editor.state.board.name]).toEqual(['front', 'lamp']);
  });

  test('a name that must be unique is refused a second time', async () => {
    await expect(after('Display(ToggleUniqueNames) Crosshair(100,250) ChangeName(Object,R2)')).rejects.toThrow(
      'there is a part named R2 already',
    );
  });

  test("a netlister's script goes on past a part or pin that the board lacks", async () => {
    const editor = await after('ElementSetAttr(R11,a,1) ChangePinName(R1,3,x)');
    expect(editor.messages).toEqual(['There is no part named R11; did you mean R1?', 'There is no pin R1-3 to name.']);
  });

  test('Renumber tells a slot of one part from a part of that name', async () => {
    const parts = resistor('U7', 100, 100) + resistor('U7a', 900, 100, 'lock');
    const editor = await after('Netlist(Add,N,U7a-1) Netlist(Add,N,U7b-2) Renumber(out.eco)', layout({ parts }));
    expect(editor.state.board.netlist[0].pins).toEqual(['U7a-1', 'U1b-2']);
  });

  test('Renumber counts from the top, passes over locked names, and keeps the netlist true', async () => {
    const parts = resistor('R5', 100, 900) + resistor('R9', 100, 100) + resistor('R2', 900, 100, 'lock');
    const editor = await after('Netlist(Add,N,R9-1) Netlist(Add,N,R5-2) Renumber(out.eco)', layout({ parts }));
    expect(editor.all('element').map((element) => element.name)).toEqual(['R3', 'R1', 'R2']);
    expect(editor.state.board.netlist[0].pins).toEqual(['R1-1', 'R3-2']);
    expect(editor.files.text('out.eco')).toContain('*RENAME* "R9" "R1"\n*RENAME* "R5" "R3"\n');
  });
});
