import { withFlag } from '../../board/flags.ts';
import { isSilkLayer } from '../../board/layers.ts';
import { isDrilled, type LayerObject, type Polygon, type Rat } from '../../board/objects.ts';
import { boxOf, curveEnds } from '../../board/shapes.ts';
import { type Point, roundPoint } from '../../geometry/point.ts';
import { copperAt, sharesSheet } from '../copper-at.ts';
import type { Editor } from '../editor.ts';
import { distanceToObject } from '../picking.ts';
import { addObjects, addVia, newLine, readingSide, viaBetween } from './create.ts';
import { removeObjects, replaceObjects } from './replace.ts';
import { withThermal } from './thermals.ts';

function endsOf(object: LayerObject): Point[] {
  if (object.kind === 'line') return [object.a, object.b];
  return object.kind === 'arc' ? curveEnds(object).map(roundPoint) : [];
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

/** Moves objects to a layer, with a via at each end of a track that would otherwise leave another track behind. */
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
    for (const end of endsOf(object)) {
      const under = copperAt(editor, end);
      const leftBehind = under.some((other) => 'layer' in other && sharesSheet(board, other, object.layer));
      if (leftBehind && !under.some(isDrilled)) addVia(editor, viaBetween(state, end, object.layer, layer));
    }
  }
}
