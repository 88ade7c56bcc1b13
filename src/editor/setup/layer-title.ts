import type { Board } from '../../board/board.ts';
import { isSilkLayer, silkSide } from '../../board/layers.ts';

/** What to call a layer. Older files name both silk layers `silk`, and some leave a layer without a name. */
export function layerTitle(board: Board, layer: number): string {
  if (isSilkLayer(board, layer)) return `${silkSide(board, layer)} silk`;
  return board.layers[layer].name || `layer ${layer + 1}`;
}
