import type { Board } from '../../board/board.ts';
import type { Element, Member } from '../../board/objects.ts';
import { boxOf } from '../../board/shapes.ts';
import { membersOf } from '../../board/store.ts';
import { type Box, growBox, uniteBoxes } from '../../geometry/box.ts';
import { type Length, mil } from '../../geometry/length.ts';
import type { Editor } from '../editor.ts';
import { moveObjects } from './move.ts';

const GAP = mil(100);

/** pcb's boxes allow for the corners of the polygons that stand for round shapes, as a share of their radius. */
const SLACK = { pin: 0.0031, 'element-arc': 0.02, pad: 0, 'element-line': 0 };

function reachOf(member: Member): Length {
  const margin = 'mask' in member ? Math.max(member.clearance, member.mask - member.thickness) / 2 : 0;
  return margin + (member.thickness / 2 + margin) * SLACK[member.kind];
}

/** An element with its clearances and mask openings. */
function roomFor(board: Board, element: Element): Box {
  return membersOf(board, element).reduce(
    (box, member) => uniteBoxes(box, growBox(boxOf(board, member), reachOf(member))),
    boxOf(board, element),
  );
}

/** Rows across the board's width, with every mark on the grid. Scripts count on these being pcb's places. */
export function disperse(editor: Editor, elements: readonly Element[]): void {
  const { board, grid } = editor.state;
  const step = Math.max(1, grid.step);
  const pastGrid = (shift: Length, mark: Length): Length =>
    Math.round(shift) - ((mark + Math.round(shift)) % step) + step;
  let [left, top, bottom] = [GAP, GAP, GAP];
  for (const element of elements) {
    const room = roomFor(board, element);
    if (GAP + room.maxX + pastGrid(left - room.minX, element.at.x) > board.width) [left, top] = [GAP, bottom + GAP];
    const by = { x: pastGrid(left - room.minX, element.at.x), y: pastGrid(top - room.minY, element.at.y) };
    moveObjects(editor, [element], by, { rubberBand: false });
    left += room.maxX - room.minX + GAP;
    bottom = Math.max(bottom, room.maxY + by.y);
  }
}
