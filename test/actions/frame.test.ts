import { expect, test } from 'vitest';
import { isUnsaved } from '../../src/editor/state.ts';
import { fakeScreen, open } from '../support/open.ts';

const EMPTY = 'PCB["" 50mm 50mm]\n';
const WITH_VIA = `${EMPTY}Via[10mm 10mm 1mm 0.5mm 0 0.5mm "" ""]\n`;

test('recovered work is unsaved, and a save puts it in its own file', async () => {
  const editor = open(EMPTY, { files: { 'copy.pcb': WITH_VIA } });
  await editor.run('Recover(copy.pcb,board.pcb)');
  expect([isUnsaved(editor.state), editor.files.text('board.pcb')]).toEqual([true, EMPTY]);
  await editor.run('Save(Layout)');
  expect(editor.files.text('board.pcb')).toBe(WITH_VIA);
});

test('recovering asks before it replaces other unsaved work', async () => {
  const editor = open(EMPTY, { files: { 'copy.pcb': EMPTY }, screen: fakeScreen(false) });
  await editor.run('CreateVia(100,100) Recover(copy.pcb)');
  expect(editor.all('via')).toHaveLength(1);
});

test.each(['OpenFolder()', 'Download()', 'Recover()'])('%s says that it needs a browser', async (action) => {
  await expect(open(EMPTY).run(action)).rejects.toThrow('needs a browser');
});
