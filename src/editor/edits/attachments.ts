import type { Board } from '../../board/board.ts';
import { groupOfLayer, groupOfSide } from '../../board/layers.ts';
import { type BoardObject, type Line, type Rat, sideOf } from '../../board/objects.ts';
import { boxOf } from '../../board/shapes.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { sharesSheet } from '../copper-at.ts';
import type { Editor } from '../editor.ts';
import type { Grip } from '../gesture.ts';
import { distanceToObject } from '../picking.ts';
import { isLocked, layerShows } from '../visibility.ts';
import { cornersOf } from './corners.ts';

function ratEndMeets(board: Board, rat: Rat, corner: number, object: BoardObject): boolean {
  const group = corner ? rat.groupB : rat.groupA;
  if (object.kind === 'pad') return groupOfSide(board, sideOf(object)) === group;
  return 'layer' in object ? groupOfLayer(board, object.layer) === group : true;
}

function holdsEnd(board: Board, { object, corner }: Grip, end: Point): boolean {
  if (object.kind !== 'line') return distanceToObject(board, object, end) === 0;
  const ends = corner === undefined ? [object.a, object.b] : [cornersOf(object)[corner]];
  return ends.some((own) => distance(own, end) <= object.thickness / 2);
}

const canHold = ({ object, corner }: Grip): boolean =>
  ['pin', 'via', 'pad', 'line'].includes(object.kind) || (object.kind === 'polygon' && corner === undefined);

/** The ends of rats, and of lines if asked, that lie on what is gripped and so must follow it. */
export function attachedCorners(
  editor: Editor,
  grips: readonly Grip[],
  { lines }: { lines: boolean },
): Required<Grip>[] {
  const { state } = editor;
  const { board } = state;
  const moving = new Set(grips.map((grip) => grip.object));
  const stretches = (line: Line, holder: BoardObject): boolean =>
    lines &&
    sharesSheet(board, holder, line.layer) &&
    layerShows(state, line.layer) &&
    !isLocked(board, line) &&
    !(holder.kind === 'polygon' && line.flags.includes('clearline'));

  const attached = new Map<string, Required<Grip>>();
  for (const grip of grips.filter(canHold)) {
    for (const object of editor.index().search(boxOf(board, grip.object))) {
      if (moving.has(object) || (object.kind !== 'line' && object.kind !== 'rat')) continue;
      for (const [corner, end] of cornersOf(object).entries()) {
        const meets =
          object.kind === 'rat' ? ratEndMeets(board, object, corner, grip.object) : stretches(object, grip.object);
        if (meets && holdsEnd(board, grip, end)) attached.set(`${object.id}:${corner}`, { object, corner });
      }
    }
  }
  return [...attached.values()];
}
