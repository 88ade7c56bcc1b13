import type { Line, Polygon } from '../../board/objects.ts';
import { distance, nearestOnSegment, type Point, samePoint } from '../../geometry/point.ts';
import { cornersOf, withRing } from '../edits/corners.ts';
import { addObjects, UNBORN } from '../edits/create.ts';
import { replaceObjects } from '../edits/replace.ts';
import { pick } from '../picking.ts';
import type { EditorState } from '../state.ts';
import type { Mode } from './mode.ts';

/** The corner at which the polygon's nearest side starts. */
function nearestSide({ outline, holes }: Polygon, point: Point): number {
  const gaps = [outline, ...holes].flatMap((ring) =>
    ring.map((corner, at) => distance(point, nearestOnSegment(point, corner, ring[(at + 1) % ring.length]))),
  );
  return gaps.reduce((best, gap, at) => (gap < gaps[best] ? at : best), 0);
}

/** The changed object, and for a line its new second half. */
function withPoint({ gesture, cursor: { crosshair } }: EditorState): (Line | Polygon)[] {
  if (gesture?.kind !== 'insert' || cornersOf(gesture.into).some((corner) => samePoint(corner, crosshair))) return [];
  const { into, after } = gesture;
  if (into.kind === 'polygon') return [withRing(into, after, (ring, at) => ring.toSpliced(at + 1, 0, crosshair))];
  return [
    { ...into, b: crosshair },
    { ...into, id: UNBORN, a: crosshair },
  ];
}

export const insertPointMode: Mode = {
  picks: 'unlocked',
  hint: ({ gesture }) =>
    gesture ? 'Click where the new corner goes.' : 'Click a track, or a polygon near one of its sides.',
  notify(editor) {
    const { state } = editor;
    if (state.gesture) {
      const pieces = withPoint(state);
      replaceObjects(editor, pieces.slice(0, 1));
      addObjects(editor, pieces.slice(1));
      return editor.set({ gesture: undefined });
    }
    const into = pick(editor, ['line', 'polygon']);
    if (into)
      editor.set({
        gesture: { kind: 'insert', into, after: into.kind === 'polygon' ? nearestSide(into, state.cursor.pointer) : 0 },
      });
  },
  preview({ state }) {
    const sketch = withPoint(state);
    return sketch.length ? { sketch, lifted: new Set([sketch[0].id]) } : {};
  },
};
