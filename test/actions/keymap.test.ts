import { describe, expect, it } from 'vitest';
import { keymapOf } from '../../src/editor/resources/profile.ts';
import { startupActions } from '../../src/editor/resources/startup.ts';
import { mil } from '../../src/geometry/length.ts';
import { desk } from '../editor/input/desk.ts';
import { memoryFiles } from '../../src/api/memory-files.ts';
import { open } from '../support/open.ts';

const withFiles = (files) => open('PCB["" 1in 1in] Groups("1,c:2,s")', { files });
const bound = (editor, key) => desk(keymapOf(editor.state.profile)).type(key);

describe('Keymap', () => {
  it('changes the keymap under the user’s own file', async () => {
    const editor = withFiles({ mine: '#override\n<Key>x: DRC()' });
    await editor.run('LoadResources(mine) Keymap(pcb4)');
    expect([bound(editor, 'F3'), bound(editor, 'x')]).toEqual(['Mode(Arc)', 'DRC()']);
    expect(editor.messages).toEqual([]);
  });

  it('says when a file hides it', async () => {
    const editor = withFiles({ mine: '<Key>x: Command()' });
    await editor.run('LoadResources(mine) Keymap(classic)');
    expect(editor.messages).toEqual([expect.stringContaining('mine replaces this keymap')]);
  });
});

describe('LoadResources', () => {
  it('names the place of every error, and loads the rest', async () => {
    const editor = withFiles({
      Pcb: 'Pcb*translations: #override \\n\\\n<Key>a: Undo() \\\n  Mdoe(Line) \\n\\\n<Key>b: Mode(Lien) \\n\\\n<Key>c: DRC()\nPcb.zoom: far',
    });
    const error = await editor.run('LoadResources(Pcb)').catch((fault) => fault);
    expect(error.message.split('\n')).toEqual([
      'Pcb:3:3: unknown action Mdoe; did you mean Mode?',
      'Pcb:4:14: Mode does not take "Lien"; did you mean Line?',
      'Pcb:6:11: zoom does not take "far"; it needs a whole number from -7 to 8',
    ]);
    expect(bound(editor, 'c')).toBe('DRC()');
  });

  it.each([
    ['#override\n<Key>a: Undo()\nShift<Key>a: Redo()', 'mine:3:1: Shift+A is shadowed by mine:2: Undo()'],
    ['#override\nCtrl<Key>: Undo()\n!Ctrl<Key>F1: Redo()', 'mine:3:1: Ctrl+F1 is shadowed by mine:2: Undo()'],
    ['#augment\nNone<Key>u: Redo()', 'mine:2:1: U is shadowed by classic.keymap:7: Undo()'],
    ['#override\nCtrl<Key>n: New()', 'mine:2:1: the browser keeps Ctrl+N for itself'],
    ['#override\nCtrl<Key>t: New()', 'mine:2:1: the browser keeps Ctrl+T for itself'],
    ['#override\nCtrl<Key>w: New()', 'mine:2:1: the browser keeps Ctrl+W for itself'],
    ['#override\nCtrl Shift<Key>Tab: New()', 'mine:2:1: the browser keeps Ctrl+Shift+Tab for itself'],
    ['<Key>a: Undo()', 'start it with #override to keep the others'],
    ['XTerm*background: blue', 'mine holds no bindings and no resources for Pcb.'],
  ])('warns of %j', async (mine, warning) => {
    const editor = withFiles({ mine });
    await editor.run('LoadResources(mine)');
    expect(editor.messages).toEqual([expect.stringContaining(warning)]);
  });

  it.each([
    'Shift<Key>a: Undo()\n<Key>a: Redo()',
    'None<Key>a: Undo()\n!Shift<Key>a: Redo()',
    '~Ctrl<Key>a: Undo()\n<Key>a: Redo()',
    ':<Key>a: Undo()\n:<Key>A: Redo()',
    '<Btn1Down>: Undo()\n<Btn1Down>(2): Redo()\n<Btn1Down>, <Btn1Up>: DRC()',
  ])('sees no shadow in %j', async (lines) => {
    const editor = withFiles({ mine: `#override\n${lines}` });
    await editor.run('LoadResources(mine)');
    expect(editor.messages).toEqual([]);
  });

  it('replaces an older copy of the file', async () => {
    const editor = withFiles({ 'a/Pcb': 'Pcb.volume: 5', 'b/Pcb': 'Pcb.grid: 5' });
    await editor.run('LoadResources(a/Pcb) LoadResources(b/Pcb)');
    expect(editor.state.resources).toMatchObject({ volume: 100, grid: mil(5) });
  });

  it('leaves the keymap alone when given a board', async () => {
    const editor = withFiles({});
    await expect(editor.run('LoadResources(board.pcb)')).rejects.toThrow('board.pcb:1:4: unexpected "["');
    expect(editor.state.profile.files).toEqual([]);
  });

  it('starts with Pcb from the board’s folder, and then the file that was asked for', async () => {
    const files = memoryFiles({ 'lamp/Pcb': '', 'other/Pcb/notes': '' });
    expect(await startupActions(files, 'lamp', 'my keys')).toEqual([
      'LoadResources(lamp/Pcb)',
      'LoadResources("my keys")',
    ]);
    expect(await startupActions(files, 'other')).toEqual([]);
  });
});

describe('SetResource and ForgetResources', () => {
  it('lets the latest of a file and a setting win', async () => {
    const editor = withFiles({ Pcb: 'Pcb.volume: 5' });
    const volumes = [];
    for (const text of [
      'SetResource(Volume,7)',
      'LoadResources(Pcb)',
      'SetResource(volume,9)',
      'SetResource(volume)',
      'ForgetResources(Pcb)',
    ]) {
      await editor.run(text);
      volumes.push(editor.state.resources.volume);
    }
    expect(volumes).toEqual([7, 5, 9, 5, 100]);
  });

  it.each([
    ['SetResource(volme,1)', 'unknown resource volme; did you mean volume?'],
    ['SetResource(theme,pink)', 'theme does not take "pink"; it needs one of system, dark, light'],
    ['SetResource(saveCommand,cat)', 'saveCommand names a shell command, and Annular never runs one'],
    ['ForgetResources(Pcb)', 'Pcb is not loaded'],
  ])('refuses %s', async (text, reason) => {
    const editor = withFiles({});
    const { profile } = editor.state;
    await expect(editor.run(text)).rejects.toThrow(reason);
    expect(editor.state.profile).toBe(profile);
  });
});
