import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import type { Pin, Via } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { type DisplayUnit, formatLength } from '../../geometry/length.ts';
import { table } from './table.ts';

function tally(holes: readonly (Pin | Via)[]): string[] {
  const pins = holes.filter((hole) => hole.kind === 'pin');
  const unplated = holes.filter((hole) => hasFlag(hole, 'hole'));
  return [pins.length, holes.length - pins.length, new Set(pins.map((pin) => pin.element)).size, unplated.length].map(
    String,
  );
}

export function drillReport(board: Board, unit: DisplayUnit): string {
  const holes = objectsOfKind(board, 'pin', 'via');
  const sizes = [...new Set(holes.map((hole) => hole.drill))].sort((p, q) => p - q);
  const rows = sizes.map((size) => [formatLength(size, unit), ...tally(holes.filter((hole) => hole.drill === size))]);
  return table([['Drill', 'Pins', 'Vias', 'Parts', 'Unplated'], ...rows, ['All', ...tally(holes)]]);
}
