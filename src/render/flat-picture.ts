import type { Board } from '../board/board.ts';
import { groupOfSide } from '../board/layers.ts';
import { type BoardObject, isTerminal, type Side, sideOf } from '../board/objects.ts';
import { allObjects } from '../board/store.ts';
import { FIRST_DISPLAY } from '../editor/opening.ts';
import { optionsOf } from '../editor/options.ts';
import { toScreen, type View } from '../editor/view.ts';
import { type Length, mil } from '../geometry/length.ts';
import { distance, ORIGIN } from '../geometry/point.ts';
import type { Shape } from '../geometry/shape.ts';
import { type Coat, coatOf, type Look } from './coats.ts';
import { mixed } from './colour.ts';
import { captionLand } from './land-caption.ts';
import { paletteOf, type Theme } from './palette.ts';
import { plateKey, platesOf, shapesOn } from './plates.ts';

function lookOf(board: Board, theme: Theme, side: Side): Look {
  const layer = board.groups[groupOfSide(board, side)]?.layers.at(0) ?? 0;
  const options = { ...optionsOf(board), thinDraw: false, outlinePours: false, poursOnly: false };
  return { board, display: FIRST_DISPLAY, options, layer, side, palette: paletteOf(theme, { board }), stipple: false };
}

/** Near enough the height of a letter at a scale of 100. */
const LETTER_HEIGHT = mil(50);

/** In a small picture of a large board, most strokes are of words that nobody could read. */
function isTooSmall(object: BoardObject, pixel: Length): boolean {
  if ('scale' in object) return (LETTER_HEIGHT * object.scale) / 100 < 3 * pixel;
  if (object.kind === 'via') return object.thickness < 2 * pixel;
  return (
    (object.kind === 'line' || object.kind === 'element-line') &&
    distance(object.a, object.b) + object.thickness < 2 * pixel
  );
}

/** Lowest first. Polygons are shown as pours would be, but as drawn. */
function coatedShapes(look: Look, pixel: Length): { coat: Coat; shapes: Shape[] }[] {
  const { board } = look;
  const plates = new Map<string, { coat: Coat; shapes: Shape[] }>();
  for (const object of allObjects(board)) {
    if (object.kind === 'element' || object.kind === 'rat' || isTooSmall(object, pixel)) continue;
    for (const plate of platesOf(board, object)) {
      const key = plateKey(plate);
      const coat = plates.get(key)?.coat ?? coatOf(plate.kind === 'drafts' ? { ...plate, kind: 'pours' } : plate, look);
      if (!coat) continue;
      if (!plates.has(key)) plates.set(key, { coat, shapes: [] });
      plates.get(key)?.shapes.push(...shapesOn(plate, board, object));
    }
  }
  return [...plates.values()].sort((a, b) => a.coat.level - b.coat.level);
}

/** `pixel` is the size of a pixel on the board. */
function drawShape(context: CanvasRenderingContext2D, shape: Shape, coat: Coat, pixel: number): void {
  context.beginPath();
  if (shape.kind === 'polygon') {
    for (const ring of [shape.outline, ...shape.holes]) {
      ring.forEach(({ x, y }, at) => (at ? context.lineTo(x, y) : context.moveTo(x, y)));
    }
    return context.fill('evenodd');
  }
  context.lineWidth = Math.max(2 * shape.radius, pixel / 2);
  if (shape.kind === 'arc') {
    context.arc(shape.centre.x, shape.centre.y, shape.bend, shape.start, shape.start + shape.sweep);
  } else if (coat.nib?.rim) {
    context.arc(shape.a.x, shape.a.y, shape.radius, 0, 2 * Math.PI);
    context.lineWidth = coat.nib.rim * pixel;
  } else {
    // Some browsers draw no caps on a line of no length.
    context.moveTo(shape.a.x, shape.a.y);
    context.lineTo(shape.b.x + pixel / 100, shape.b.y);
  }
  context.stroke();
}

export interface FlatPicture {
  readonly board: Board;
  readonly theme: Theme;
  readonly view: View;
  /** The side whose pads and silk are on top. */
  readonly side: Side;
  /** Whether pins and pads show their numbers. */
  readonly numbers?: boolean;
}

/** Draws a board without WebGL, and so without its pours' clearances. */
export function drawFlat(context: CanvasRenderingContext2D, { board, theme, view, side, numbers }: FlatPicture): void {
  const look = lookOf(board, theme, side);
  const origin = toScreen(view, ORIGIN);
  context.fillStyle = look.palette.sheet;
  context.fillRect(0, 0, view.width, view.height);

  context.save();
  context.transform(1 / view.scale, 0, 0, 1 / view.scale, origin.x, origin.y);
  context.lineCap = 'round';
  for (const { coat, shapes } of coatedShapes(look, view.scale)) {
    // Only pours are translucent here, as strokes would show where they overlap.
    const isPour = coat.strength !== undefined;
    context.fillStyle = context.strokeStyle = isPour ? coat.colour : mixed(look.palette.sheet, coat.colour, coat.fill);
    context.globalAlpha = coat.strength ?? 1;
    for (const shape of shapes) drawShape(context, shape, coat, view.scale);
  }
  context.restore();

  if (!numbers) return;
  for (const land of allObjects(board).filter(isTerminal)) {
    if (land.kind === 'pin' || sideOf(land) === side) captionLand(context, view, look.palette, land);
  }
}
