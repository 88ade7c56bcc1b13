import type { Board } from '../../board/board.ts';
import { isOutlineLayer, isSilkLayer, silkLayer } from '../../board/layers.ts';
import { type Arc, type BoardObject, type LayerObject, type Line, type Side, sideOf } from '../../board/objects.ts';
import { boxOf, shapesOf, sheetBox } from '../../board/shapes.ts';
import { elementOf, objectsOfKind } from '../../board/store.ts';
import { boxCorners, boxesMeet, growBox } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { type Shape, tracing } from '../../geometry/shape.ts';
import type { Job } from '../exporter.ts';
import { isOnGroup, type Land, maskOpening, pasteOpening } from './openings.ts';

/** Some shapes in a plot, and the object that put them there, if any did. */
export interface Mark {
  readonly shapes: readonly Shape[];
  readonly object?: BoardObject;
}

/** Marks that are made as they are read, once. A writer so need not hold all the strokes of a large silk. */
export type Marks = Iterable<Mark>;

export type Artwork = Pick<Job, 'board' | 'copper'>;

export function isLand(object: BoardObject | undefined): object is Land {
  return object?.kind === 'pad' || object?.kind === 'pin' || object?.kind === 'via';
}

/** As in pcb, what is parked wholly outside the layout's area is not made. */
export function isOnBoard(board: Board, object: BoardObject): boolean {
  // Nearly always one point settles it.
  const point = 'at' in object ? object.at : 'a' in object ? object.a : undefined;
  if (point && point.x >= 0 && point.y >= 0 && point.x <= board.width && point.y <= board.height) return true;
  return boxesMeet(sheetBox(board), growBox(boxOf(board, object), 'clearance' in object ? object.clearance / 2 : 0));
}

/** The marks of those objects that are on the board. */
function* marksOf<Made extends BoardObject>(
  board: Board,
  objects: readonly Made[],
  shapesFor: (object: Made) => readonly Shape[] = (object) => shapesOf(board, object),
): Marks {
  for (const object of objects) {
    if (!isOnBoard(board, object)) continue;
    const shapes = shapesFor(object);
    if (shapes.length) yield { shapes, object };
  }
}

export const drawnOn = (board: Board, layers: readonly number[]): LayerObject[] =>
  objectsOfKind(board, 'polygon', 'line', 'arc', 'text').filter(({ layer }) => layers.includes(layer));

function pouredMarks({ board, copper }: Artwork, objects: readonly BoardObject[]): Marks {
  return marksOf(board, objects, (object) =>
    object.kind === 'polygon' ? copper.pour(object.id) : shapesOf(board, object),
  );
}

/** The lines, arcs, text and pours on some layers. */
export function layerMarks(artwork: Artwork, layers: readonly number[]): Marks {
  return pouredMarks(artwork, drawnOn(artwork.board, layers));
}

export const landsOf = (board: Board): Land[] => objectsOfKind(board, 'pin', 'via', 'pad');
const listed = (shape: Shape | undefined): Shape[] => (shape ? [shape] : []);

const landsOn = (board: Board, group: number): Land[] => landsOf(board).filter((land) => isOnGroup(board, land, group));

export const landMarks = (board: Board, group: number): Marks => marksOf(board, landsOn(board, group));

export function copperMarks(artwork: Artwork, group: number): Marks {
  const { board } = artwork;
  return pouredMarks(artwork, [...drawnOn(board, board.groups[group].layers), ...landsOn(board, group)]);
}

export function maskMarks(board: Board, side: Side): Marks {
  return marksOf(board, landsOf(board), (land) => listed(maskOpening(board, land, side)));
}

export function pasteMarks(board: Board, side: Side, adjust: Length): Marks {
  const pads = objectsOfKind(board, 'pad').filter((pad) => sideOf(pad) === side);
  return marksOf(board, pads, (pad) => listed(pasteOpening(pad, adjust)));
}

export function silkMarks(artwork: Artwork, side: Side): Marks {
  const { board } = artwork;
  const owned = objectsOfKind(board, 'element-line', 'element-arc', 'label');
  const onSide = owned.filter((object) => sideOf(elementOf(board, object)) === side);
  return pouredMarks(artwork, [...drawnOn(board, [silkLayer(board, side)]), ...onSide]);
}

export function drawnOutline(artwork: Artwork): Mark[] {
  const { board } = artwork;
  const layers = [...board.layers.keys()].filter((layer) => isOutlineLayer(board, layer));
  return [...layerMarks(artwork, layers)];
}

/** What is drawn on the outline layers, or else the edge of the layout's area. */
export function outlineMarks(artwork: Artwork): Mark[] {
  const { board } = artwork;
  const drawn = drawnOutline(artwork);
  return drawn.length ? drawn : [{ shapes: tracing(boxCorners(sheetBox(board)), board.rules.width) }];
}

/** How much copper no plot holds, because it lies outside the layout's area. */
export function countOffBoard(board: Board): number {
  const isCopper = (object: Land | Line | Arc): boolean => !('layer' in object && isSilkLayer(board, object.layer));
  const objects = objectsOfKind(board, 'pin', 'via', 'pad', 'line', 'arc');
  return objects.filter((object) => !isOnBoard(board, object) && isCopper(object)).length;
}

export const shapesIn = (marks: Marks): Shape[] => [...marks].flatMap(({ shapes }) => shapes);
