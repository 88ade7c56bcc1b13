import { describe, expect, test } from 'vitest';
import { objectsByIds } from '../../src/board/store.ts';
import { selectedObjects } from '../../src/editor/selection.ts';
import { isUnsaved } from '../../src/editor/state.ts';
import { ends, layout, line, net, resistor, sampler, twoResistors, via } from '../support/boards.ts';
import { fakeScreen, open } from '../support/open.ts';

async function after(actions, text = sampler, options = {}) {
  const editor = open(text, options);
  await editor.run(actions);
  return editor;
}

const kinds = (objects) => objects.map((object) => object.kind).join(' ');
const found = (editor) =>
  kinds(
    objectsByIds(
      editor.state.board,
      [...editor.state.found].sort((p, q) => p - q),
    ),
  );
const block = (action, from, to) => `Crosshair(${from}) ${action}(Block) Crosshair(${to}) ${action}(Block)`;

describe('selection', () => {
  test.each([
    ['Crosshair(800,100) Select(ToggleObject)', 'via'],
    ['Crosshair(800,100) Select(ToggleObject) Select(Object)', ''],
    ['Select(ElementByName,r1)', 'element label pin pin element-line'],
    ['Select(ElementByName,R)', ''],
    ['Display(Value) Select(ElementByName,1n)', 'element label pad pad'],
    ['Select(PinByName,A)', 'pin pin'],
    ['Select(PadByName,"[pq]")', 'pad pad'],
    ['Answer(h.*) Select(TextByName)', 'text'],
    ['Select(ViaByName,v1)', 'via'],
    ['Select(ObjectByName,"V1|Hello|p")', 'via pad text'],
    ['Select(NetByName,A)', 'pin pin line'],
    ['Select(ObjectByName,"V1|Hello") Unselect(TextByName,.*)', 'via'],
    ['Netlist(Select,B)', 'pin pin'],
    [block('Select', '50,700', '850,1100'), 'line text'],
    [`Select(All) ${block('Unselect', '0,0', '1100,1100')}`, 'polygon'],
    ['Select(All) ToggleView(top) Unselect(All) ToggleView(top)', ''],
    ['Crosshair(250,100) Connection(Find) Select(Connection)', 'pin pin line'],
    ['Select(NetByName,"A|B") Crosshair(250,100) Connection(Find) Unselect(Connection)', 'pin pin'],
    ['Crosshair(800,100) SetViaLayers(Object,1,2) CreateVia(0,0) Select(BuriedVias)', 'via'],
  ])('%s', async (actions, selected) => expect(kinds(selectedObjects((await after(actions)).state))).toBe(selected));

  test('selecting and finding are undo steps, but neither unsaved work nor saved', async () => {
    const editor = await after('Select(All) Crosshair(250,100) Connection(Find)');
    expect([isUnsaved(editor.state), editor.text()]).toEqual([false, sampler]);
    await editor.run('Undo()');
    expect([editor.state.found.size, editor.state.selection.size > 0]).toEqual([0, true]);
    await editor.run('Undo()');
    expect(editor.state.selection.size).toBe(0);
  });

  test("a file's own selection counts", async () => {
    expect(
      (await after('RemoveSelected()', layout({ parts: via(0, 0, '', 'selected') + via(90, 0) }))).all('via'),
    ).toHaveLength(1);
  });

  test('a pattern that would hang a backtracking search ends, and a bad one is named', async () => {
    const editor = await after('Select(ViaByName,"(a+)+b")', layout({ parts: via(0, 0, 'a'.repeat(200)) }));
    expect(editor.messages).toEqual(['Nothing is named (a+)+b.']);
    await expect(editor.run('Select(ViaByName,"(a")')).rejects.toThrow('"(a" is not a regular expression');
  });
});

describe('connections', () => {
  test.each([
    ['', 'pin pin line'],
    ['Connection(Reset)', ''],
    ['Connection(ResetFoundLinesAndRectangles)', 'pin pin'],
    ['Connection(ResetPinsViasAndPads)', 'line'],
    ['Connection(ResetFoundPinsAndVias)', 'line'],
    ['Crosshair(800,100) Connection(Find)', 'via pin pin line'],
    ['Connection(Reset) Netlist(Find,B)', 'pin pin'],
  ])('Find, then "%s"', async (actions, lit) =>
    expect(found(await after(`Crosshair(100,100) Connection(Find) ${actions}`))).toBe(lit),
  );
});

describe('rats', () => {
  test.each([
    ['AddRats(AllRats) AddRats(AllRats)', 2],
    ['AddRats(AllRats) DeleteRats(AllRats)', 0],
    ['Select(PinByName,a) AddRats(SelectedRats)', 1],
    ['AddRats(AllRats) Crosshair(250,100) Select(ToggleObject) DeleteRats(SelectedRats)', 1],
    ['AddRats(AllRats) AddRats(Close) Delete(SelectedRats)', 1],
    ['Netlist(NoRats,A) AddRats(AllRats)', 1],
    ['Netlist(NoRats) Netlist(Rats,A) AddRats(AllRats)', 1],
  ])('%s leaves %d', async (actions, count) =>
    expect((await after(actions, twoResistors)).all('rat')).toHaveLength(count),
  );

  test('only what is missing is added, and a complete layout is said to be', async () => {
    const editor = await after('AddRats(AllRats)');
    expect(editor.all('rat').map((rat) => ends(rat)[1])).toEqual([400]);
    await editor.run('Mode(Line) Crosshair(100,400) Mode(Notify) Crosshair(400,400) Mode(Notify) AddRats(AllRats)');
    expect(editor.messages).toEqual(['1 rat left to route.', 'The layout is complete, and has no shorts.']);
  });

  test('the pins of a short are marked until the next click', async () => {
    const shorted = layout({
      parts: resistor('R1', 100, 100),
      top: line(100, 100, 100, 400),
      nets: net('A', 'R1-1') + net('B', 'R1-2'),
    });
    const editor = await after('AddRats(AllRats)', shorted);
    expect([editor.state.warned.size, editor.messages[0]]).toEqual([
      2,
      expect.stringMatching(/^(A is shorted to B|B is shorted to A) near/),
    ]);
    await editor.run('Mode(Notify)');
    expect(editor.state.warned.size).toBe(0);
  });
});

describe('the netlist', () => {
  test.each([
    ['Netlist(Add,+5V,U10-1) Netlist(Add,+5V,U2-1) Netlist(Sort)', '+5V U2-1 U10-1, A R1-1 R2-1, B R1-2 R2-2'],
    ['Netlist(Freeze) Netlist(Clear) Netlist(Add,N,R1-1) Netlist(Add,N,R1-1) Netlist(Thaw)', 'N R1-1'],
    ['Netlist(Clear,A)', 'B R1-2 R2-2'],
    ['Net(Clear,.*,R2-.)', 'A R1-1, B R1-2'],
    ['Netlist(Clear,B) Netlist(Style,A,Power)', 'A Power R1-1 R2-1'],
  ])('%s', async (actions, wanted) => {
    const { netlist } = (await after(actions)).state.board;
    expect(netlist.map(({ name, style, pins }) => [name, style, ...pins].filter(Boolean).join(' ')).join(', ')).toBe(
      wanted,
    );
  });
});

describe('reports', () => {
  test.each([
    ['Crosshair(100,100) Report(Object)', /Part +R1\n[^]*Net +A\n[^]*Drill +30 mil\nAnnular ring +15 mil/],
    ['SetUnits(mm) Crosshair(250,100) ReportObject()', /Length +7.62 mm/],
    ['Report(DrillReport)', /20 mil +0 +1 +0 +0\n30 mil +4 +0 +2 +0/],
    ['Crosshair(250,100) Connection(Find) Report(FoundPins)', /^R1-1\nR2-1$/],
    ['Crosshair(250,100) Report(NetLength)', /Net A is 300 mil long/],
    ['Report(NetLength,a)', /Net A is 300 mil long/],
    ['Report(AllNetLengths,in)', /A +0.3000 in\nB +0.0000 in/],
    ['Crosshair(250,100) ChangeSize(Object,2) DRC()', /width/],
    ['Help(change2ndsize)', /^ChangeDrillSize\(Object\|/],
    ['Help()', /AddRats +Draws/],
    ['Message(a, "b c")', /^b c$/],
  ])('%s', async (actions, text) => expect((await after(actions)).messages.at(-1)).toMatch(text));

  test('DRCReport writes the violations', async () => {
    expect((await after('Crosshair(250,100) ChangeSize(Object,2) DRCReport(drc.txt)')).files.text('drc.txt')).toMatch(
      /width/,
    );
  });

  test.each([
    ['DRC()', { name: 'problems' }],
    ['Crosshair(100,250) Display(Pinout)', { name: 'pinout', element: 1 }],
    ['Report(DrillReport)', { name: 'report', title: 'Drills' }],
    ['Command(w)', { name: 'command', text: 'w' }],
    ['DoWindows(Netlist)', { name: 'nets' }],
    ['Popup(Popup1,3)', { name: 'contextMenu' }],
    ['About()', { name: 'about' }],
    ['Bell()', { bell: 100 }],
    ['SetResource(volume,-20) Bell()', { bell: -20 }],
    ['Bell(5)', { bell: 5 }],
  ])('%s shows %j, and is no error without a screen', async (actions, shown) => {
    const screen = fakeScreen();
    await after(actions, sampler, { screen });
    await after(actions);
    expect(screen.shown).toMatchObject([shown]);
  });
});
