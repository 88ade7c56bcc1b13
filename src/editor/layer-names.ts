import type { Board } from '../board/board.ts';
import { InputError } from '../language/input-error.ts';
import { didYouMean } from '../language/nearest.ts';

/** The index of a layer that a user gave by its number, from 1, or by its name in any letter case. */
export function findLayer(board: Board, given: string): number | undefined {
  if (/^\d+$/.test(given) && Number(given) >= 1 && Number(given) <= board.layers.length) return Number(given) - 1;
  const exact = board.layers.findIndex((layer) => layer.name === given);
  const index =
    exact >= 0 ? exact : board.layers.findIndex((layer) => layer.name.toLowerCase() === given.toLowerCase());
  return index >= 0 ? index : undefined;
}

export function layerNamed(board: Board, given: string): number {
  const layer = findLayer(board, given);
  if (layer !== undefined) return layer;
  throw new InputError(
    `the board has no layer "${given}"${didYouMean(
      given,
      board.layers.map(({ name }) => name),
    )}`,
  );
}
