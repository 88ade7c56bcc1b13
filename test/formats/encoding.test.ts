import { describe, expect, test } from 'vitest';
import { editBoard, putSettings } from '../../src/board/edit.ts';
import { decodeText, encodeText, refuseOversize } from '../../src/formats/encoding.ts';
import { readLayout } from '../../src/formats/layout/read.ts';
import { layoutBytes } from '../../src/formats/layout/write.ts';
import { SAMPLE } from './layout/sample.ts';
import { VARIANTS } from './variants.ts';

const renamed = (board, name) => editBoard(board, (draft) => putSettings(draft, { name }));

describe.each(Object.entries(VARIANTS))('a layout with %s', (_, vary) => {
  const bytes = vary(SAMPLE);
  const { board, source } = readLayout(bytes, 'a.pcb');

  test('is the same board', () => expect(board).toEqual(readLayout(SAMPLE, 'a.pcb').board));
  test('saves the same bytes', () => expect(Buffer.from(layoutBytes(board, source))).toEqual(bytes));
  test('saves an edit in the same form', () => {
    const edited = Buffer.from(layoutBytes(renamed(board, 'Ré'), source));
    expect(edited).toEqual(vary(SAMPLE.replace('"Sample"', '"Ré"')));
  });
});

test('Windows-1252 has the euro sign, and every byte survives', () => {
  const bytes = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
  const { text, encoding } = decodeText(bytes, 'a');
  expect(text[0]).toBe('€');
  expect(encodeText(text, encoding)).toEqual(bytes);
});

test('text that the charset cannot hold makes the file UTF-8', () => {
  const { board, source } = readLayout(Buffer.from(SAMPLE, 'latin1'), 'a.pcb');
  const again = readLayout(layoutBytes(renamed(board, '10 kΩ'), source), 'a.pcb').board;
  expect([again.name, again.attributes[0].value]).toEqual(['10 kΩ', 'Zoë']);
});

test('decoded lines end in \\n, and are encoded as they came', () => {
  const { text, encoding } = decodeText(Buffer.from('a\r\nb\r\n'), 'a');
  expect(text).toBe('a\nb\n');
  expect(Buffer.from(encodeText(text, encoding)).toString()).toBe('a\r\nb\r\n');
});

test.each([
  ['ab\ncd\0', 'a:2:3: this is binary data'],
  ['PK\x03\x04', 'a:1:1: this is a zip archive'],
  ['\xff\xfea\0b', 'a:1:2: the UTF-16 text is damaged or cut short'],
  ['a\r>>>>>>> theirs', 'a:2:1: git conflict marker'],
])('%j is refused', (bytes, message) => {
  expect(() => decodeText(Buffer.from(bytes, 'latin1'), 'a')).toThrow(message);
});

test('a file over the limit is refused', () => {
  expect(() => refuseOversize(2 ** 27 + 1, 'a')).toThrow('a: the file is larger than the limit of 128 MiB');
});
