import type { Glyph, Stroke } from '../../board/font.ts';
import { readBlock } from './reading.ts';
import type { Scanner } from './scanner.ts';

const LAST_CODE_POINT = 0x10ffff;

export function readSymbol(scanner: Scanner): [character: number, glyph: Glyph] {
  const { entry } = scanner;
  entry.expectCount([2]);
  const character = entry.integer(0);
  if (character <= 0 || character > LAST_CODE_POINT) entry.fail(`no character has the number ${character}`, 0);
  const spacing = entry.length(1);
  const strokes: Stroke[] = [];
  readBlock(scanner, () => {
    if (entry.keyword !== 'SymbolLine') entry.misplaced('a Symbol');
    entry.expectCount([5]);
    strokes.push({ a: entry.point(0), b: entry.point(2), thickness: entry.length(4) });
  });
  return [character, { spacing, strokes }];
}
