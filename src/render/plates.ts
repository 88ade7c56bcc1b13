import type { Board } from '../board/board.ts';
import { hasFlag } from '../board/flags.ts';
import { isSilkLayer, silkSide } from '../board/layers.ts';
import { type BoardObject, type Element, type Pin, type Side, sideOf, type Via } from '../board/objects.ts';
import { curveShapes, drillShape, shapesOf } from '../board/shapes.ts';
import { maskOpening, pasteOpening } from '../fabrication/plots/openings.ts';
import { mil } from '../geometry/length.ts';
import { capsule, type Shape } from '../geometry/shape.ts';

/**
 * As in printing, a plate holds all that is drawn in one colour, and shown or hidden together.
 * `drafts` are polygons as drawn, until their pours are cut. `collars` mark the end layers of buried vias.
 */
export type Plate =
  | { readonly kind: 'tracks' | 'pours' | 'drafts'; readonly layer: number }
  | { readonly kind: 'pads' | 'silk' | 'names' | 'marks' | 'mask' | 'paste'; readonly side: Side }
  | { readonly kind: 'pins' | 'pin-holes' | 'rats' }
  | { readonly kind: 'vias' | 'via-holes'; readonly span?: Via['span'] }
  | { readonly kind: 'bores'; readonly of: 'pins' | 'vias' }
  | { readonly kind: 'collars'; readonly span: NonNullable<Via['span']>; readonly end: 0 | 1 };

/** The same for plates that are alike. */
export function plateKey(plate: Plate): string {
  if ('layer' in plate) return plate.kind + plate.layer;
  return 'side' in plate ? plate.kind + plate.side : Object.values(plate).join();
}

const BOTH_MASKS: readonly Plate[] = [
  { kind: 'mask', side: 'top' },
  { kind: 'mask', side: 'bottom' },
];
const MARK_SIZE = mil(10);

function drilledPlates(drilled: Pin | Via): Plate[] {
  const bare = hasFlag(drilled, 'hole');
  if (drilled.kind === 'pin') {
    return [bare ? { kind: 'bores', of: 'pins' } : { kind: 'pins' }, { kind: 'pin-holes' }, ...BOTH_MASKS];
  }
  const { span } = drilled;
  const collars = span ? ([0, 1] as const).map((end): Plate => ({ kind: 'collars', span, end })) : [];
  const land: Plate = bare ? { kind: 'bores', of: 'vias' } : { kind: 'vias', span };
  return [land, { kind: 'via-holes', span }, ...collars, ...BOTH_MASKS];
}

/** All that is on a silk layer shares the plate of its side's element outlines. */
export function layerPlate(board: Board, kind: 'tracks' | 'pours' | 'drafts', layer: number): Plate {
  return isSilkLayer(board, layer) ? { kind: 'silk', side: silkSide(board, layer) } : { kind, layer };
}

export function platesOf(board: Board, object: BoardObject): Plate[] {
  switch (object.kind) {
    case 'via':
    case 'pin':
      return drilledPlates(object);
    case 'pad':
      return (['pads', 'mask', 'paste'] as const).map((kind) => ({ kind, side: sideOf(object) }));
    case 'line':
    case 'arc':
    case 'text':
    case 'polygon':
      return [layerPlate(board, object.kind === 'polygon' ? 'drafts' : 'tracks', object.layer)];
    case 'element-line':
    case 'element-arc':
      return [{ kind: 'silk', side: sideOf(object) }];
    case 'label':
      return [{ kind: 'names', side: sideOf(object) }];
    case 'element':
      return [{ kind: 'marks', side: sideOf(object) }];
    case 'rat':
      return [{ kind: 'rats' }];
  }
}

/** A diamond, with an L beside it when the element is locked. */
function markShapes(element: Element): Shape[] {
  const stroke = (x1: number, y1: number, x2: number, y2: number): Shape =>
    capsule(
      { x: element.at.x + x1 * MARK_SIZE, y: element.at.y + y1 * MARK_SIZE },
      { x: element.at.x + x2 * MARK_SIZE, y: element.at.y + y2 * MARK_SIZE },
      0,
    );
  const diamond = [stroke(-1, 0, 0, -1), stroke(0, -1, 1, 0), stroke(1, 0, 0, 1), stroke(0, 1, -1, 0)];
  return hasFlag(element, 'lock') ? [...diamond, stroke(0, 0, 2, 0), stroke(0, 0, 0, -4)] : diamond;
}

/** The upper or lower half of a via's ring. */
function collarShapes({ at, thickness, drill }: Via, end: 0 | 1): Shape[] {
  const bend = (thickness + drill) / 4;
  const curve = { centre: at, radiusX: bend, radiusY: bend, start: end ? 15 : 195, sweep: 150 };
  return curveShapes(curve, Math.max(0, thickness - drill) * 0.3);
}

export function shapesOn(plate: Plate, board: Board, object: BoardObject): Shape[] {
  if (object.kind === 'element') return markShapes(object);
  if (plate.kind === 'mask' && 'mask' in object) return [maskOpening(board, object, plate.side) ?? []].flat();
  if (plate.kind === 'paste' && object.kind === 'pad') return [pasteOpening(object) ?? []].flat();
  if (plate.kind === 'collars' && object.kind === 'via') return collarShapes(object, plate.end);
  const isHole = plate.kind === 'pin-holes' || plate.kind === 'via-holes' || plate.kind === 'bores';
  if (isHole && 'drill' in object) return object.drill > 0 ? [drillShape(object)] : [];
  return shapesOf(board, object);
}
