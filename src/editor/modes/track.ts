import { groupOfLayer, isSilkLayer } from '../../board/layers.ts';
import { isDrilled, isTerminal } from '../../board/objects.ts';
import { objectById } from '../../board/store.ts';
import { type Point, samePoint } from '../../geometry/point.ts';
import { copperAt, sharesSheet } from '../copper-at.ts';
import type { Editor } from '../editor.ts';
import { addVia, viaBetween } from '../edits/create.ts';
import { removeObjects } from '../edits/replace.ts';
import type { Anchor, Gesture } from '../gesture.ts';
import { depthOf, recorded } from '../history.ts';
import type { EditorState } from '../state.ts';
import { dropRoutedRats, holdsRats, routeFrom } from './route.ts';

/** A track in progress, which the Line and Arc modes both draw. */
export type Track = Extract<Gesture, { kind: 'track' }>;

export const trackOf = ({ gesture }: EditorState): Track | undefined =>
  gesture?.kind === 'track' ? gesture : undefined;
export const tipOf = ({ anchors }: Track): Anchor => anchors[anchors.length - 1];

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

/** Starts a track at a point, or notes that it has been drawn that far. */
export function advance(editor: Editor, to: Point): void | Promise<void> {
  const earlier = trackOf(editor.state)?.anchors ?? [];
  const anchor = anchorAt(editor, to, earlier);
  if (!earlier.length || !holdsRats(editor.state.board)) return findRoute(editor, anchor);
  return dropRoutedRats(editor, anchor).then(() => findRoute(editor, anchor));
}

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

/** After an undo or a redo, puts a track in progress at the last of its points that is on the board. */
export function resume(editor: Editor): void | Promise<void> {
  const track = trackOf(editor.state);
  const all = track ? [...track.anchors, ...(track.undone ?? [])] : [];
  const anchors = all.filter((anchor) => anchor.depth <= depthOf(editor.state.history));
  const tip = anchors.at(-1);
  if (!tip) return editor.set({ gesture: undefined });
  editor.set({ gesture: { kind: 'track', anchors, undone: all.slice(anchors.length) }, layer: tip.layer });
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
