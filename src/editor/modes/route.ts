import type { Board } from '../../board/board.ts';
import { type Id, isTerminal } from '../../board/objects.ts';
import { centreOfLand } from '../../board/shapes.ts';
import { objectsByIds, objectsOfKind } from '../../board/store.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { copperAt, sharesSheet } from '../copper-at.ts';
import type { Editor } from '../editor.ts';
import { removeObjects } from '../edits/replace.ts';
import type { Anchor, Route } from '../gesture.ts';
import { idsOf } from '../selection.ts';

function seedsAt(editor: Editor, { at, layer }: Anchor): Id[] {
  return idsOf(copperAt(editor, at).filter((object) => sharesSheet(editor.state.board, object, layer)));
}

/** Finds the net that a track is part of, and the pins that it has yet to reach. */
export async function routeFrom(editor: Editor, anchor: Anchor): Promise<Route> {
  const { board } = editor.state;
  const seeds = seedsAt(editor, anchor);
  if (!seeds.length) return { net: undefined, own: new Set(), targets: [] };
  const [joined, net] = await Promise.all([editor.ask('connectedTo', seeds), editor.ask('netOf', seeds[0])]);
  const ofNet = net === undefined ? [] : await editor.ask('netObjects', net);
  const reached = new Set(joined);
  const targets = idsOf(objectsByIds(board, ofNet).filter((object) => isTerminal(object) && !reached.has(object.id)));
  return { net, own: new Set([...joined, ...ofNet]), targets };
}

export function nearestTarget(board: Board, { targets }: Route, tip: Point): Point | undefined {
  const centres = objectsByIds(board, targets).filter(isTerminal).map(centreOfLand);
  return centres.sort((p, q) => distance(p, tip) - distance(q, tip))[0];
}

export const holdsRats = (board: Board): boolean => objectsOfKind(board, 'rat').length > 0;

/** Removes the rat lines whose two ends the track has now joined. */
export async function dropRoutedRats(editor: Editor, anchor: Anchor): Promise<void> {
  const joined = new Set(await editor.ask('connectedTo', seedsAt(editor, anchor)));
  const { board } = editor.state;
  const reaches = (end: Point, group: number): boolean =>
    seedsAt(editor, { ...anchor, at: end, layer: board.groups[group]?.layers[0] ?? anchor.layer }).some((id) =>
      joined.has(id),
    );
  removeObjects(
    editor,
    objectsOfKind(board, 'rat').filter((rat) => reaches(rat.a, rat.groupA) && reaches(rat.b, rat.groupB)),
  );
}
