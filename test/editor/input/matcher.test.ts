import { describe, expect, it } from 'vitest';
import { desk, shipped, table } from './desk.ts';

describe('modifiers', () => {
  const CHORDS = ['a', 'shift+a', 'ctrl+a', 'ctrl+shift+a', 'alt+a'];

  it.each([
    ['<Key>a', CHORDS],
    ['<Key>A', CHORDS],
    ['Any<Key>a', CHORDS],
    ['None<Key>a', ['a']],
    ['!<Key>a', ['a']],
    ['Shift<Key>a', ['shift+a', 'ctrl+shift+a']],
    ['!Shift<Key>a', ['shift+a']],
    ['! Shift Ctrl <Key> a', ['ctrl+shift+a']],
    ['~Shift<Key>a', ['a', 'ctrl+a', 'alt+a']],
    ['Ctrl ~Shift<Key>a', ['ctrl+a']],
    [':<Key>a', ['a', 'ctrl+a', 'alt+a']],
    [':<Key>A', ['shift+a', 'ctrl+shift+a']],
    ['!:<Key>A', ['shift+a']],
    ['Meta<Key>a', ['alt+a']],
    ['Alt<Key>a', ['alt+a']],
    ['Mod1<Key>a', ['alt+a']],
    ['c s<KeyPress>a', ['ctrl+shift+a']],
    ['<Ctrl>a', ['ctrl+a', 'ctrl+shift+a']],
    ['"^a"', ['ctrl+a']],
  ])('%s takes %j', (event, taken) => {
    const { type } = desk(table(`${event}: Undo()`));
    expect(CHORDS.filter((chord) => type(chord))).toEqual(taken);
  });

  it('ignores Caps Lock unless it is named', () => {
    const { strike } = desk(table('Lock<Key>b: Redo()\nNone<Key>a: Undo()'));
    expect(strike({ key: 'A', code: 'KeyA' }, 'lock')).toBe('Undo()');
    expect(strike({ key: 'B', code: 'KeyB' }, 'lock')).toBe('Redo()');
    expect(strike({ key: 'b', code: 'KeyB' })).toBe('');
  });

  it('tells the keypad apart only where asked to', () => {
    const { strike } = desk(table('<Key>KP_1: Keypad()\n<Key>1: One()\n<Key>2: Two()'));
    expect(strike({ key: '1', code: 'Numpad1' })).toBe('Keypad()');
    expect(strike({ key: '1', code: 'Digit1' })).toBe('One()');
    expect(strike({ key: '2', code: 'Numpad2' })).toBe('Two()');
  });
});

describe('order', () => {
  it('lets the first match win', () => {
    expect(desk(table('<Key>a: First()\nShift<Key>a: Second()')).type('shift+a')).toBe('First()');
  });

  it.each([
    ['#override', 'Mine()', 'Connection(Find)'],
    ['#augment', 'Undo()', 'Connection(Find)'],
    ['#replace', 'Mine()', ''],
    ['', 'Mine()', ''],
  ])('joins a table that starts with "%s"', (directive, bound, other) => {
    const { type } = desk(table(`${directive}\n<Key>u: Mine()\n<Key>F20: New()`));
    expect([type('u'), type('f'), type('F20')]).toEqual([bound, other, 'New()']);
  });

  it('unbinds a key that is given no actions', () => {
    expect(desk(table('#override\n<Key>u:')).type('u')).toBe('');
  });
});

describe('sequences', () => {
  const chords = table('<Key>g, <Key>r: Grid()\n<Key>r: Rotate()\n"abc": Alphabet()\n<Key>b: Flip()');

  it('prefers the longer binding', () => {
    expect(['g', 'r', 'r'].map(desk(chords).type)).toEqual(['', 'Grid()', 'Rotate()']);
  });

  it('keeps a key in the middle from its own meaning', () => {
    expect(['a', 'b', 'c', 'b'].map(desk(chords).type)).toEqual(['', '', 'Alphabet()', 'Flip()']);
  });

  it('starts again after a key that does not belong', () => {
    expect(['g', 'x', 'r', 'g', 'g', 'r'].map(desk(chords).type)).toEqual(['', '', 'Rotate()', '', '', 'Grid()']);
  });

  it('overlooks the mouse and the modifier keys', () => {
    const { type, move } = desk(chords);
    expect([type('g'), move(), type('Shift'), type('r')]).toEqual(['', '', '', 'Grid()']);
  });

  it('takes any number of motions for one', () => {
    const { drag, click } = desk(table('None<Btn2Down>, Btn2<Motion>, None<Btn2Up>: Dropped()'));
    expect([drag(2), click(2), drag(1)]).toEqual(['Dropped()', '', '']);
  });

  it('runs a binding that ends in a motion at every motion', () => {
    const { drag, move } = desk(table('<Btn1Down>, <Btn1Motion>: Step()\n<BtnMotion>: Any()'));
    expect([drag(1), move(), drag(3)]).toEqual(['Step() Step() Step()', '', 'Any() Any() Any()']);
  });
});

describe('repeat counts', () => {
  const clicks = (text, count) => {
    const { click } = desk(table(text));
    return Array.from({ length: count }, () => click(1));
  };

  it('counts presses and releases', () => {
    expect(clicks('<Btn1Down>: A()\n<Btn1Down>(2): B()', 4)).toEqual(['A()', 'B()', 'A()', 'B()']);
    expect(clicks('<Btn1Up>(3): C()', 4)).toEqual(['', '', 'C()', '']);
    expect(clicks('<Btn1Down>(2+): B()', 3)).toEqual(['', 'B()', 'B()']);
  });

  it('counts keys', () => {
    expect(['g', 'd', 'd'].map(desk(table('<Key>g, <Key>(2)d: Twice()')).type)).toEqual(['', '', 'Twice()']);
  });

  it('wants the clicks to be quick and in one place', () => {
    const { click, wait, send } = desk(table('<Btn1Down>(2): Double()'));
    click(1);
    wait();
    expect(click(1)).toBe('');
    expect(send({ type: 'button-down', button: 1, at: { x: 40, y: 0 } })).toBe('');
  });
});

describe('held keys and buttons', () => {
  it('ends a drag as it began when a modifier changes', () => {
    const { press, move, release } = desk(shipped('classic'));
    expect([press(3), move(), move('shift'), release(3)].at(-1)).toBe('Select(Block) Mode(Restore)');
  });

  it('lets go of everything when the focus is lost, and only once', () => {
    const { press, loseFocus, release } = desk(shipped('classic'));
    press(2, 'alt');
    expect([loseFocus(), release(2)]).toEqual(['Mode(Notify) Mode(Restore)', '']);
  });

  it('takes keys and the wheel in mid-drag', () => {
    const { press, move, type, click, release } = desk(shipped('default'));
    press(3);
    move();
    expect([type('u'), click(4), release(3)]).toEqual(['Undo()', 'Zoom(-1.25)', 'Pan(0)']);
  });

  it('repeats a held key, unless its release is bound', () => {
    const { send } = desk(table('<Key>a: Step()\n<Key>b: Begin()\n<KeyUp>b: End()'));
    const hold = (stroke) => ['key-down', 'key-down', 'key-up'].map((type) => send({ type, stroke }));
    expect(hold({ key: 'a', code: 'KeyA' })).toEqual(['Step()', 'Step()', '']);
    expect(hold({ key: 'b', code: 'KeyB' })).toEqual(['Begin()', '', 'End()']);
  });
});
