import type { Place } from '../language/input-error.ts';

/** The line and column of an offset, in text with any line ends. */
export function placeAt(file: string, text: string, offset: number): Place {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  while (lineEnd.test(text) && lineEnd.lastIndex <= offset) {
    line++;
    lineStart = lineEnd.lastIndex;
  }
  return { file, line, column: offset - lineStart + 1 };
}
