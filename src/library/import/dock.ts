// The place beside a board where new parts wait to be placed.
import { attribute } from '../../board/attributes.ts';
import type { Board } from '../../board/board.ts';
import { isOutlineLayer } from '../../board/layers.ts';
import { letteringShapes } from '../../board/lettering.ts';
import type { Footprint } from '../../board/objects.ts';
import { boxOf, labelField } from '../../board/shapes.ts';
import { allObjects, objectsOfKind } from '../../board/store.ts';
import { transformFootprint, translation } from '../../board/transform.ts';
import { type Box, boxAround, EMPTY_BOX, growBox, isEmptyBox, uniteBoxes } from '../../geometry/box.ts';
import { type Length, MIL, mil, parseLength } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { shapesBox } from '../../geometry/shape.ts';
import { rowPacker } from './row-packer.ts';
import { drawingBox } from '../drawing.ts';

/** Where pcb keeps the corner at which new parts start, and the room between them. */
export const DOCK_ATTRIBUTES = { x: 'import::newX', y: 'import::newY', gap: 'import::disperse' } as const;

const MARGIN = mil(200);
const USUAL_GAP = mil(50);
const WIDEST_GAP = mil(400);
const USUAL_ROW = mil(4000);

/** Moves a footprint to the next free place. */
export type Dock = (footprint: Footprint) => Footprint;

/** pcb writes these in 1/100 mil, where it gives no unit. */
const lengthIn = (board: Board, name: string): Length | undefined =>
  parseLength(attribute(board.attributes, name) ?? '', MIL / 100);

function roomFor(board: Board, { element, label, members }: Footprint): Box {
  const words = letteringShapes(board.font, element[labelField(board)], label, board.rules.silkWidth);
  const box = [drawingBox(members), shapesBox(words), boxAround(element.at, 0)].reduce(uniteBoxes);
  const gap = Math.max(0, Math.min(lengthIn(board, DOCK_ATTRIBUTES.gap) ?? USUAL_GAP, WIDEST_GAP));
  return growBox(box, gap / 2);
}

/** To the right of the outline, or of the sheet when there is none. */
function besideBoard(board: Board, boxes: readonly Box[]): Point {
  const outline = objectsOfKind(board, 'line', 'arc', 'polygon')
    .filter(({ layer }) => isOutlineLayer(board, layer))
    .reduce((box, object) => uniteBoxes(box, boxOf(board, object)), EMPTY_BOX);
  const [edge, top] = isEmptyBox(outline) ? [board.width, 0] : [outline.maxX, outline.minY];
  // A connector may hang over the edge.
  const right = boxes.reduce((most, box) => (box.minX <= edge ? Math.max(most, box.maxX) : most), edge);
  return { x: right + MARGIN, y: top };
}

/** Beside the board or at the point that it names, and from there down past whatever is in the way. */
function freeCorner(board: Board, rowWidth: Length): Point {
  const boxes = allObjects(board).flatMap((object) => (object.kind === 'rat' ? [] : boxOf(board, object)));
  const beside = besideBoard(board, boxes);
  const x = lengthIn(board, DOCK_ATTRIBUTES.x) ?? beside.x;
  const y = lengthIn(board, DOCK_ATTRIBUTES.y) ?? beside.y;
  const inTheWay = boxes.filter((box) => box.maxX > x && box.minX < x + rowWidth && box.maxY > y);
  return { x, y: inTheWay.reduce((lowest, box) => Math.max(lowest, box.maxY + MARGIN), y) };
}

/** Rows that make a block of a screen's proportions, and hold the widest part. */
function rowWidthFor(rooms: readonly Box[]): Length {
  const area = rooms.reduce((sum, box) => sum + (box.maxX - box.minX) * (box.maxY - box.minY), 0);
  return rooms.reduce((widest, box) => Math.max(widest, box.maxX - box.minX + MARGIN), 1.5 * Math.sqrt(area));
}

/** `expected` are the parts that will come, when that is known. */
export function openDock(board: Board, expected?: readonly Footprint[]): Dock {
  const rowWidth = expected ? rowWidthFor(expected.map((footprint) => roomFor(board, footprint))) : USUAL_ROW;
  const { step } = board.grid;
  const pack = rowPacker(
    freeCorner(board, rowWidth),
    rowWidth,
    step >= MIL && step <= mil(100) ? Math.round(step) : mil(25),
  );
  return (footprint) => transformFootprint(footprint, translation(pack(roomFor(board, footprint))));
}
