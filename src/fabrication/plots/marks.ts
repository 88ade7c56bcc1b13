import type { Board } from '../../board/board.ts';
import { isOutlineLayer, silkLayer } from '../../board/layers.ts';
import { type BoardObject, type Side, sideOf } from '../../board/objects.ts';
import { shapesOf } from '../../board/shapes.ts';
import { allObjects, elementOf, objectsOfKind } from '../../board/store.ts';
import { type Box, boxCorners, boxesMeet, growBox } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { capsule, type Ring, type Shape, shapesBox } from '../../geometry/shape.ts';
import type { Job } from '../exporter.ts';
import { isOnGroup, type Land, maskOpening, pasteOpening } from './openings.ts';

/** A shape in a plot, and the object that put it there, if any did. */
export interface Mark {
  readonly shape: Shape;
  readonly object?: BoardObject;
}

export type Artwork = Pick<Job, 'board' | 'copper'>;

export function isLand(object: BoardObject | undefined): object is Land {
  return object?.kind === 'pad' || object?.kind === 'pin' || object?.kind === 'via';
}

export const boardBox = (board: Board): Box => ({ minX: 0, minY: 0, maxX: board.width, maxY: board.height });

/** As in pcb, what is parked wholly outside the layout's area is not made. */
export function isOnBoard(board: Board, object: BoardObject, box: Box): boolean {
  return boxesMeet(boardBox(board), 'clearance' in object ? growBox(box, object.clearance / 2) : box);
}

function marksOf(board: Board, object: BoardObject, shapes = shapesOf(board, object)): Mark[] {
  return isOnBoard(board, object, shapesBox(shapes)) ? shapes.map((shape) => ({ shape, object })) : [];
}

/** Draws round a ring. */
export function tracing(ring: Ring, thickness: Length): Mark[] {
  return ring.map((point, at) => ({ shape: capsule(point, ring[(at + 1) % ring.length], thickness / 2) }));
}

/** The lines, arcs, text and pours on some layers. */
export function layerMarks({ board, copper }: Artwork, layers: readonly number[]): Mark[] {
  return objectsOfKind(board, 'polygon', 'line', 'arc', 'text')
    .filter((object) => layers.includes(object.layer))
    .flatMap((object) => marksOf(board, object, object.kind === 'polygon' ? copper.pour(object.id) : undefined));
}

export function landMarks(board: Board, group: number): Mark[] {
  return objectsOfKind(board, 'pin', 'via', 'pad').flatMap((land) =>
    isOnGroup(board, land, group) ? marksOf(board, land) : [],
  );
}

export function copperMarks(artwork: Artwork, group: number): Mark[] {
  return [...layerMarks(artwork, artwork.board.groups[group].layers), ...landMarks(artwork.board, group)];
}

export function maskMarks(board: Board, side: Side): Mark[] {
  return objectsOfKind(board, 'pin', 'via', 'pad').flatMap((land) => {
    const opening = maskOpening(board, land, side);
    return opening ? marksOf(board, land, [opening]) : [];
  });
}

export function pasteMarks(board: Board, side: Side, adjust: Length): Mark[] {
  return objectsOfKind(board, 'pad').flatMap((pad) => {
    const opening = sideOf(pad) === side && pasteOpening(pad, adjust);
    return opening ? marksOf(board, pad, [opening]) : [];
  });
}

export function silkMarks(artwork: Artwork, side: Side): Mark[] {
  const { board } = artwork;
  const ofElements = objectsOfKind(board, 'element-line', 'element-arc', 'label')
    .filter((object) => sideOf(elementOf(board, object)) === side)
    .flatMap((object) => marksOf(board, object));
  return [...layerMarks(artwork, [silkLayer(board, side)]), ...ofElements];
}

/** What is drawn on the outline layers, or else the edge of the layout's area. */
export function outlineMarks(artwork: Artwork): Mark[] {
  const { board } = artwork;
  const layers = [...board.layers.keys()].filter((layer) => isOutlineLayer(board, layer));
  const drawn = layerMarks(artwork, layers);
  return drawn.length ? drawn : tracing(boxCorners(boardBox(board)), board.rules.width);
}

/** How many objects no plot holds, because they lie outside the layout's area. */
export function countOffBoard(board: Board): number {
  return allObjects(board).filter((object) => {
    if (object.kind === 'rat' || object.kind === 'label' || object.kind === 'text') return false;
    const shapes = shapesOf(board, object);
    return shapes.length > 0 && !isOnBoard(board, object, shapesBox(shapes));
  }).length;
}

export const shapesIn = (marks: readonly Mark[]): Shape[] => marks.map(({ shape }) => shape);
