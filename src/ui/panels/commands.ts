import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { objectKey } from '../../editor/object-key.ts';
import { lengthArgument } from '../../editor/recording.ts';
import { type Box, growBox } from '../../geometry/box.ts';
import { mm } from '../../geometry/length.ts';
import { callText } from '../../language/actions.ts';

/** How much of the board stays in sight around a place that is zoomed to. */
const SURROUNDINGS = mm(4);

/** Action text that does several things as one undo step. */
export const oneStep = (...calls: string[]): string => ['Atomic(Save)', ...calls, 'Atomic(Block)'].join(' ');

export const highlightNet = (net: string): string => oneStep('Connection(Reset)', callText('Netlist', 'find', net));

function zoomTo(box: Box): string {
  const { minX, minY, maxX, maxY } = growBox(box, SURROUNDINGS);
  return callText('Zoom', 'Box', ...[minX, minY, maxX, maxY].map(lengthArgument));
}

/** Selects some objects alone, and zooms to a place among them. */
export function pointOut(board: Board, objects: readonly BoardObject[], place: Box): string {
  const keys = objects.map((object) => objectKey(board, object));
  return `${oneStep('Unselect(All)', callText('Select', 'Objects', ...keys))} ${zoomTo(place)}`;
}
