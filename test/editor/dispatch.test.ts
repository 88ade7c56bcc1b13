import { expect, test } from 'vitest';
import { ACTIONS } from '../../actions/all.ts';
import { catalogue, form } from '../../src/editor/dispatch/declaration.ts';
import { movePointer } from '../../src/editor/pointer.ts';
import { toScreen } from '../../src/editor/view.ts';
import { mil } from '../../src/geometry/length.ts';
import { inMil, sampler, twoResistors, xy } from '../support/boards.ts';
import { open } from '../support/open.ts';

test('actions that need not wait have run when run returns', async () => {
  const editor = open(twoResistors);
  editor.run('Mode(Line) Crosshair(100,100) Mode(Notify) Crosshair(400,100) Mode(Notify)');
  expect(editor.all('line')).toHaveLength(1);
  expect(await editor.rats()).toHaveLength(1);
});

test.each([
  ['Select(All) RemoveSelectd()', '1:13: unknown action RemoveSelectd; did you mean RemoveSelected?'],
  ['Select(All) RemoveSelected() Mode(Lien)', '1:35: Mode does not take "Lien"; did you mean Line?'],
  ['Select(All) ChangeSize(Selected,5furlong)', '1:33: ChangeSize does not take "5furlong"; it needs a length'],
  ['Select(All) ChangeSize(Selected)', '1:32: ChangeSize needs a length'],
  ['Select(All) Redo(2)', '1:18: unexpected argument "2" for Redo()'],
  ['Select(All) Crosshair(1,1e30)', '1:25: Crosshair does not take "1e30"; it needs a length of at most'],
  ['Select(All) AutoRoute(AllRats)', "1:13: AutoRoute is an action of pcb's that is not supported"],
  ['Select(All) ExecCommand(ls)', 'not supported'],
  ['constructor()', 'unknown action constructor'],
])('%s changes nothing', async (text, message) => {
  const editor = open(sampler);
  const before = editor.state;
  await expect(editor.run(text)).rejects.toThrow(message);
  expect(editor.state).toEqual(before);
});

test('a script stops at its first error, and names its place', async () => {
  const editor = open(twoResistors);
  const running = editor.run('CreateVia(10,10)\r\n\n  SwitchDrawingLayer(botom)\nCreateVia(90,90)', {
    file: 'a.script',
  });
  await expect(running).rejects.toThrow('a.script:3:3: the board has no layer "botom"; did you mean bottom?');
  expect(editor.all('via')).toHaveLength(1);
});

test.each([
  ['SetValue(LineSize,20)', 20],
  ['setvalue(LINESIZE, 0.254mm)', 10],
  ['SetValue LineSize +5 mil', 15],
  ['SetValue(LineSize,-0.127,MM)', 5],
  ['SetResource(bareUnit,cmil)\nSetValue(LineSize,2500)', 25],
])('%s', async (text, width) => {
  const editor = open(twoResistors);
  await editor.run(text);
  expect(inMil(editor.state.pen.thickness)).toBe(width);
});

function withSlowAction() {
  const slow = {};
  const run = () => new Promise((resolve) => (slow.finish = resolve));
  const family = { title: 'Slow', actions: [{ name: 'Slow', help: '', forms: [form([], run)] }] };
  return { editor: open(twoResistors, { actions: catalogue([...ACTIONS.families, family], new Map()) }), slow };
}

test('clicks wait behind a slow action and land where they were made, while the view moves at once', async () => {
  const { editor, slow } = withSlowAction();
  editor.run('Mode(Via) Slow()');
  const clicks = [700, 900].map((x) => {
    movePointer(editor, toScreen(editor.state.view, { x: mil(x), y: mil(700) }));
    return editor.run('Mode(Notify)');
  });
  await editor.run('Zoom(=3)');
  expect([editor.state.busy, editor.state.view.scale, editor.all('via')]).toEqual(['Slow', mil(3), []]);
  slow.finish();
  await Promise.all(clicks);
  expect(editor.all('via').map((via) => xy(via.at))).toEqual([
    [700, 700],
    [900, 700],
  ]);
});

test('Cancel stops the running text, and the next runs as usual', async () => {
  const { editor } = withSlowAction();
  const running = editor.run('Slow() CreateVia(10,10)');
  await editor.run('Cancel()');
  await running;
  await editor.run('AddRats(AllRats)');
  expect([editor.state.busy, editor.all('via').length, editor.all('rat').length]).toEqual([undefined, 0, 2]);
});
