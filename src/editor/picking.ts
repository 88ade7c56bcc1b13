import type { Board } from '../board/board.ts';
import { groupOfLayer } from '../board/layers.ts';
import { type BoardObject, isDrilled, type Kind, type OfKind, sideOf } from '../board/objects.ts';
import { boxOf, drillShape, shapesOf } from '../board/shapes.ts';
import { boxAround, boxCorners } from '../geometry/box.ts';
import { distanceToShape } from '../geometry/distance.ts';
import type { Length } from '../geometry/length.ts';
import { distance, type Point } from '../geometry/point.ts';
import { polygon, type Shape } from '../geometry/shape.ts';
import { cornersOf } from './edits/corners.ts';
import type { Editor } from './editor.ts';
import type { Grip } from './gesture.ts';
import type { EditorState } from './state.ts';
import { viewedSide } from './view.ts';
import { isLocked, isVisible, showsLiveRats } from './visibility.ts';

/** Smallest type first. */
export const PICKABLE = ['via', 'pin', 'pad', 'line', 'arc', 'text', 'rat', 'label', 'element', 'polygon'] as const;

/** What can be moved, copied or removed by itself. */
export const WHOLES = ['via', 'line', 'arc', 'text', 'element', 'polygon'] as const;

export const COPPER = ['via', 'pin', 'pad', 'line', 'arc', 'polygon'] as const;

const FIRST_AREA_RANK = PICKABLE.indexOf('label');

/** Words and parts are picked anywhere in their box, and a via by its hole too. */
function pickShapes(board: Board, object: BoardObject): Shape[] {
  if (['text', 'label', 'element'].includes(object.kind)) return [polygon(boxCorners(boxOf(board, object)))];
  return isDrilled(object) ? [drillShape(object), ...shapesOf(board, object)] : shapesOf(board, object);
}

export function distanceToObject(board: Board, object: BoardObject, point: Point): Length {
  return pickShapes(board, object).reduce((least, shape) => Math.min(least, distanceToShape(point, shape)), Infinity);
}

function isOffered(state: EditorState, { kind }: BoardObject): boolean {
  const { options, cursor } = state;
  const isWords = kind === 'label' || kind === 'text';
  if (isWords ? options.lockNames : options.onlyNames) return false;
  if (kind === 'label') return !options.hideNames;
  // While the screen shows live rats, the mouse must not find stored ones that it cannot see.
  return kind !== 'rat' || !(cursor.reach && showsLiveRats(state));
}

function boxArea(board: Board, object: BoardObject): number {
  const box = boxOf(board, object);
  return (box.maxX - box.minX) * (box.maxY - box.minY);
}

/** Compared entry by entry, and the lowest wins. */
function precedence(state: EditorState, object: BoardObject, gap: Length): number[] {
  const { board, cursor, display } = state;
  const far = ['pad', 'label', 'element'].includes(object.kind) && sideOf(object) !== viewedSide(state.view);
  const rank = far ? PICKABLE.indexOf('element') + 0.5 : (PICKABLE as readonly Kind[]).indexOf(object.kind);
  const elsewhere = 'layer' in object && groupOfLayer(board, object.layer) !== groupOfLayer(board, state.layer);
  // Planes lie over one another everywhere, so the mouse takes the current layer's.
  const passedOver = elsewhere && (display.dimOthers || (object.kind === 'polygon' && cursor.reach > 0));
  return [
    Number(rank >= FIRST_AREA_RANK),
    Number(gap > 0),
    rank,
    Number(passedOver),
    gap,
    object.kind === 'element' ? boxArea(board, object) : 0,
    -object.id,
  ];
}

function comesBefore(ours: readonly number[], theirs: readonly number[]): boolean {
  const at = ours.findIndex((value, index) => value !== theirs[index]);
  return ours[at] < theirs[at];
}

/** The visible object under the cursor: the smallest type, then the newest. */
export function pick<K extends Kind = (typeof PICKABLE)[number]>(
  editor: Editor,
  kinds: readonly K[] = PICKABLE as readonly Kind[] as K[],
  { locked = false } = {},
): OfKind<K> | undefined {
  const { state } = editor;
  const { pointer, reach } = state.cursor;
  let best: { object: BoardObject; order: number[] } | undefined;
  for (const object of editor.index().search(boxAround(pointer, reach))) {
    if (!kinds.includes(object.kind as K) || !isVisible(state, object) || !isOffered(state, object)) continue;
    if (!locked && isLocked(state.board, object)) continue;
    const gap = distanceToObject(state.board, object, pointer);
    if (gap > reach) continue;
    const order = precedence(state, object, gap);
    if (!best || comesBefore(order, best.order)) best = { object, order };
  }
  return best?.object as OfKind<K> | undefined;
}

/** Takes hold of an object: by a corner if the cursor is on one, or else whole. */
export function gripOn({ cursor }: EditorState, object: BoardObject): Grip {
  const reach =
    object.kind === 'line'
      ? Math.min(Math.max(cursor.reach, object.thickness / 2), distance(object.a, object.b) / 4)
      : cursor.reach;
  const corner = cornersOf(object).findIndex((point) => distance(point, cursor.pointer) <= reach);
  return corner < 0 ? { object } : { object, corner };
}
