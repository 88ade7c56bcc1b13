import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { boxOf } from '../../board/shapes.ts';
import { isEmptyBox } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { movedWith, selectedObjects } from '../selection.ts';
import type { EditorState } from '../state.ts';
import type { Move } from './move-each.ts';

export type Axis = 'x' | 'y';

/** The part of each object that is lined up or spaced. A mark is an element's own, and any other object's middle. */
export type Feature = 'start' | 'middle' | 'end' | 'mark';

/** Where an object lies along one axis. */
type Span = Readonly<Record<Feature, Length>> & { readonly object: BoardObject };

/** The selected objects that move by themselves: a pin stands for its element, and a name goes with its own. */
export function arrangeable(state: EditorState): BoardObject[] {
  const moving = movedWith(state.board, selectedObjects(state));
  const ids = new Set(moving.map((object) => object.id));
  return moving.filter((object) => !('element' in object && ids.has(object.element)));
}

function spansOf(board: Board, objects: readonly BoardObject[], axis: Axis): Span[] {
  return objects.flatMap((object) => {
    const box = boxOf(board, object);
    if (isEmptyBox(box)) return [];
    const [start, end] = axis === 'x' ? [box.minX, box.maxX] : [box.minY, box.maxY];
    const middle = (start + end) / 2;
    return { object, start, middle, end, mark: object.kind === 'element' ? object.at[axis] : middle };
  });
}

function along(axis: Axis, { object }: Span, step: Length): Move {
  return { object, by: { x: 0, y: 0, [axis]: Math.round(step) } };
}

const least = (spans: readonly Span[], feature: Feature): Length =>
  spans.reduce((lowest, span) => Math.min(lowest, span[feature]), Infinity);

const most = (spans: readonly Span[], feature: Feature): Length =>
  spans.reduce((highest, span) => Math.max(highest, span[feature]), -Infinity);

function lineOf(spans: readonly Span[], feature: Feature): Length {
  if (feature === 'end') return most(spans, 'end');
  // Marks meet at the first of them, so that parts which were on the grid stay on it.
  return feature === 'middle' ? (least(spans, 'start') + most(spans, 'end')) / 2 : least(spans, feature);
}

/** The moves that put one feature of every object on one line. */
export function alignment(board: Board, objects: readonly BoardObject[], axis: Axis, feature: Feature): Move[] {
  const spans = spansOf(board, objects, axis);
  const line = lineOf(spans, feature);
  return spans.map((span) => along(axis, span, line - span[feature]));
}

/** The moves that space a feature evenly between the two outermost objects, which stay. */
export function distribution(board: Board, objects: readonly BoardObject[], axis: Axis, feature: Feature): Move[] {
  const spans = spansOf(board, objects, axis).sort((p, q) => p[feature] - q[feature]);
  if (spans.length < 3) return [];
  const first = least(spans, feature);
  const pitch = (most(spans, feature) - first) / (spans.length - 1);
  return spans.map((span, at) => along(axis, span, first + at * pitch - span[feature]));
}

/** The moves that leave the same gap between each object and the next. The outermost two stay. */
export function equalGaps(board: Board, objects: readonly BoardObject[], axis: Axis): Move[] {
  const spans = spansOf(board, objects, axis).sort((p, q) => p.middle - q.middle);
  if (spans.length < 3) return [];
  const filled = spans.reduce((sum, span) => sum + span.end - span.start, 0);
  const gap = (spans[spans.length - 1].end - spans[0].start - filled) / (spans.length - 1);
  let next = spans[0].start;
  return spans.map((span) => {
    const move = along(axis, span, next - span.start);
    next += span.end - span.start + gap;
    return move;
  });
}
