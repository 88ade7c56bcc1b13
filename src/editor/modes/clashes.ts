import { hasFlag } from '../../board/flags.ts';
import { isOutlineLayer, isSilkLayer, skipsDrc } from '../../board/layers.ts';
import { type BoardObject, isDrilled, type Line } from '../../board/objects.ts';
import { drillShape, shapesOf } from '../../board/shapes.ts';
import { growBox } from '../../geometry/box.ts';
import { closestApproach } from '../../geometry/distance.ts';
import { capsule, shapeBox } from '../../geometry/shape.ts';
import { sharesSheet } from '../copper-at.ts';
import type { Editor } from '../editor.ts';
import type { Route } from '../gesture.ts';
import type { Preview } from '../preview.ts';

type Clashes = NonNullable<Preview['clashes']>;

/** A pour draws back from a line that clears it, so the two cannot clash. */
const yieldsTo = (object: BoardObject, line: Line): boolean =>
  object.kind === 'polygon' && hasFlag(object, 'clearpoly') && hasFlag(line, 'clearline');

/** Where new lines would come nearer than the rule to copper that is not their net's. */
export function clashesOf(editor: Editor, lines: readonly Line[], { own }: Route): Clashes {
  const { board } = editor.state;
  const rule = board.rules.clearance;
  const checked = (layer: number): boolean =>
    !isSilkLayer(board, layer) && !isOutlineLayer(board, layer) && !skipsDrc(board, layer);
  return lines
    .filter((line) => checked(line.layer))
    .flatMap((line) => {
      const stroke = capsule(line.a, line.b, line.thickness / 2);
      const near = editor.index().search(growBox(shapeBox(stroke), rule));
      const foreign = near.filter(
        (object) => !own.has(object.id) && sharesSheet(board, object, line.layer) && !yieldsTo(object, line),
      );
      return foreign.flatMap((object) => {
        const shapes = isDrilled(object) && hasFlag(object, 'hole') ? [drillShape(object)] : shapesOf(board, object);
        const approach = shapes
          .map((shape) => closestApproach(stroke, shape))
          .find(({ gap }) => gap < rule || gap === 0);
        return approach ? [{ object: object.id, at: approach.at }] : [];
      });
    });
}
