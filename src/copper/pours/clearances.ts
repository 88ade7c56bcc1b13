import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { isSilkLayer, reachesLayer } from '../../board/layers.ts';
import { letteringShapes } from '../../board/lettering.ts';
import { isDrilled, type Polygon, type Text } from '../../board/objects.ts';
import { landShape } from '../../board/shapes.ts';
import { type Box, boxCorners, boxOfPoints, isEmptyBox, uniteBoxes } from '../../geometry/box.ts';
import { type Loop, loopOf, nudge } from '../../geometry/carve.ts';
import { type Contour, shiftContour } from '../../geometry/contour.ts';
import { pointOf } from '../../geometry/distance.ts';
import type { Length } from '../../geometry/length.ts';
import { polygonArea } from '../../geometry/ring.ts';
import { polygon, type PolygonShape, type Shape, shapesBox } from '../../geometry/shape.ts';
import { reversedLobes } from '../../geometry/untangle.ts';
import type { Item, ItemObject } from '../pieces.ts';
import { cutsAround, overreach } from './cut-shapes.ts';
import { thermalCuts } from './thermals.ts';

/** What a polygon does where it meets an object on its own sheet. */
export type Treatment = 'clears' | 'thermal' | 'joins';

export function treatment(pour: Polygon, object: ItemObject): Treatment {
  if (!hasFlag(pour, 'clearpoly')) return 'joins';
  if (object.kind === 'line' || object.kind === 'arc' || object.kind === 'text') {
    return hasFlag(object, 'clearline') ? 'clears' : 'joins';
  }
  if (object.clearance === 0) return 'joins';
  if (object.kind === 'pad') return 'clears';
  if (!reachesLayer(object, pour.layer)) return 'joins';
  const thermal = object.thermals[pour.layer];
  if (!thermal) return 'clears';
  return thermal === 'solid' ? 'joins' : 'thermal';
}

/** How far an object's cut can reach beyond its copper, or a text's beyond its `textBox`. */
export function cutReach({ rules }: Board, object: ItemObject): Length {
  if (object.kind === 'text') return rules.clearance + overreach(0);
  return object.clearance / 2 + overreach((object.thickness + object.clearance) / 2);
}

/** pcb clears the box around a text, and takes its strokes to be as thick as either width rule asks. */
export function textBox({ font, rules }: Board, text: Text): Box {
  const strokesOf = (words: string): Shape[] =>
    letteringShapes(font, words, text, Math.max(rules.width, rules.silkWidth));
  // Its box starts where the first stroke would be without any leading spaces.
  const start = strokesOf(text.text.trimStart().slice(0, 1)).slice(0, 1).map(pointOf);
  return uniteBoxes(shapesBox(strokesOf(text.text)), boxOfPoints(start));
}

function textCuts(board: Board, text: Text): Contour[] {
  const box = textBox(board, text);
  return isEmptyBox(box) ? [] : cutsAround(polygon(boxCorners(box)), board.rules.clearance);
}

function plainCuts(board: Board, { object, shapes }: Item): Contour[] {
  if (object.kind === 'text') return textCuts(board, object);
  const gap = object.clearance / 2;
  if (!isDrilled(object)) return shapes.flatMap((shape) => cutsAround(shape, gap));
  const thickness = hasFlag(object, 'hole') ? object.drill : object.thickness;
  // An octagon's clearance keeps its corners, where a square's is rounded.
  if (!hasFlag(object, 'square')) return cutsAround(landShape(object, thickness + object.clearance), 0);
  return cutsAround(landShape(object, thickness), gap);
}

function nudged(contours: readonly Contour[], { id }: ItemObject): Loop[] {
  return contours.map((contour, part) => loopOf(shiftContour(contour, nudge(id * 1021 + part))));
}

/** What an item takes out of a polygon on its sheet. */
export function cutsOf(board: Board, item: Item, pour: Polygon): readonly Loop[] {
  const { object } = item;
  const how = treatment(pour, object);
  if (how === 'clears') return (item.cuts ??= nudged(plainCuts(board, item), object));
  if (how === 'joins' || !isDrilled(object)) return [];
  return nudged(thermalCuts(object, object.thermals[pour.layer], board.thermalScale), object);
}

/** The parts of a clearing polygon that are twisted over, as one half of a figure of eight is. */
export function twistedParts(board: Board, pour: Polygon): PolygonShape[] {
  if (!hasFlag(pour, 'clearpoly') || isSilkLayer(board, pour.layer)) return [];
  return reversedLobes(pour.outline).map((lobe) => polygon(lobe));
}

/** A twist of less than this share of a polygon is a kink, which pcb clears around. */
const KINK = 0.05;

/** Where a clearance makes pcb fail on a polygon and plot none of it: in a kink, or anywhere if it is badly twisted. */
export function fragileParts(board: Board, pour: Polygon): PolygonShape[] {
  const twisted = twistedParts(board, pour);
  const whole = polygon(pour.outline);
  const twistedArea = twisted.reduce((sum, part) => sum + polygonArea(part), 0);
  return twisted.length && twistedArea > KINK * polygonArea(whole) ? [whole] : twisted;
}
