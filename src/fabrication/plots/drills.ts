import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { groupOfLayer } from '../../board/layers.ts';
import type { Pin, Via } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { isOnBoard } from './marks.ts';

export type Hole = Pin | Via;

/** The holes that are drilled in one go. */
export interface DrillRun {
  /** pcb's name for it: `plated-drill`, `unplated-drill` or `plated-drill_02-04`. */
  readonly name: string;
  readonly plated: boolean;
  /** The groups at the two ends of buried and blind vias, the lower index first. Through holes have none. */
  readonly ends?: readonly [number, number];
  readonly holes: readonly Hole[];
}

export function holesOf(board: Board): Hole[] {
  return objectsOfKind(board, 'pin', 'via').filter((hole) => hole.drill > 0 && isOnBoard(board, hole));
}

/** `_02-04`, as groups count from 1 in a file's name, or nothing for through holes. */
export function spanSuffix(ends: DrillRun['ends']): string {
  return ends ? `_${ends.map((group) => String(group + 1).padStart(2, '0')).join('-')}` : '';
}

function endsOf(board: Board, hole: Hole): DrillRun['ends'] {
  if (hole.kind === 'pin' || !hole.span) return undefined;
  const groups = hole.span.map((layer) => groupOfLayer(board, layer));
  return [Math.min(...groups), Math.max(...groups)];
}

export function drillRuns(board: Board): DrillRun[] {
  const runs = new Map<string, DrillRun & { holes: Hole[] }>();
  for (const hole of holesOf(board)) {
    const plated = !hasFlag(hole, 'hole');
    const ends = endsOf(board, hole);
    const name = `${plated ? 'plated' : 'unplated'}-drill${spanSuffix(ends)}`;
    const run = runs.get(name) ?? { name, plated, ends, holes: [] };
    runs.set(name, run);
    run.holes.push(hole);
  }
  return [...runs.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Holes by their tool, smallest first. `toolOf` says which diameters count as one. */
export function holesByTool(holes: readonly Hole[], toolOf: (hole: Hole) => number): [number, Hole[]][] {
  const tools = new Map<number, Hole[]>();
  for (const hole of holes) {
    const tool = toolOf(hole);
    const same = tools.get(tool) ?? [];
    tools.set(tool, same);
    same.push(hole);
  }
  return [...tools].sort(([a], [b]) => a - b);
}
