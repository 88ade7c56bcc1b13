import type { Arc } from '../../board/objects.ts';
import { curveEnds } from '../../board/shapes.ts';
import { roundPoint } from '../../geometry/point.ts';
import { addObjects, newArc } from '../edits/create.ts';
import type { EditorState } from '../state.ts';
import type { Mode } from './mode.ts';
import { advance, tipOf, trackOf } from './track.ts';

/** A quarter circle that sets off along the axis on which the crosshair is further away. `CycleClip` swaps the axes. */
function quarterCircle(state: EditorState): Arc | undefined {
  const track = trackOf(state);
  if (!track) return undefined;
  const from = tipOf(track).at;
  const [dx, dy] = [state.cursor.crosshair.x - from.x, state.cursor.crosshair.y - from.y];
  const [right, down] = [dx >= 0 ? 1 : -1, dy >= 0 ? 1 : -1];
  const setsOffUpright = Math.abs(dy) > Math.abs(dx) !== (state.clip === 'diagonal-first');
  const radius = Math.abs(setsOffUpright ? dy : dx);
  if (!radius) return undefined;
  const curve = setsOffUpright
    ? { centre: { x: from.x + right * radius, y: from.y }, start: right > 0 ? 0 : 180, sweep: 90 * right * down }
    : { centre: { x: from.x, y: from.y + down * radius }, start: -90 * down, sweep: -90 * right * down };
  return newArc(state, { ...curve, radiusX: radius, radiusY: radius });
}

export const arcMode: Mode = {
  hint: ({ gesture }) => (gesture ? 'Click to place the quarter circle. Escape ends.' : 'Click where the arc starts.'),
  notify(editor) {
    const { gesture, cursor } = editor.state;
    const arc = quarterCircle(editor.state);
    if (!arc) return gesture ? editor.set({ gesture: undefined }) : advance(editor, cursor.crosshair);
    addObjects(editor, [arc]);
    return advance(editor, roundPoint(curveEnds(arc)[1]));
  },
  preview({ state }) {
    const arc = quarterCircle(state);
    return arc ? { sketch: [arc] } : {};
  },
};
