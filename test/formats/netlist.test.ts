import { expect, test } from 'vitest';
import { readNetlist, writeNetlist } from '../../src/formats/netlist.ts';
import { VARIANTS } from './variants.ts';

const TEXT = 'GND\tPower U1-4 \\\n C1-2\n\n-5V  U1-8\nµC/\\_RESET\\_\tS1/U2-1\nGND R1-1\n';
const NETS = [
  { name: 'GND', style: 'Power', pins: ['U1-4', 'C1-2', 'R1-1'] },
  { name: '-5V', style: '', pins: ['U1-8'] },
  { name: 'µC/\\_RESET\\_', style: '', pins: ['S1/U2-1'] },
];

test('styles, continued lines and repeated nets', () => expect(readNetlist(TEXT, 'a.net')).toEqual(NETS));

test.each(Object.entries(VARIANTS))('with %s', (_, vary) => expect(readNetlist(vary(TEXT), 'a.net')).toEqual(NETS));

test('a long net is wrapped, and reads back', () => {
  const nets = [...NETS, { name: 'BUS', style: '', pins: Array.from({ length: 5000 }, (_, at) => `U${at}-1`) }];
  const text = writeNetlist(nets);
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThan(256);
  expect(readNetlist(text, 'a.net')).toEqual(nets);
});

test.each([
  ['GND U1-1 U2', '1:10: expected a pin such as U1-4, not "U2"'],
  ['GND U1-1 \\\n', '1:10: the file is cut short'],
  ['(export (version "E"))', '1:1: this is a KiCad netlist'],
  ['PCB["" 1 1]', '1:1: this is a layout'],
])('%j is refused', (text, message) => expect(() => readNetlist(text, 'a.net')).toThrow(`a.net:${message}`));
