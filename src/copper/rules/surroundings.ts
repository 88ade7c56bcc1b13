import type { Board } from '../../board/board.ts';
import { isOutlineLayer, skipsDrc } from '../../board/layers.ts';
import type { Connectivity } from '../connectivity.ts';
import type { Items } from '../items.ts';
import type { Piece } from '../pieces.ts';

/** What a rule may look at. */
export interface Surroundings {
  readonly board: Board;
  readonly items: Items;
  readonly connectivity: Connectivity;
}

/** Returns a test for what is etched. pcb's rules also hold the outline and notes layers to be copper. */
export function etchedTest(board: Board): (piece: Piece) => boolean {
  const etched = board.layers.map(
    ({ type }, layer) => type === 'copper' && !isOutlineLayer(board, layer) && !skipsDrc(board, layer),
  );
  return (piece) => ('layer' in piece.object ? etched[piece.object.layer] : piece.kind === 'item' && piece.conducts);
}
