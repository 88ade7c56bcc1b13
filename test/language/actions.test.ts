import fc from 'fast-check';
import { expect, test } from 'vitest';
import { callText, parseActions } from '../../src/language/actions.ts';
import { nearestName } from '../../src/language/nearest.ts';

const parsed = (line) => parseActions(line).map(({ name, args }) => [name.text, ...args.map((arg) => arg.text)]);

test.each([
  ['Undo()', [['Undo']]],
  ['Undo', [['Undo']]],
  ['  A( x , y z )B();C ( )', [['A', 'x', 'y z'], ['B'], ['C']]],
  ['A("a, (b)", \'c\\d\', e\\,f)', [['A', 'a, (b)', 'c\\d', 'e,f']]],
  ['A("say \\"hi\\"",)', [['A', 'say "hi"', '']]],
  ["A(SCK(PB5), Q7', RESET#)", [['A', 'SCK(PB5)', "Q7'", 'RESET#']]],
  [
    'ChangeSize Object +5 mil; w "my board.pcb" # done',
    [
      ['ChangeSize', 'Object', '+5', 'mil'],
      ['w', 'my board.pcb'],
    ],
  ],
  [':q!', [['q!']]],
  ['A() # B()', [['A']]],
  ['# nothing', []],
  ['', []],
])('reads %s', (line, calls) => expect(parsed(line)).toEqual(calls));

test.each([
  ['Mode(Line', '10: a closing ")" is missing'],
  ['A("x) B()', '10: a closing quote is missing'],
  ['A("x"y)', '6: expected "," or ")", but found "y"'],
  ['A() )', '5: expected an action, but found ")"'],
])('refuses %s', (line, message) => expect(() => parseActions(line)).toThrow(message));

test('any text survives as one argument', () => {
  const oneLine = fc.string({ unit: 'binary' }).filter((text) => !/[\r\n]/.test(text));
  fc.assert(
    fc.property(fc.oneof(oneLine, fc.string()), (text) => {
      expect(parsed(callText('A', text, 'z'))).toEqual([['A', text, 'z']]);
    }),
    { seed: 1 },
  );
});

test('suggests only a name that is near', () => {
  expect(nearestName('addrat', ['AddRats', 'Atomic'])).toBe('AddRats');
  expect(nearestName('xyzzy', ['AddRats', 'Atomic'])).toBeUndefined();
});
