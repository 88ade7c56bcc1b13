import { attribute } from './attributes.ts';
import type { Board } from './board.ts';
import type { Pin, Side, Via } from './objects.ts';

type Stack = Pick<Board, 'layers' | 'groups'>;

/** How many layers come before the two silk layers. */
export const drawingLayerCount = (board: Stack): number => board.layers.length - 2;

export const isSilkLayer = (board: Stack, layer: number): boolean => layer >= drawingLayerCount(board);

export const silkLayer = (board: Stack, side: Side): number => board.layers.length - (side === 'top' ? 1 : 2);

export const silkSide = (board: Stack, layer: number): Side => (layer === silkLayer(board, 'top') ? 'top' : 'bottom');

/** pcb knows the board's edge by these names. */
export function isOutlineLayer(board: Stack, layer: number): boolean {
  const { name } = board.layers[layer];
  return name === 'outline' || name === 'route';
}

export const SKIP_DRC = 'PCB::skip-drc';

export function skipsDrc(board: Stack, layer: number): boolean {
  return attribute(board.layers[layer].attributes, SKIP_DRC) !== undefined;
}

/** The index of the group that holds a layer, or -1 for silk. */
export function groupOfLayer(board: Stack, layer: number): number {
  return board.groups.findIndex((group) => group.layers.includes(layer));
}

/** The index of the group on which a side's pads lie. */
export function groupOfSide(board: Stack, side: Side): number {
  return board.groups.findIndex((group) => group.sides.includes(side));
}

/** The layer to draw on for a side, unless its group is empty. */
export function firstLayerOfSide(board: Stack, side: Side): number | undefined {
  return board.groups[groupOfSide(board, side)]?.layers[0];
}

/** False only for a layer outside a buried via's span. */
export function reachesLayer(drilled: Pin | Via, layer: number): boolean {
  if (drilled.kind === 'pin' || !drilled.span) return true;
  return layer >= drilled.span[0] && layer <= drilled.span[1];
}

/** What to call a layer. Older files name both silk layers `silk`, and some leave a layer without a name. */
export function layerTitle(board: Stack, layer: number): string {
  if (isSilkLayer(board, layer)) return `${silkSide(board, layer)} silk`;
  return board.layers[layer].name || `layer ${layer + 1}`;
}
