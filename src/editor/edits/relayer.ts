import { withFlag } from '../../board/flags.ts';
import { isSilkLayer } from '../../board/layers.ts';
import { isDrilled, type LayerObject, type Rat } from '../../board/objects.ts';
import { curveEnds } from '../../board/shapes.ts';
import { type Point, roundPoint } from '../../geometry/point.ts';
import { copperAt, sharesSheet } from '../copper-at.ts';
import type { Editor } from '../editor.ts';
import { addObjects, addVia, newLine, readingSide, viaBetween } from './create.ts';
import { removeObjects, replaceObjects } from './replace.ts';

function endsOf(object: LayerObject): Point[] {
  if (object.kind === 'line') return [object.a, object.b];
  return object.kind === 'arc' ? curveEnds(object).map(roundPoint) : [];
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
    if (isSilkLayer(board, layer) || isSilkLayer(board, object.layer) || sharesSheet(board, object, layer)) continue;
    for (const end of endsOf(object)) {
      const under = copperAt(editor, end);
      const leftBehind = under.some((other) => 'layer' in other && sharesSheet(board, other, object.layer));
      if (leftBehind && !under.some(isDrilled)) addVia(editor, viaBetween(state, end, object.layer, layer));
    }
  }
}
