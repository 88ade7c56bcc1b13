import type { Footprint } from '../board/objects.ts';
import { footprintOf, objectsOfKind, paged } from '../board/store.ts';
import { decodeVerbatim } from './encoding.ts';
import { elementLines } from './layout/format-objects.ts';
import { readElement } from './layout/read-element.ts';
import { startReading } from './layout/read.ts';
import { withUnit } from './length-spelling.ts';
import { newBoard } from './new-board.ts';

/** The elements of a `.fp` file, in the file's own coordinates. There is at least one. */
export function readFootprints(input: Uint8Array | string, file: string): Footprint[] {
  const reading = startReading(decodeVerbatim(input, file).text, file, 'footprint');
  const { scanner, objects } = reading;
  while (scanner.nextInFile()) {
    if (scanner.entry.keyword !== 'Element') scanner.entry.misplaced('a footprint file');
    readElement(reading);
  }
  if (objects.length === 0) scanner.fail('the file holds no Element', 0);
  const board = { ...newBoard(), ...paged(objects) };
  return objectsOfKind(board, 'element').map((element) => footprintOf(board, element));
}

export function writeFootprint(footprint: Footprint): string {
  return `${elementLines(footprint, withUnit).join('\n')}\n`;
}
