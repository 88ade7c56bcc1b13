import { firstLayerOfSide, groupOfLayer, isSilkLayer } from '../../board/layers.ts';
import { isDrilled, isTerminal, type Line, sideOf } from '../../board/objects.ts';
import { objectById } from '../../board/store.ts';
import { distance, type Point, roundPoint, samePoint } from '../../geometry/point.ts';
import { copperAt, sharesSheet } from '../copper-at.ts';
import { type Editor, say } from '../editor.ts';
import { addObjects, addVia, newLine, viaBetween } from '../edits/create.ts';
import { removeObjects } from '../edits/replace.ts';
import type { Anchor, Gesture, Route } from '../gesture.ts';
import { depthOf, recorded } from '../history.ts';
import type { Preview } from '../preview.ts';
import type { EditorState } from '../state.ts';
import { clashesOf } from './clashes.ts';
import { otherBend, pathBetween } from './clipping.ts';
import type { Mode } from './mode.ts';
import { dropRoutedRats, holdsRats, nearestTarget, routeFrom } from './route.ts';

type Track = Extract<Gesture, { kind: 'track' }>;

const trackOf = ({ gesture }: EditorState): Track | undefined => (gesture?.kind === 'track' ? gesture : undefined);
const tipOf = ({ anchors }: Track): Anchor => anchors[anchors.length - 1];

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

/** Notes where the track stands, with the history's depth as it will be once this action is over. */
function anchorAt(editor: Editor, at: Point, earlier: readonly Anchor[]): Anchor {
  const { history, layer } = editor.state;
  const anchor = { at, layer, depth: depthOf(recorded(history, editor.state)) };
  editor.set({ gesture: { kind: 'track', anchors: [...earlier, anchor] } });
  return anchor;
}

/** The route only guides the eye unless the rule is enforced, so only then is it waited for. */
function findRoute(editor: Editor, anchor: Anchor): Promise<void> | undefined {
  const enforced = editor.state.options.enforceClearance;
  if (!enforced && !editor.host.screen) return undefined;
  const finding = routeFrom(editor, anchor).then((route) => {
    const track = trackOf(editor.state);
    if (track && tipOf(track) === anchor) editor.set({ gesture: { ...track, route } });
  });
  if (enforced) return finding;
  // The analyst reports its own failures, and the track does without the guide.
  finding.catch(() => undefined);
  return undefined;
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
  const anchor = anchorAt(editor, lines[lines.length - 1].b, track.anchors);
  if (!holdsRats(editor.state.board)) return findRoute(editor, anchor);
  return dropRoutedRats(editor, anchor).then(() => findRoute(editor, anchor));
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
    return findRoute(editor, anchorAt(editor, editor.state.cursor.crosshair, []));
  },
  preview,
};

/** Takes a track in progress to the layer that has just become current, by a via where it needs one. */
export function followLayer(editor: Editor): void | Promise<void> {
  const track = trackOf(editor.state);
  const { board, layer } = editor.state;
  if (!track || tipOf(track).layer === layer) return;
  const { at, layer: from } = tipOf(track);
  if (isSilkLayer(board, from) || isSilkLayer(board, layer)) return editor.set({ gesture: undefined });

  const under = copperAt(editor, at);
  const before = track.anchors.at(-2);
  const newest = objectById(board, board.nextId - 1);
  const justPlaced =
    before &&
    samePoint(before.at, at) &&
    before.depth < tipOf(track).depth &&
    newest?.kind === 'via' &&
    under.includes(newest);
  const joins = (one: number, other: number): boolean => groupOfLayer(board, one) === groupOfLayer(board, other);
  if (justPlaced && joins(before.layer, layer)) removeObjects(editor, [newest]);
  else if (
    !joins(from, layer) &&
    !under.some(isDrilled) &&
    under.some((object) => 'layer' in object && sharesSheet(board, object, from))
  ) {
    addVia(editor, viaBetween(editor.state, at, from, layer));
  }
  return findRoute(editor, anchorAt(editor, at, track.anchors));
}

/** After an undo, puts a track in progress back at the last point that is still on the board. */
export function retreat(editor: Editor): void | Promise<void> {
  const track = trackOf(editor.state);
  const anchors = track?.anchors.filter((anchor) => anchor.depth <= depthOf(editor.state.history)) ?? [];
  const tip = anchors.at(-1);
  if (!tip) return editor.set({ gesture: undefined });
  editor.set({ gesture: { kind: 'track', anchors }, layer: tip.layer });
  return findRoute(editor, tip);
}

/** Ends a track whose last click was on a pin or pad. */
export function endIfLanded(editor: Editor): void {
  const track = trackOf(editor.state);
  if (!track || samePoint(tipOf(track).at, track.anchors[0].at)) return;
  const { at, layer } = tipOf(track);
  const landed = copperAt(editor, at).some(
    (object) => isTerminal(object) && sharesSheet(editor.state.board, object, layer),
  );
  if (landed) editor.set({ gesture: undefined });
}
