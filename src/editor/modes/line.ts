import { firstLayerOfSide, isSilkLayer } from '../../board/layers.ts';
import { type Line, sideOf } from '../../board/objects.ts';
import { distance, type Point, roundPoint, samePoint } from '../../geometry/point.ts';
import { copperAt, sharesSheet } from '../copper-at.ts';
import { type Editor, say } from '../editor.ts';
import { addObjects, newLine } from '../edits/create.ts';
import type { Route } from '../gesture.ts';
import type { Preview } from '../preview.ts';
import type { EditorState } from '../state.ts';
import { clashesOf } from './clashes.ts';
import { otherBend, pathBetween } from './clipping.ts';
import type { Mode } from './mode.ts';
import { nearestTarget } from './route.ts';
import { advance, tipOf, type Track, trackOf } from './track.ts';

/** How close to the rule an enforced track stops. */
const STOP_PRECISION = 1000;

function linesTo(state: EditorState, from: Point, to: Point): Line[] {
  const path = state.options.allDirections && !samePoint(from, to) ? [from, to] : pathBetween(from, to, state.clip);
  return path.slice(1).map((point, at) => newLine(state, path[at], point));
}

/** As much of some lines as keeps the clearance. */
function stoppedAtRule(editor: Editor, lines: readonly Line[], route: Route): readonly Line[] {
  const blocked = lines.findIndex((line) => clashesOf(editor, [line], route).length);
  if (blocked < 0) return lines;
  const line = lines[blocked];
  const { a, b } = line;
  const upTo = (share: number): Line => ({
    ...line,
    b: roundPoint({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share }),
  });
  let [clear, clashing] = [0, 1];
  while ((clashing - clear) * distance(a, b) > STOP_PRECISION) {
    const middle = (clear + clashing) / 2;
    if (clashesOf(editor, [upTo(middle)], route).length) clashing = middle;
    else clear = middle;
  }
  return clear ? [...lines.slice(0, blocked), upTo(clear)] : lines.slice(0, blocked);
}

/** The lines that would reach the crosshair, and those that a click adds, which an enforced rule may cut short. */
function nextLines(editor: Editor, track: Track): { wanted: readonly Line[]; lines: readonly Line[] } {
  const { state } = editor;
  const wanted = linesTo(state, tipOf(track).at, state.cursor.crosshair);
  const lines = state.options.enforceClearance && track.route ? stoppedAtRule(editor, wanted, track.route) : wanted;
  return { wanted, lines };
}

/** A click on a pad of the other side means to route on that side. A script says which layer it means. */
function layerToStartOn(editor: Editor): number {
  const { board, cursor, layer } = editor.state;
  const under = copperAt(editor, cursor.crosshair);
  const pad = under.find((object) => object.kind === 'pad');
  if (!pad || !cursor.reach || isSilkLayer(board, layer) || under.some((object) => sharesSheet(board, object, layer)))
    return layer;
  return firstLayerOfSide(board, sideOf(pad)) ?? layer;
}

function isDrawnAlready(editor: Editor, line: Line): boolean {
  return copperAt(editor, line.a).some(
    (other) =>
      other.kind === 'line' &&
      other.layer === line.layer &&
      other.thickness === line.thickness &&
      [line.a, line.b].every((end) => samePoint(end, other.a) || samePoint(end, other.b)),
  );
}

function extend(editor: Editor, track: Track): void | Promise<void> {
  const { cursor, options, clip } = editor.state;
  if (samePoint(tipOf(track).at, cursor.crosshair)) return editor.set({ gesture: undefined });
  const { wanted, lines } = nextLines(editor, track);
  if (lines !== wanted) say(editor, 'The track stopped at the clearance rule, which this board enforces.', 'warning');
  if (!lines.length) return;
  addObjects(
    editor,
    lines.filter((line) => !isDrawnAlready(editor, line)),
  );
  if (options.swapStartDirection) editor.set({ clip: otherBend(clip) });
  return advance(editor, lines[lines.length - 1].b);
}

function preview(editor: Editor): Preview {
  const track = trackOf(editor.state);
  if (!track) return {};
  const { wanted, lines: sketch } = nextLines(editor, track);
  const { route } = track;
  if (!route) return { sketch };
  const tip = sketch.at(-1)?.b ?? tipOf(track).at;
  const target = nearestTarget(editor.state.board, route, tip);
  return {
    sketch,
    targets: route.targets,
    lead: target && { a: tip, b: target },
    clashes: clashesOf(editor, wanted, route),
  };
}

export const lineMode: Mode = {
  hint: (state) =>
    trackOf(state)
      ? 'Click to add a corner or to reach a lit pin. Change layer for a via. Escape ends the track.'
      : 'Click a pin, pad or track to start a track.',
  notify(editor) {
    const track = trackOf(editor.state);
    if (track) return extend(editor, track);
    editor.set({ layer: layerToStartOn(editor) });
    return advance(editor, editor.state.cursor.crosshair);
  },
  preview,
};
