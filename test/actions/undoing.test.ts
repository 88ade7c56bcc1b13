import fc from 'fast-check';
import { expect, test } from 'vitest';
import { movePointer } from '../../src/editor/pointer.ts';
import { toScreen } from '../../src/editor/view.ts';
import { mil } from '../../src/geometry/length.ts';
import { InputError } from '../../src/language/input-error.ts';
import { inMil, layout, sampler } from '../support/boards.ts';
import { fakeScreen, open } from '../support/open.ts';

/** Each digit stands for adding a via, and the result is the digits of those that are left. */
async function left(steps) {
  const editor = open(layout());
  const words = {
    S: 'Atomic(Save)',
    R: 'Atomic(Restore)',
    B: 'Atomic(Block)',
    C: 'Atomic(Close)',
    u: 'Undo()',
    r: 'Redo()',
    x: 'Undo(ClearList)',
  };
  await editor.run([...steps].map((step) => words[step] ?? `CreateVia(${step}00,0)`).join(' '));
  return editor
    .all('via')
    .map((via) => inMil(via.at.x) / 100)
    .join('');
}

test.each([
  ['123uu', '1'],
  ['123uur', '12'],
  ['12uuuu', ''],
  ['12u3r', '13'],
  ['12xu', '12'],
  ['1S2R3Bu', '1'],
  ['1S2R3Bur', '123'],
  ['1S23Bu', '1'],
  ['1S2R3B4u', '123'],
  ['1S2R3u', '1'],
  ['1S2R34u', '123'],
  ['1SBu', ''],
  ['1SCu', '1'],
  ['1SCuu', ''],
  ['1S2Cu', '1'],
  ['1SR2Bu', '1'],
  ['12Su3Bu', '1'],
  ['1R2Bu', '1'],
])('%s leaves %s', async (steps, vias) => expect(await left(steps)).toBe(vias));

const EDITS = `
  Mode(Line);Mode(Via);Mode(Arc);Mode(Rectangle);Mode(Polygon);Mode(PolygonHole);Mode(Move);Mode(RubberbandMove);Mode(Copy)
  Mode(Remove);Mode(Rotate);Mode(Lock);Mode(Thermal);Mode(InsertPoint);Mode(PasteBuffer);Mode(Arrow);Mode(Text);Polygon(Close)
  Select(All);Select(ToggleObject);Select(Block);Unselect(All);Connection(Find) Select(Connection);Select(Convert)
  ChangeSize(Object,+);SetUnits();ChangeSize(Selected,+0.1mm);ChangeDrillSize(Selected,+1);ChangeClearSize(Selected,+1);ChangeHole(Object)
  ChangeSquare(Selected);ChangeOctagon(Selected);ChangeJoin(Selected);SetThermal(Selected,2);ToggleHideName(Selected);ChangeName(Object)
  SwitchDrawingLayer(1);SwitchDrawingLayer(3);SwitchDrawingLayer(Silk);MoveToCurrentLayer(Selected);SetViaLayers(Selected,1,2)
  PasteBuffer(Copy);PasteBuffer(Cut);PasteBuffer(Rotate,1);FreeRotateBuffer(30);PasteBuffer(Restore);SwapSides();RipUp(Element)
  Delete(Auto);Flip(Auto);Rotate(Auto);MoveObject(+25,+0);DisperseElements(All);MorphPolygon(Selected);MinMaskGap(7)
  AddRats(AllRats);DeleteRats(AllRats);Netlist(Add,C,C1-1);Netlist(Clear,A);Display(Value);ChangePinName(R1,1,x);ElementSetAttr(R1,k,v)
  MoveLayer(0,1);Renumber(x.eco);Atomic(Save);Atomic(Restore);Atomic(Block);Atomic(Close);Undo();Redo()
`
  .trim()
  .split(/\s*[;\n]\s*/);

const SPOTS = [
  [100, 100],
  [400, 100],
  [250, 100],
  [100, 250],
  [400, 400],
  [800, 100],
  [850, 400],
  [250, 800],
  [1200, 1200],
  [1400, 1400],
  [1400, 1300],
  [1500, 1400],
  [0, 1900],
];

const gesture = fc.tuple(
  fc.constantFrom(...SPOTS),
  fc.constantFrom('Mode(Notify)', 'Mode(Notify)', 'Mode(Release)', ''),
);
const session = fc.array(fc.oneof(fc.constantFrom(...EDITS), gesture), { minLength: 20, maxLength: 60 });

/** Plays steps as a user would, by mouse and through prompts. An action may refuse, as long as it says why. */
async function played(steps, opening = '') {
  const editor = open(sampler, { screen: fakeScreen(...steps.map((_, at) => `said "${at}"`)) });
  await editor.run(opening);
  for (const step of steps) {
    if (typeof step !== 'string')
      movePointer(editor, toScreen(editor.state.view, { x: mil(step[0][0] + 2), y: mil(step[0][1]) }));
    await editor
      .run(typeof step === 'string' ? step : step[1])
      .catch((error) => expect(error).toBeInstanceOf(InputError));
  }
  return editor;
}

test('any edits, undone in full, save the original bytes, and redone in full, the edited ones', async () => {
  const property = fc.asyncProperty(session, async (steps) => {
    const editor = await played(steps);
    const edited = editor.text();
    expect(open(edited).all('via', 'line', 'pin', 'pad', 'polygon')).toHaveLength(
      editor.all('via', 'line', 'pin', 'pad', 'polygon').length,
    );
    await editor.run('Mode(None)');
    let count = 0;
    for (; editor.state.history.past; count++) await editor.run('Undo()');
    expect(editor.text()).toBe(sampler);
    await editor.run('Redo() '.repeat(count));
    expect(editor.text()).toBe(edited);
  });
  await fc.assert(property, { seed: 4, numRuns: 150 });
});

test('a recording replays to the same board without a screen', async () => {
  const before =
    'SetUnits(mm) RouteStyle(2) Display(ToggleRubberBandMode) ToggleView(2) Select(ElementByName,R2) Undo(ClearList) SwapSides(H)';
  const property = fc.asyncProperty(session, async (steps) => {
    const editor = await played(steps, `${before} Record(Start)`);
    await editor.run('Record(Stop,out.script)');
    const replay = open(sampler);
    await replay.run(editor.files.text('out.script'));
    expect(replay.text()).toBe(editor.text());
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});
