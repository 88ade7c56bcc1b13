import type { Board } from '../../board/board.ts';
import { withFlag } from '../../board/flags.ts';
import { isSilkLayer } from '../../board/layers.ts';
import { type Arc, isDrilled, type LayerObject, type Line, type Polygon, type Rat } from '../../board/objects.ts';
import { boxOf, shapesOf, trackEnds } from '../../board/shapes.ts';
import { closestApproach } from '../../geometry/distance.ts';
import { type Point, roundPoint } from '../../geometry/point.ts';
import { copperAt, sharesSheet } from '../copper-at.ts';
import type { Editor } from '../editor.ts';
import { distanceToObject } from '../picking.ts';
import { addObjects, addVia, newLine, readingSide, viaBetween } from './create.ts';
import { removeObjects, replaceObjects } from './replace.ts';
import { withThermal } from './thermals.ts';

/** Where two tracks meet, if they do: at an end of either, or else where they cross. */
function jointOf(board: Board, one: Line | Arc, other: Line | Arc): Point | undefined {
  const end = [...trackEnds(one), ...trackEnds(other)].find((point) =>
    [one, other].every((track) => distanceToObject(board, track, point) === 0),
  );
  const approaches = shapesOf(board, one).flatMap((p) => shapesOf(board, other).map((q) => closestApproach(p, q)));
  const joint = end ?? approaches.find(({ gap }) => gap === 0)?.at;
  return joint && roundPoint(joint);
}

/** Puts a via wherever a track that has gone to a layer met one that stays behind, unless a pin or via is there. */
function rejoin(editor: Editor, track: Line | Arc, layer: number): void {
  const { state } = editor;
  const { board } = state;
  for (const other of editor.index().search(boxOf(board, track))) {
    if ((other.kind !== 'line' && other.kind !== 'arc') || !sharesSheet(board, other, track.layer)) continue;
    const joint = jointOf(board, track, other);
    if (joint && !copperAt(editor, joint).some(isDrilled)) addVia(editor, viaBetween(state, joint, track.layer, layer));
  }
}

/** Takes the thermals inside a polygon to its new layer, or it would arrive there joined to nothing. */
function moveThermals(editor: Editor, polygon: Polygon, layer: number): void {
  const { board } = editor.state;
  const inside = editor
    .index()
    .search(boxOf(board, polygon))
    .filter(isDrilled)
    .filter(
      (land) =>
        land.thermals[polygon.layer] &&
        distanceToObject(board, polygon, land.at) <= (land.thickness + land.clearance) / 2,
    );
  const moved = inside.map((land) =>
    withThermal(withThermal(land, polygon.layer, undefined), layer, land.thermals[polygon.layer]),
  );
  replaceObjects(editor, moved);
}

/** Moves objects to a layer, with the vias and thermals that keep them joined. */
export function moveToLayer(editor: Editor, objects: readonly (LayerObject | Rat)[], layer: number): void {
  const { state } = editor;
  const rats = objects.filter((object) => object.kind === 'rat');
  removeObjects(editor, rats);
  addObjects(
    editor,
    rats.map(({ a, b }) => ({ ...newLine(state, a, b), layer })),
  );

  const moving = objects.filter((object) => object.kind !== 'rat').filter((object) => object.layer !== layer);
  const mirrored = readingSide(state, layer) === 'bottom';
  replaceObjects(
    editor,
    moving.map((object) =>
      object.kind === 'text' ? withFlag({ ...object, layer }, 'onsolder', mirrored) : { ...object, layer },
    ),
  );

  const { board } = state;
  for (const object of moving) {
    if (object.kind === 'polygon' && !isSilkLayer(board, layer)) moveThermals(editor, object, layer);
    if (isSilkLayer(board, layer) || isSilkLayer(board, object.layer) || sharesSheet(board, object, layer)) continue;
    if (object.kind === 'line' || object.kind === 'arc') rejoin(editor, object, layer);
  }
}
