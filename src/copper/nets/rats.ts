import type { Board } from '../../board/board.ts';
import { groupOfSide } from '../../board/layers.ts';
import { type Id, sideOf, type Terminal } from '../../board/objects.ts';
import { objectsByIds } from '../../board/store.ts';
import { midpoint, type Point } from '../../geometry/point.ts';
import { spanningTree } from '../../geometry/spanning-tree.ts';
import type { MissingLink } from '../findings.ts';

/** Where a rat ends on a terminal. pcb knows a rat on a pad by this very point, without its fraction. */
function ratEnd(terminal: Terminal): Point {
  if (terminal.kind === 'pin') return terminal.at;
  const { x, y } = midpoint(terminal.a, terminal.b);
  return { x: Math.trunc(x) + 0, y: Math.trunc(y) + 0 };
}

/** The shortest rats that join some terminals of a net, given what joins each to others already. */
export function ratsBetween(
  board: Board,
  net: string,
  ids: readonly Id[],
  clusterOf: (id: Id) => unknown,
): MissingLink[] {
  const clusters = ids.map(clusterOf);
  if (clusters.every((cluster) => cluster === clusters[0])) return [];
  const terminals = objectsByIds(board, ids) as Terminal[];
  const ends = terminals.map(ratEnd);
  const groupOf = (terminal: Terminal): number =>
    groupOfSide(board, terminal.kind === 'pad' ? sideOf(terminal) : 'bottom');
  return spanningTree(ends, clusters).map(([from, to]) => ({
    net,
    from: ends[from],
    to: ends[to],
    objects: [ids[from], ids[to]],
    groups: [groupOf(terminals[from]), groupOf(terminals[to])],
  }));
}
