import type { Board } from '../../board/board.ts';
import { groupOfSide, isOutlineLayer, skipsDrc } from '../../board/layers.ts';
import type { Side } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';

/** A layer group, as the fab sees it. */
export interface Sheet {
  readonly group: number;
  readonly use: 'copper' | 'outline' | 'notes';
  readonly side?: Side;
  /** Whether it is an outer sheet or has something drawn on it. pcb plots no other unless it is asked to. */
  readonly used: boolean;
}

/** A file that states no types gives `route` to any layer with that word in its name, such as `inner_routes`. */
const COPPER_TYPES = ['copper', 'route'];

function useOf(board: Board, group: number): Sheet['use'] {
  const { layers, sides } = board.groups[group];
  if (sides.length) return 'copper';
  if (layers.length === 1 && isOutlineLayer(board, layers[0])) return 'outline';
  const isCopper = (layer: number): boolean =>
    COPPER_TYPES.includes(board.layers[layer].type) && !skipsDrc(board, layer) && !isOutlineLayer(board, layer);
  return layers.some(isCopper) ? 'copper' : 'notes';
}

/** The layers that have something drawn on them. */
export const usedLayers = (board: Board): Set<number> =>
  new Set(objectsOfKind(board, 'line', 'arc', 'text', 'polygon').map(({ layer }) => layer));

/**
 * Every group that can hold something: the copper from top to bottom, then the rest. A layout does not record its
 * stack-up, so inner sheets follow the order of their layers, as the spans of buried vias do.
 */
export function sheetsOf(board: Board): Sheet[] {
  const drawnOn = usedLayers(board);
  const [top, bottom] = [groupOfSide(board, 'top'), groupOfSide(board, 'bottom')];
  const firstLayer = (group: number): number => Math.min(board.layers.length, ...(board.groups[group]?.layers ?? []));
  const downwards = firstLayer(top) <= firstLayer(bottom) ? 1 : -1;
  const tier = ({ use, side }: Sheet): number => (use === 'copper' ? ['top', undefined, 'bottom'].indexOf(side) : 3);

  const sheets = board.groups.flatMap(({ layers }, group): Sheet[] => {
    const side = group === top ? 'top' : group === bottom ? 'bottom' : undefined;
    if (!side && !layers.length) return [];
    const used = side !== undefined || layers.some((layer) => drawnOn.has(layer));
    return [{ group, use: useOf(board, group), side, used }];
  });
  return sheets.sort((a, b) => tier(a) - tier(b) || downwards * (firstLayer(a.group) - firstLayer(b.group)));
}

/** The groups that are made as copper, from top to bottom. */
export function copperStack(board: Board, withEmpty: boolean): number[] {
  return sheetsOf(board).flatMap(({ group, use, used }) => (use === 'copper' && (used || withEmpty) ? [group] : []));
}

export function groupTitle(board: Board, group: number): string {
  return board.groups[group].layers.map((layer) => board.layers[layer].name).join(', ');
}

/** What pcb calls a group's file. */
export function sheetName(board: Board, group: number): string {
  return (['top', 'bottom'] as const).find((side) => groupOfSide(board, side) === group) ?? `group${group}`;
}
