import type { Board } from '../board/board.ts';
import { groupOfLayer, groupOfSide, isSilkLayer, reachesLayer, skipsDrc } from '../board/layers.ts';
import { type Polygon, type Side, sideOf } from '../board/objects.ts';
import type { ItemObject, Sheets } from './pieces.ts';

/** Which sheets of copper an object lies on, worked out once for a board's layers. */
export class Stack {
  private readonly ofLayer: readonly Sheets[];
  private readonly ofSide: Readonly<Record<Side, Sheets>>;
  private readonly all: Sheets;
  private readonly conducting: readonly boolean[];

  constructor(board: Board) {
    // A layer or a side that is in no group is a sheet of its own.
    let spare = board.groups.length;
    const sheet = (group: number): Sheets => [group < 0 ? spare++ : group];
    this.ofLayer = board.layers.map((_, layer) => (isSilkLayer(board, layer) ? [] : sheet(groupOfLayer(board, layer))));
    this.ofSide = { top: sheet(groupOfSide(board, 'top')), bottom: sheet(groupOfSide(board, 'bottom')) };
    this.all = Array.from({ length: spare }, (_, at) => at);
    this.conducting = board.layers.map((_, layer) => !isSilkLayer(board, layer) && !skipsDrc(board, layer));
  }

  /** None for silk. */
  sheetsOf(object: ItemObject | Polygon): Sheets {
    if (object.kind === 'pad') return this.ofSide[sideOf(object)];
    if (object.kind !== 'pin' && object.kind !== 'via') return this.ofLayer[object.layer];
    if (object.kind === 'pin' || !object.span) return this.all;
    return this.ofLayer.filter((_, layer) => reachesLayer(object, layer)).flat();
  }

  conducts(layer: number): boolean {
    return this.conducting[layer];
  }
}
