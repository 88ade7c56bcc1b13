import type { Board, LayerGroup } from '../../board/board.ts';
import { editBoard, putObject, putSettings, removeObject } from '../../board/edit.ts';
import { drawingLayerCount, groupOfLayer, groupOfSide } from '../../board/layers.ts';
import type { Side } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { InputError } from '../../language/input-error.ts';

const SIDES: readonly Side[] = ['top', 'bottom'];

/** Takes out the groups that hold nothing, and puts each one's layers in order. */
export function tidied(groups: readonly LayerGroup[]): LayerGroup[] {
  return groups
    .filter(({ layers, sides }) => layers.length || sides.length)
    .map(({ layers, sides }) => ({ layers: layers.toSorted((a, b) => a - b), sides }));
}

/** Moves a layer into a group. An index past the last group makes a new one. */
export function withLayerInGroup(groups: readonly LayerGroup[], layer: number, target: number): LayerGroup[] {
  const moved = [...groups, { layers: [], sides: [] }].map((group, at) => ({
    ...group,
    layers: [...group.layers.filter((other) => other !== layer), ...(at === target ? [layer] : [])],
  }));
  return tidied(moved);
}

/** Makes a group the one on which a side's pads lie. If it held the other side, the two change places. */
export function withSideInGroup(groups: readonly LayerGroup[], side: Side, target: number): LayerGroup[] {
  const moved = groups.map((group, at) => {
    if (at === target) return { ...group, sides: [side] };
    return group.sides.includes(side) ? { ...group, sides: groups[target].sides } : group;
  });
  return tidied(moved);
}

/** Throws unless each layer is in one group, and the two sides are in one each. */
export function checkGroups(board: Board, groups: readonly LayerGroup[]): void {
  const grouped = groups.flatMap((group) => group.layers);
  const last = Math.max(...grouped);
  if (last >= drawingLayerCount(board)) throw new InputError(`the board has no layer ${last + 1} to put in a group`);
  for (let layer = 0; layer < drawingLayerCount(board); layer++) {
    const count = grouped.filter((other) => other === layer).length;
    if (count !== 1) throw new InputError(`layer ${layer + 1} must be in one group, but it is in ${count}`);
  }
  for (const side of SIDES) {
    const holders = groups.filter((group) => group.sides.includes(side));
    if (holders.length !== 1) throw new InputError(`the ${side} side must be in one group, not in ${holders.length}`);
    if (!holders[0].layers.length) throw new InputError(`the ${side} side needs a layer in its group`);
  }
  if (groups.some((group) => group.sides.length > 1))
    throw new InputError('the top and the bottom side must be in different groups');
}

/**
 * Gives a board other groups. A rat line names the groups at its ends by number, so `was` says what each old
 * number stood for, in the board's present layer numbers. A rat whose group has gone goes with it.
 */
export function regrouped(board: Board, groups: readonly LayerGroup[], was = board.groups): Board {
  const stack = { layers: board.layers, groups };
  const heirs = was.map(({ layers, sides }) =>
    sides.length ? groupOfSide(stack, sides[0]) : groupOfLayer(stack, layers[0]),
  );
  return editBoard(board, (draft) => {
    putSettings(draft, { groups });
    for (const rat of objectsOfKind(board, 'rat')) {
      const [groupA, groupB] = [rat.groupA, rat.groupB].map((group) => heirs[group] ?? group);
      if (groupA < 0 || groupB < 0) removeObject(draft, rat);
      else if (groupA !== rat.groupA || groupB !== rat.groupB) putObject(draft, { ...rat, groupA, groupB });
    }
  });
}
