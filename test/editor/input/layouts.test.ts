import { describe, expect, it } from 'vitest';
import { desk, shipped, table } from './desk.ts';

const PICK_UP = 'Mode(Save) Mode(Move) Mode(Notify)';

/** Each row is what a browser reports: the character, the key's place, its keyCode and the modifiers. */
const LAYOUTS = {
  German: [
    [':', 'Period', 190, ['shift'], 'Command()'],
    ['/', 'Digit7', 55, ['shift'], 'Display(CycleClip)'],
    ['"', 'Digit2', 50, ['shift'], 'PasteBuffer(2)'],
    ['§', 'Digit3', 51, ['shift'], 'PasteBuffer(3)'],
    ['[', 'Digit8', 56, ['altgr'], PICK_UP],
    ['z', 'KeyY', 90, [], 'SetValue(Zoom, -1)'],
    ['z', 'KeyY', 90, ['ctrl'], 'Undo()'],
    ['?', 'Minus', 219, ['shift'], 'DoWindows(Keymap)'],
    ['@', 'KeyQ', 81, ['altgr'], ''],
    ['ü', 'BracketLeft', 186, [], ''],
  ],
  French: [
    ['&', 'Digit1', 49, [], 'SwitchDrawingLayer(1)'],
    ['é', 'Digit2', 50, [], 'SwitchDrawingLayer(2)'],
    ['-', 'Digit6', 54, [], 'SwitchDrawingLayer(6)'],
    ['1', 'Digit1', 49, ['shift'], 'PasteBuffer(1)'],
    ['&', 'Digit1', 49, ['ctrl'], 'RouteStyle(1)'],
    [':', 'Period', 191, [], 'Command()'],
    ['/', 'Period', 191, ['shift'], 'Display(CycleClip)'],
    ['.', 'Comma', 190, ['shift'], 'Display(Toggle45Degree)'],
    ['[', 'Digit5', 53, ['altgr'], PICK_UP],
    ['q', 'KeyA', 81, [], 'ChangeSquare(Object)'],
    [',', 'KeyM', 188, [], ''],
  ],
  Russian: [
    ['г', 'KeyU', 85, [], 'Undo()'],
    ['К', 'KeyR', 0, ['shift'], 'Redo()'],
  ],
  'US Mac': [
    ['ß', 'KeyS', 83, ['alt'], 'ChangeDrillSize(Object, +5mil)'],
    ['Í', 'KeyS', 83, ['alt', 'shift'], 'ChangeDrillSize(Object, -5mil)'],
    ['√', 'KeyV', 86, ['alt'], 'SetValue(ViaDrillingHole, +5mil)'],
    ['z', 'KeyZ', 90, ['ctrl', 'shift'], 'Redo()'],
    ['!', 'Digit1', 49, ['shift'], 'PasteBuffer(1)'],
    ['Dead', 'KeyE', 229, ['alt'], ''],
  ],
  'German Mac': [
    ['[', 'Digit5', 53, ['alt'], PICK_UP],
    ['‚', 'KeyS', 83, ['alt'], 'ChangeDrillSize(Object, +5mil)'],
  ],
  'French Mac': [['[', 'Digit5', 53, ['alt', 'shift'], PICK_UP]],
};

describe.each(Object.entries(LAYOUTS))('a %s keyboard', (name, rows) => {
  it.each(rows)('reads %s on %s (%i) with %j', (key, code, keyCode, modifiers, actions) => {
    const { strike } = desk(shipped('default'), { mac: name.endsWith('Mac') });
    expect(strike({ key, code, keyCode }, ...modifiers)).toBe(actions);
  });
});

it('binds a layout’s own keys', () => {
  const { strike } = desk(table('None<Key>udiaeresis: A()\n!Shift<Key>ü: B()\n<Key>ssharp: C()'));
  expect(strike({ key: 'ü', code: 'BracketLeft' })).toBe('A()');
  expect(strike({ key: 'Ü', code: 'BracketLeft' }, 'shift')).toBe('B()');
  expect(strike({ key: 'ß', code: 'Minus' })).toBe('C()');
});

it('takes Shift with a mark by the mark’s key', () => {
  expect(desk(table('!Shift<Key>equal: A()')).type('shift+=')).toBe('A()');
});
