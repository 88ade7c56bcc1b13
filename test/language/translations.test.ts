import { describe, expect, it } from 'vitest';
import { placeAt } from '../../src/formats/place.ts';
import { wholePassage } from '../../src/language/passage.ts';
import { parseTranslationTable } from '../../src/language/translations.ts';

const parse = (text) => parseTranslationTable(wholePassage(text), (offset) => placeAt('keys', text, offset));
const actionsOf = (text) => parse(text).bindings.map(({ actions }) => actions);

describe('events', () => {
  it.each([
    ['<key>m', 'key-down', 'm'],
    ['<Key>colon', 'key-down', ':'],
    ['<Key>:', 'key-down', ':'],
    ['<Key>,', 'key-down', ','],
    ['<Key>.', 'key-down', '.'],
    ['<Key>[', 'key-down', '['],
    ['<Key>\\\\', 'key-down', '\\'],
    ['<Key>BackSpace', 'key-down', 'Backspace'],
    ['<Key>escape', 'key-down', 'Escape'],
    ['<Key>Prior', 'key-down', 'PageUp'],
    ['<Key>KP_Add', 'key-down', 'Keypad+'],
    ['<Key>eacute', 'key-down', 'é'],
    ['<Key>0x3a', 'key-down', ':'],
    ['<Key>', 'key-down', undefined],
    ['<KeyUp>F12', 'key-up', 'F12'],
    ['<Btn1>', 'button-down', '1'],
    ['<Btn4Down>', 'button-down', '4'],
    ['<ButtonRelease>Button3', 'button-up', '3'],
    ['<Message>WM_PROTOCOLS', 'message', 'WM_PROTOCOLS'],
  ])('reads %s', (event, type, detail) => {
    expect(parse(`${event}: Undo()`).bindings).toMatchObject([{ events: [{ type, detail }], actions: 'Undo()' }]);
  });

  it('reads Btn2<Motion> as <Btn2Motion>', () => {
    const [first, second] = parse('Btn2<Motion>: A()\n<Btn2Motion>: B()').bindings;
    expect(first.events).toEqual(second.events);
  });
});

describe('lines', () => {
  it('tells a comment from exact modifiers', () => {
    const text =
      '! Keys\n# More\n! see <Key>a: below\n!Shift<Key>a: A()\n! Ctrl <Key>b: B()\n!<Key>c: C()\n!!<Key>d: D()';
    expect(actionsOf(text)).toEqual(['A()', 'B()', 'C()']);
  });

  it('joins actions that carry on', () => {
    expect(actionsOf('<Key>a: A()\n    B()\n<Key>b: C() \\\nD()\n  <Key>c: E()')).toEqual([
      'A() B()',
      'C() D()',
      'E()',
    ]);
  });

  it('takes a table that was cut out of a resource file', () => {
    const table = parse('#override \\n\\\n  <Key>a: A() \\n\\\r\n  <Key>b: B()');
    expect(table).toMatchObject({
      directive: 'override',
      bindings: [{ actions: 'A()' }, { actions: 'B()' }],
      errors: [],
    });
  });

  it('takes a binding on the directive’s line', () => {
    expect(parse('#augment <Key>a: A()')).toMatchObject({ directive: 'augment', bindings: [{ actions: 'A()' }] });
  });

  it('takes a remark as the caption, but not from inside an argument', () => {
    const { bindings } = parse('<Key>a: A()  # Do it\n<Key>b: Message("no # remark")');
    expect(bindings).toMatchObject([
      { actions: 'A()', caption: 'Do it' },
      { actions: 'Message("no # remark")', caption: undefined },
    ]);
  });
});

describe('faults', () => {
  it.each([
    ['!Shfit<Key>a: A()', 'keys:2:2: unknown modifier Shfit; did you mean Shift?'],
    ['<Kye>a: A()', 'keys:2:2: unknown event Kye; did you mean Key?'],
    ['<Key>Escap: A()', 'keys:2:6: unknown key Escap; did you mean Escape?'],
    ['<Key>__proto__: A()', 'keys:2:6: unknown key __proto__'],
    ['<Key>a A()', 'keys:2:8: unexpected "A"; a binding reads like Ctrl<Key>z: Undo()'],
    ['<Key>a', 'keys:2:7: the line ends too soon; a binding reads like Ctrl<Key>z: Undo()'],
    ['<Btn1Down>x: A()', 'keys:2:11: expected ":" before "x"'],
    ['<Motion>(2): A()', 'keys:2:9: a repeat count is 1 or more, and follows a key or a button'],
  ])('names the place in %s, and keeps the other lines', (line, message) => {
    const { bindings, errors } = parse(`<Key>x: X()\n${line}\n<Key>y: Y()`);
    expect(errors.map((error) => error.message)).toEqual([message]);
    expect(bindings).toHaveLength(2);
  });
});
