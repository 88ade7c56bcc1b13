import type { Grid } from '../board/board.ts';
import { type BoardObject, sideOf } from '../board/objects.ts';
import { trackEnds } from '../board/shapes.ts';
import { boxAround } from '../geometry/box.ts';
import type { Length } from '../geometry/length.ts';
import { distance, midpoint, nearestOnSegment, type Point, roundPoint } from '../geometry/point.ts';
import { sharesSheet } from './copper-at.ts';
import type { Editor } from './editor.ts';
import { carriedLoad } from './gesture.ts';
import { distanceToObject } from './picking.ts';
import type { Cursor, EditorState } from './state.ts';
import { viewedSide } from './view.ts';
import { isVisible } from './visibility.ts';

const PICK_PIXELS = 4;

export function onGrid({ step, offset }: Grid, point: Point): Point {
  const nearest = (value: Length, origin: Length): Length =>
    step > 0 ? origin + Math.round((value - origin) / step) * step : value;
  return roundPoint({ x: nearest(point.x, offset.x), y: nearest(point.y, offset.y) });
}

interface Snap {
  readonly to: Point;
  /** Lower wins: a pin before a track's end, and that before a place along a track. */
  readonly rank: number;
}

function snapsOf(state: EditorState, object: BoardObject, pointer: Point, reach: Length): Snap[] {
  const { board, layer, mode, gesture } = state;
  if (object.kind === 'via' || object.kind === 'pin') return [{ to: object.at, rank: 0 }];
  if (object.kind === 'pad') {
    const usable =
      gesture?.kind === 'track'
        ? sharesSheet(board, object, layer)
        : sideOf(object) === viewedSide(state.view) || sharesSheet(board, object, layer);
    return usable ? [{ to: midpoint(object.a, object.b), rank: 0 }] : [];
  }
  if ((object.kind !== 'line' && object.kind !== 'arc') || !sharesSheet(board, object, layer)) return [];
  const ends = trackEnds(object);
  const snaps = ends
    .filter((end) => distance(end, pointer) <= reach + object.thickness / 2)
    .map((to) => ({ to, rank: 1 }));
  if (object.kind === 'arc' || mode !== 'Line') return snaps;
  return [...snaps, { to: nearestOnSegment(onGrid(state.grid, pointer), object.a, object.b), rank: 2 }];
}

function snappedToCopper(editor: Editor, pointer: Point, reach: Length): Point | undefined {
  const { state } = editor;
  const load = carriedLoad(state.gesture);
  // A part or a block that is being placed belongs on the grid, not on the pins that it passes over.
  if (!state.options.snapToPins || state.mode === 'PasteBuffer' || (load && load.objects.length > 1)) return undefined;
  const carried = new Set(load && [...load.objects, ...load.corners.map((grip) => grip.object)]);
  const snaps = editor
    .index()
    .search(boxAround(pointer, reach))
    .filter((object) => !carried.has(object) && isVisible(state, object))
    .flatMap((object) => {
      const offered = snapsOf(state, object, pointer, reach);
      return offered.length && distanceToObject(state.board, object, pointer) <= reach ? offered : [];
    });
  snaps.sort((p, q) => p.rank - q.rank || distance(p.to, pointer) - distance(q.to, pointer));
  return snaps.length ? roundPoint(snaps[0].to) : undefined;
}

/** Where the crosshair goes when the mouse is at a point of the board. */
export function cursorAt(editor: Editor, point: Point): Cursor {
  const pointer = roundPoint(point);
  const reach = Math.round(editor.state.view.scale * PICK_PIXELS);
  return { pointer, reach, crosshair: snappedToCopper(editor, pointer, reach) ?? onGrid(editor.state.grid, pointer) };
}

export const exactCursor = (point: Point): Cursor => ({ crosshair: point, pointer: point, reach: 0 });
