import { describe, expect, it } from 'vitest';
import { ACTIONS } from '../../../actions/all.ts';
import { diagnose } from '../../../src/editor/input/diagnose.ts';
import { KEYMAP_NAMES, SHIPPED_KEYMAPS } from '../../../src/editor/input/shipped.ts';
import { meaningOf, shortcutFor } from '../../../src/editor/input/shortcuts.ts';
import { DEFAULT_PROFILE } from '../../../src/editor/resources/profile.ts';
import { open } from '../../support/open.ts';
import { desk, shipped, table } from './desk.ts';

const REMOVE = 'Mode(Save) Mode(Remove) Mode(Notify) Mode(Restore)';
const COPY = 'PasteBuffer(Clear) PasteBuffer(AddSelected)';
const DROP = 'Mode(Notify) Mode(Restore)';

const numbered = (prefix, count, action) =>
  Array.from({ length: count }, (_, at) => [`${prefix}${at + 1}`, `${action}(${at + 1})`]);

/** A key that raises a value, and with Shift lowers it. */
const stepping = (key, call, step) => [
  [key, `${call}, +${step})`],
  [`shift+${key}`, `${call}, -${step})`],
];

const arrow = (key, x, y) => [
  [key, `MovePointer(${x}, ${y})`],
  [`shift+${key}`, `MovePointer(${x * 10}, ${y * 10})`],
  [`alt+ctrl+${key}`, `Scroll(${x}, ${y}, page)`],
];

/** Every default key of pcb's X11 editor. */
const CLASSIC_KEYS = [
  ['w', 'AddRats(AllRats)'],
  ['shift+w', 'AddRats(SelectedRats)'],
  ['o', 'DeleteRats(AllRats) AddRats(AllRats)'],
  ['shift+o', 'DeleteRats(SelectedRats) AddRats(SelectedRats)'],
  ['e', 'DeleteRats(AllRats)'],
  ['shift+e', 'DeleteRats(SelectedRats)'],
  ...stepping('s', 'ChangeSize(Object', 5),
  ...stepping('alt+s', 'Change2ndSize(Object', 5),
  ['ctrl+h', 'ChangeHole(Object)'],
  ['n', 'ChangeName(Object)'],
  ['ctrl+o', 'ChangeOctagon(Object)'],
  ['q', 'ChangeSquare(Object)'],
  ['shift+;', 'Command()'],
  ['f', 'Connection(Find)'],
  ['shift+f', 'Connection(Reset)'],
  ['shift+c', 'Connection(Reset)'],
  ['c', 'Display(Center)'],
  ['d', 'Display(PinOrPadName)'],
  ['shift+d', 'Display(Pinout)'],
  ['r', 'Display(ClearAndRedraw)'],
  ['.', 'Display(Toggle45Degree)'],
  ['/', 'Display(CycleClip)'],
  ['ctrl+m', 'MarkCrosshair()'],
  ['Escape', 'Mode(Reset)'],
  [' ', 'Mode(Cycle)'],
  ['Backspace', REMOVE],
  ['Delete', REMOVE],
  ...['Via', 'Line', 'PasteBuffer', 'Rectangle', 'Text', 'Polygon', 'Thermal', 'Arc'].map((mode, at) => [
    `F${at + 1}`,
    `Mode(${mode})`,
  ]),
  ['Insert', 'Mode(InsertPoint)'],
  ['[', 'Mode(Save) Mode(Move) Mode(Notify)'],
  [']', DROP],
  ...arrow('ArrowUp', 0, -1),
  ...arrow('ArrowDown', 0, 1),
  ...arrow('ArrowLeft', -1, 0),
  ...arrow('ArrowRight', 1, 0),
  ['m', 'MoveToCurrentLayer(Object)'],
  ['shift+m', 'MoveToCurrentLayer(SelectedObjects)'],
  ['ctrl+x', `${COPY} Mode(PasteBuffer)`],
  ['shift+ctrl+x', `${COPY} RemoveSelected() Mode(PasteBuffer)`],
  ['alt+c', COPY],
  ['alt+x', `${COPY} RemoveSelected()`],
  ...numbered('shift+', 5, 'PasteBuffer'),
  ['p', 'Polygon(Close)'],
  ['shift+p', 'Polygon(Close)'],
  ...numbered('ctrl+', 4, 'RouteStyle'),
  ...stepping('g', 'SetValue(Grid', 5),
  ...stepping('l', 'SetValue(LineSize', 5),
  ...stepping('t', 'SetValue(TextScale', 10),
  ...stepping('v', 'SetValue(ViaSize', 5),
  ...stepping('alt+v', 'SetValue(ViaDrillingHole', 5),
  ['z', 'SetValue(Zoom, -1)'],
  ['shift+z', 'SetValue(Zoom, +1)'],
  ['Tab', 'SwapSides()'],
  ...numbered('', 8, 'SwitchDrawingLayer'),
  ['h', 'ToggleHideName(Object)'],
  ['shift+h', 'ToggleHideName(SelectedElements)'],
  ['u', 'Undo()'],
  ['shift+r', 'Redo()'],
  ['shift+ctrl+u', 'Undo(ClearList)'],
];

const means = (text) => meaningOf(text, ACTIONS);

describe('classic', () => {
  it.each(CLASSIC_KEYS)('binds "%s" to %s', (key, actions) => {
    expect(means(desk(shipped('classic')).type(key))).toBe(means(actions));
  });

  it.each([
    ['click', 1, [], 'Mode(Notify) Mode(Release)'],
    ['click', 1, ['shift', 'ctrl'], REMOVE],
    ['drag', 2, [], `Mode(Save) Mode(Move) Mode(Notify) ${DROP}`],
    ['drag', 2, ['alt'], `Mode(Save) Mode(Copy) Mode(Notify) ${DROP}`],
    ['drag', 2, ['alt', 'shift'], `Mode(Save) Mode(RubberbandMove) Mode(Notify) ${DROP}`],
    ['click', 3, [], 'Select(ToggleObject)'],
    [
      'drag',
      3,
      [],
      'Select(ToggleObject) Select(ToggleObject) Mode(Save) Mode(None) Select(Block) Select(Block) Mode(Restore)',
    ],
    ['drag', 3, ['shift'], 'Mode(Save) Mode(None) Unselect(Block) Unselect(Block) Mode(Restore)'],
  ])('binds a %s of button %i with %j', (gesture, button, modifiers, actions) => {
    expect(desk(shipped('classic'))[gesture](button, ...modifiers)).toBe(actions);
  });

  it('removes all that is connected with Shift+Backspace, in one undo step', async () => {
    const line = (x1, x2) => `Line[${x1}mil 100mil ${x2}mil 100mil 10mil 20mil ""]`;
    const editor = open(
      `PCB["" 1in 1in] Groups("1,c:2,s") Layer(1 "top")(${line(100, 200)} ${line(200, 300)} ${line(500, 600)})`,
    );
    await editor.run(`Crosshair(150,100) ${desk(shipped('classic')).type('shift+Backspace')}`);
    expect(editor.all('line')).toHaveLength(1);
    await editor.run('Undo()');
    expect(editor.all('line')).toHaveLength(3);
    expect(editor.state.selection.size).toBe(0);
  });
});

it('keeps the classic keys in the default keymap, but for a few', () => {
  const changed = CLASSIC_KEYS.filter(([key, actions]) => means(desk(shipped('default')).type(key)) !== means(actions));
  expect(changed.map(([key]) => key)).toEqual(['r', 'Escape', 'Backspace', 'Delete', 'ctrl+x']);
});

it.each(KEYMAP_NAMES)('finds nothing wrong in %s', (keymap) => {
  expect(diagnose(SHIPPED_KEYMAPS[keymap].at(-1), { ...DEFAULT_PROFILE, keymap }, ACTIONS)).toEqual([]);
});

describe('the key for some actions', () => {
  it.each([
    ['default', 'Undo()', 'Ctrl+Z', '⌘Z'],
    ['default', 'redo', 'Ctrl+Shift+Z', '⌘⇧Z'],
    ['classic', 'Undo()', 'U', 'U'],
    ['classic', 'Change2ndSize(object,-5)', 'Alt+Shift+S', '⌥⇧S'],
    ['classic', 'MarkCrosshair()', 'Ctrl+M', '⌃M'],
    ['pcb4', 'Mode(Arc)', 'F3', 'F3'],
    ['pcb4', 'Zoom(-1.2)', 'Z', 'Z'],
    ['default', 'Zoom(+1.25)', '-', '-'],
    ['default', 'Zoom(+2)', undefined, undefined],
    ['default', 'Display(ClearAndRedraw)', undefined, undefined],
  ])('in %s, for %s, is %s', (keymap, actions, key, onMac) => {
    expect(shortcutFor(actions, shipped(keymap), ACTIONS)).toBe(key);
    expect(shortcutFor(actions, shipped(keymap), ACTIONS, true)).toBe(onMac);
  });

  it('skips a key that the browser keeps, and spells a sequence', () => {
    expect(shortcutFor('DRC()', table('Ctrl<Key>w: DRC()\n"dR": DRC()'), ACTIONS)).toBe('D, Shift+R');
  });
});
