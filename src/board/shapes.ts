import { type Box, boxAround, EMPTY_BOX, uniteBoxes } from '../geometry/box.ts';
import type { Length } from '../geometry/length.ts';
import { midpoint, type Point } from '../geometry/point.ts';
import { capsule, disc, octagon, polygon, type Shape, shapesBox, squareEnded } from '../geometry/shape.ts';
import type { Board } from './board.ts';
import { hasFlag } from './flags.ts';
import { isSilkLayer } from './layers.ts';
import { letteringShapes } from './lettering.ts';
import type { Arc, BoardObject, Curve, Element, Line, Pad, Pin, Unplaced, Via } from './objects.ts';
import { elementOf, membersOf } from './store.ts';

const RADIANS = Math.PI / 180;

/** How far the chords of an elliptical arc may stray from it. */
const CHORD_ERROR: Length = 1000;

export function pointOnCurve({ centre, radiusX, radiusY }: Curve, degrees: number): Point {
  return { x: centre.x - radiusX * Math.cos(degrees * RADIANS), y: centre.y + radiusY * Math.sin(degrees * RADIANS) };
}

export function curveEnds(curve: Curve): [Point, Point] {
  return [pointOnCurve(curve, curve.start), pointOnCurve(curve, curve.start + curve.sweep)];
}

export const trackEnds = (track: Line | Arc): [Point, Point] =>
  track.kind === 'line' ? [track.a, track.b] : curveEnds(track);

export function curveShapes(curve: Curve, thickness: Length): Shape[] {
  const radius = thickness / 2;
  const sweep = Math.max(-360, Math.min(360, curve.sweep));
  if (!sweep || (!curve.radiusX && !curve.radiusY)) return [disc(pointOnCurve(curve, curve.start), radius)];
  if (curve.radiusX === curve.radiusY && curve.radiusX > 0) {
    const start = (180 - Math.max(curve.start, curve.start + sweep)) * RADIANS;
    return [
      { kind: 'arc', centre: curve.centre, bend: curve.radiusX, start, sweep: Math.abs(sweep) * RADIANS, radius },
    ];
  }
  const bend = Math.max(Math.abs(curve.radiusX), Math.abs(curve.radiusY));
  const steps = Math.ceil(Math.abs(sweep) * RADIANS * Math.sqrt(bend / (8 * CHORD_ERROR)));
  const at = (step: number): Point => pointOnCurve(curve, curve.start + (sweep * step) / steps);
  return Array.from({ length: steps }, (_, step) => capsule(at(step), at(step + 1), radius));
}

/** The outline of a pin, via or pad at a given thickness: its copper's, its mask opening's or its clearance's. */
export function landShape(land: Unplaced<Pin | Via | Pad>, thickness: Length): Shape {
  const half = thickness / 2;
  const square = hasFlag(land, 'square');
  if (land.kind === 'pad') return square ? squareEnded(land.a, land.b, half) : capsule(land.a, land.b, half);
  if (square) return squareEnded(land.at, land.at, half);
  return hasFlag(land, 'octagon') ? octagon(land.at, half) : disc(land.at, half);
}

export const centreOfLand = (land: Unplaced<Pin | Via | Pad>): Point =>
  land.kind === 'pad' ? midpoint(land.a, land.b) : land.at;

export const drillShape = (drilled: Unplaced<Pin | Via>): Shape => disc(drilled.at, drilled.drill / 2);

/** Which of an element's three strings a board shows and prints. */
export function labelField(board: Pick<Board, 'flags'>): 'description' | 'name' | 'value' {
  if (hasFlag(board, 'nameonpcb')) return 'name';
  return hasFlag(board, 'description') ? 'description' : 'value';
}

/**
 * The copper or silk that an object puts on the board. An unplated hole and a hidden label put none, an element's
 * is all in its members, and a polygon's is as drawn, before clearances. A rat is a line of no thickness.
 */
export function shapesOf(board: Board, object: BoardObject): Shape[] {
  switch (object.kind) {
    case 'via':
    case 'pin':
      return hasFlag(object, 'hole') ? [] : [landShape(object, object.thickness)];
    case 'pad':
      return [landShape(object, object.thickness)];
    case 'line':
    case 'element-line':
      return [capsule(object.a, object.b, object.thickness / 2)];
    case 'arc':
    case 'element-arc':
      return curveShapes(object, object.thickness);
    case 'polygon':
      return [polygon(object.outline, object.holes)];
    case 'text': {
      const thinnest = isSilkLayer(board, object.layer) ? board.rules.silkWidth : board.rules.width;
      return letteringShapes(board.font, object.text, object, thinnest);
    }
    case 'label': {
      const element = elementOf(board, object);
      if (hasFlag(element, 'hidename')) return [];
      return letteringShapes(board.font, element[labelField(board)], object, board.rules.silkWidth);
    }
    case 'rat':
      return [capsule(object.a, object.b, 0)];
    case 'element':
      return [];
  }
}

/** Whether `shapesOf` may give other shapes for an unchanged object, so that whatever holds them must start again. */
export function shapesOutdated(from: Board, to: Board): boolean {
  return (
    from.font !== to.font ||
    from.rules.width !== to.rules.width ||
    from.rules.silkWidth !== to.rules.silkWidth ||
    from.layers.length !== to.layers.length ||
    labelField(from) !== labelField(to)
  );
}

function elementBox(board: Board, element: Element): Box {
  const box = membersOf(board, element).reduce((all, member) => uniteBoxes(all, boxOf(board, member)), EMPTY_BOX);
  return element.members.length ? box : boxAround(element.at, 0);
}

/** Holds an object's shapes and its hole, without its clearance. An element's holds its members, but not its label. */
export function boxOf(board: Board, object: BoardObject): Box {
  if (object.kind === 'element') return elementBox(board, object);
  const box = shapesBox(shapesOf(board, object));
  return 'drill' in object ? uniteBoxes(box, boxAround(object.at, object.drill / 2)) : box;
}

/** The layout's own area. */
export const sheetBox = (board: Board): Box => ({ minX: 0, minY: 0, maxX: board.width, maxY: board.height });
