import defaultFontText from '../../fonts/default.font?raw';
import type { Font, Glyph } from '../board/font.ts';
import { decodeVerbatim } from './encoding.ts';
import { readSymbol } from './layout/read-symbol.ts';
import { Scanner } from './layout/scanner.ts';

/** Reads a file of `Symbol` entries. */
export function readFont(input: Uint8Array | string, file: string): Font {
  const scanner = new Scanner(decodeVerbatim(input, file).text, file);
  const font = new Map<number, Glyph>();
  while (scanner.nextInFile()) {
    if (scanner.entry.keyword !== 'Symbol') scanner.entry.misplaced('a font');
    font.set(...readSymbol(scanner));
  }
  return font;
}

let ownFont: Font | undefined;

/** Annular's own stroke font, for boards that bring none. */
export function defaultFont(): Font {
  return (ownFont ??= readFont(defaultFontText, 'default.font'));
}

/** pcb refuses a layout whose font goes beyond this character. */
const LAST_STORED_CHARACTER = 255;

/** The glyphs that a layout can hold. */
export const storedGlyphs = (font: Font): [number, Glyph][] =>
  [...font].filter(([character]) => character <= LAST_STORED_CHARACTER);

/** The font of a layout that holds these glyphs. The default font gets back those that it could not store. */
export function fontOfLayout(stored: Font): Font {
  const isDefault = JSON.stringify([...stored]) === JSON.stringify(storedGlyphs(defaultFont()));
  return stored.size === 0 || isDefault ? defaultFont() : stored;
}
