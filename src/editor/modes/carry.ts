import type { Id } from '../../board/objects.ts';
import { add, type Point, samePoint, subtract } from '../../geometry/point.ts';
import { place } from '../buffers/buffers.ts';
import { contentsOf } from '../buffers/contents.ts';
import type { Editor } from '../editor.ts';
import { addObjects, UNBORN } from '../edits/create.ts';
import { type Attaching, loadOfGrip, moveLoad, stretched } from '../edits/move.ts';
import { removeObjects, replaceObjects } from '../edits/replace.ts';
import { type Slide, slide } from '../edits/slide.ts';
import type { Load } from '../gesture.ts';
import { gripOn, pick, WHOLES } from '../picking.ts';
import type { Preview } from '../preview.ts';
import { idsOf, movedWith } from '../selection.ts';
import type { EditorState } from '../state.ts';
import type { Mode } from './mode.ts';

export const MOVABLE = [...WHOLES, 'label'] as const;

function offsetFrom({ cursor, options }: EditorState, from: Point): Point {
  const { x, y } = subtract(cursor.crosshair, from);
  if (!options.orthogonalMoves) return { x, y };
  return Math.abs(x) > Math.abs(y) ? { x, y: 0 } : { x: 0, y };
}

function slideOf(editor: Editor, load: Load, offset: Point): Slide | undefined {
  const [line] = load.objects;
  return load.slides && line.kind === 'line' ? slide(editor, line, load, offset) : undefined;
}

/** The same set for as long as a load is carried, so that the screen need not go through it on every move. */
const liftedIds = new WeakMap<Load, ReadonlySet<Id>>();

function liftedBy(load: Load): ReadonlySet<Id> {
  const ids = liftedIds.get(load) ?? new Set(idsOf([...load.objects, ...load.corners.map((grip) => grip.object)]));
  liftedIds.set(load, ids);
  return ids;
}

export function previewMove(editor: Editor, load: Load, from: Point): Preview {
  const offset = offsetFrom(editor.state, from);
  const slid = slideOf(editor, load, offset);
  if (slid)
    return {
      sketch: [...slid.changed, ...slid.added.map((line) => ({ ...line, id: UNBORN }))],
      lifted: new Set(idsOf(slid.changed)),
    };
  return {
    carried: { board: editor.state.board, objects: load.objects, offset },
    sketch: stretched(load, (point) => add(point, offset)),
    lifted: liftedBy(load),
  };
}

export function drop(editor: Editor, load: Load, from: Point): void {
  const offset = offsetFrom(editor.state, from);
  const slid = offset.x || offset.y ? slideOf(editor, load, offset) : undefined;
  if (!slid) return moveLoad(editor, load, offset);
  replaceObjects(editor, slid.changed);
  addObjects(editor, slid.added);
  removeObjects(
    editor,
    slid.changed.filter(({ a, b }) => samePoint(a, b)),
  );
}

function pickUp(editor: Editor, copy: boolean, attaching?: Attaching): void {
  const { state } = editor;
  const object = pick(editor, copy ? WHOLES : MOVABLE);
  if (!object) return;
  const load = copy
    ? { objects: movedWith(state.board, [object]), corners: [], slides: false }
    : loadOfGrip(editor, gripOn(state, object), attaching);
  const from = state.cursor.crosshair;
  editor.set({ gesture: { kind: 'carry', from, load, copy }, mark: state.options.markOnMove ? from : state.mark });
}

function carryMode(verb: 'move' | 'copy', attaching?: Attaching): Mode {
  return {
    picks: 'unlocked',
    hint: ({ gesture }) => (gesture ? 'Click where it goes.' : `Click what you want to ${verb}.`),
    notify(editor) {
      const { gesture, board } = editor.state;
      if (gesture?.kind !== 'carry') return pickUp(editor, verb === 'copy', attaching);
      editor.set({ gesture: undefined });
      if (gesture.copy) place(editor, contentsOf(board, gesture.load.objects), offsetFrom(editor.state, gesture.from));
      else drop(editor, gesture.load, gesture.from);
    },
    preview(editor) {
      const { gesture } = editor.state;
      if (gesture?.kind !== 'carry') return {};
      const preview = previewMove(editor, gesture.load, gesture.from);
      return gesture.copy ? { carried: preview.carried } : preview;
    },
  };
}

export const moveMode = carryMode('move');
export const copyMode = carryMode('copy');

/** Stretches attached lines whatever the rubber band option says. */
export const rubberbandMoveMode = carryMode('move', { rubberBand: true });
