import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { groupOfSide, reachesLayer } from '../../board/layers.ts';
import { type Pad, type Pin, type Side, sideOf, type Via } from '../../board/objects.ts';
import { landShape } from '../../board/shapes.ts';
import type { Length } from '../../geometry/length.ts';
import { disc, type Shape } from '../../geometry/shape.ts';

export type Land = Pin | Via | Pad;

export function isOnGroup(board: Board, land: Land, group: number): boolean {
  if (land.kind === 'pad') return groupOfSide(board, sideOf(land)) === group;
  if (land.kind === 'pin' || !land.span) return true;
  return board.groups[group]?.layers.some((layer) => reachesLayer(land, layer)) ?? false;
}

/** The numbers of a land's first and last copper layer, from 1 at the top of `stack`. */
export function layersReached(board: Board, land: Land, stack: readonly number[]): [number, number] {
  const reached = stack.flatMap((group, at) => (isOnGroup(board, land, group) ? [at + 1] : []));
  return [reached.at(0) ?? 1, reached.at(-1) ?? stack.length];
}

/** The opening that a land makes in a side's solder mask. A tented land makes none. */
export function maskOpening(board: Board, land: Land, side: Side): Shape | undefined {
  const isOnSide = land.kind === 'pad' ? sideOf(land) === side : isOnGroup(board, land, groupOfSide(board, side));
  if (!isOnSide || land.mask <= 0) return undefined;
  return land.kind !== 'pad' && hasFlag(land, 'hole') ? disc(land.at, land.mask / 2) : landShape(land, land.mask);
}

/** Paste goes on as much of a pad as the mask leaves bare. `adjust` adds to its thickness. */
export function pasteOpening(pad: Pad, adjust: Length = 0): Shape | undefined {
  const thickness = Math.min(pad.thickness, pad.mask) + adjust;
  return hasFlag(pad, 'nopaste') || pad.mask <= 0 || thickness <= 0 ? undefined : landShape(pad, thickness);
}
