import type { Board } from '../../board/board.ts';
import type { LayerObject } from '../../board/objects.ts';
import { footprintOf, objectsOfKind } from '../../board/store.ts';
import { storedGlyphs } from '../font-file.ts';
import { withUnit } from '../length-spelling.ts';
import { SIGNATURE } from './completeness.ts';
import { attributeLine, blockLines, elementLines, objectLines } from './format-objects.ts';
import { boardAttributes, layerHead, netlistLines, settingLines, symbolLines } from './format-settings.ts';

/** The lines of a whole layout in the current syntax. */
export function layoutLines(board: Board, { withFont }: { withFont: boolean }): string[] {
  return [
    [SIGNATURE, `FileVersion[${fileVersion(board)}]`, ''],
    [...settingLines(board, withUnit).values(), ''],
    withFont ? storedGlyphs(board.font).flatMap((glyph) => symbolLines(glyph, withUnit)) : [],
    boardAttributes(board).map(attributeLine),
    objectsOfKind(board, 'via').flatMap((via) => objectLines(via, withUnit)),
    allElementLines(board),
    objectsOfKind(board, 'rat').flatMap((rat) => objectLines(rat, withUnit)),
    allLayerLines(board),
    board.netlist.length > 0 ? netlistLines(board.netlist) : [],
  ].flat();
}

export function allElementLines(board: Board): string[] {
  return objectsOfKind(board, 'element').flatMap((element) => [
    '',
    ...elementLines(footprintOf(board, element), withUnit),
  ]);
}

function allLayerLines(board: Board): string[] {
  const contents = board.layers.map((): LayerObject[] => []);
  for (const kind of ['line', 'arc', 'text', 'polygon'] as const) {
    for (const object of objectsOfKind(board, kind)) contents[object.layer].push(object);
  }
  return board.layers.flatMap((layer, index) =>
    blockLines(layerHead(layer, index, true), [
      ...layer.attributes.map(attributeLine),
      ...contents[index].flatMap((object) => objectLines(object, withUnit)),
    ]),
  );
}

/** pcb refuses a file that is newer than itself, so name the oldest version that has what the board uses. */
function fileVersion(board: Board): number {
  if (board.styles.some((style) => style.viaMask)) return 20180318;
  if (objectsOfKind(board, 'via').some((via) => via.span)) return 20170218;
  return objectsOfKind(board, 'polygon').some((polygon) => polygon.holes.length) ? 20100606 : 20091103;
}
