import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { groupOfSide, isOutlineLayer, reachesLayer, silkLayer } from '../../board/layers.ts';
import { type BoardObject, type Pad, type Pin, type Side, sideOf, type Via } from '../../board/objects.ts';
import { landShape, shapesOf } from '../../board/shapes.ts';
import { allObjects, elementOf, objectsOfKind } from '../../board/store.ts';
import { type Box, boxCorners, boxesMeet, growBox } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { capsule, disc, type Ring, type Shape, shapesBox } from '../../geometry/shape.ts';
import type { Job } from '../exporter.ts';

/** A shape in a plot, and the object that put it there, if any did. */
export interface Mark {
  readonly shape: Shape;
  readonly object?: BoardObject;
}

export type Land = Pin | Via | Pad;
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

export function isOnGroup(board: Board, land: Land, group: number): boolean {
  if (land.kind === 'pad') return groupOfSide(board, sideOf(land)) === group;
  if (land.kind === 'pin' || !land.span) return true;
  return board.groups[group].layers.some((layer) => reachesLayer(land, layer));
}

function landsOn(board: Board, group: number): Land[] {
  return objectsOfKind(board, 'pin', 'via', 'pad').filter((land) => isOnGroup(board, land, group));
}

export function landMarks(board: Board, group: number): Mark[] {
  return landsOn(board, group).flatMap((land) => marksOf(board, land));
}

export function copperMarks(artwork: Artwork, group: number): Mark[] {
  return [...layerMarks(artwork, artwork.board.groups[group].layers), ...landMarks(artwork.board, group)];
}

function landsOfSide(board: Board, side: Side): Land[] {
  return landsOn(board, groupOfSide(board, side)).filter((land) => land.kind !== 'pad' || sideOf(land) === side);
}

/** The openings in a side's solder mask. */
export function maskMarks(board: Board, side: Side): Mark[] {
  const opening = (land: Land): Shape =>
    land.kind !== 'pad' && hasFlag(land, 'hole') ? disc(land.at, land.mask / 2) : landShape(land, land.mask);
  return landsOfSide(board, side).flatMap((land) => (land.mask > 0 ? marksOf(board, land, [opening(land)]) : []));
}

/** Paste goes on as much of a pad as the mask leaves bare. `adjust` adds to its thickness. */
export function pasteMarks(board: Board, side: Side, adjust: Length): Mark[] {
  return objectsOfKind(board, 'pad').flatMap((pad) => {
    const thickness = Math.min(pad.thickness, pad.mask) + adjust;
    if (sideOf(pad) !== side || hasFlag(pad, 'nopaste') || pad.mask <= 0 || thickness <= 0) return [];
    return marksOf(board, pad, [landShape(pad, thickness)]);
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
