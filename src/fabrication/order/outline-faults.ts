import type { Board } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { drawingLayerCount, isOutlineLayer, layerTitle } from '../../board/layers.ts';
import { centreOfLand, landShape } from '../../board/shapes.ts';
import { separation } from '../../geometry/distance.ts';
import { ringHolds } from '../../geometry/ring.ts';
import { polygon, type PolygonShape } from '../../geometry/shape.ts';
import { faultCount } from '../figures.ts';
import { closedBody } from '../plots/edge.ts';
import { type Artwork, drawnOn, drawnOutline, isOnBoard, landsOf } from '../plots/marks.ts';

/** pcb, too, knows the outline by its name alone. */
function misnamedOutlines(board: Board): string[] {
  return board.layers.slice(0, drawingLayerCount(board)).flatMap(({ name, type }, layer) => {
    const seemsOne = type === 'outline' || /^(outline|route)$/i.test(name.trim());
    if (!seemsOne || isOutlineLayer(board, layer) || !drawnOn(board, [layer]).length) return [];
    return [`The layer "${layerTitle(board, layer)}" is not taken as the outline unless it is named "outline"`];
  });
}

/** A land across the edge, as on a castellated module, is meant. So is a hole that breaks a panel's tab. */
function countCutOff(board: Board, body: readonly PolygonShape[]): number {
  const lands = landsOf(board).filter((land) => isOnBoard(board, land) && !hasFlag(land, 'hole'));
  return lands.filter(
    (land) =>
      !body.some(({ outline }) => ringHolds(outline, centreOfLand(land))) &&
      !body.some(({ outline }) => separation(landShape(land, land.thickness), polygon(outline)) <= 0),
  ).length;
}

/** What would get the board cut to the wrong shape. */
export function outlineFaults(artwork: Artwork): string[] {
  const { board } = artwork;
  if (!drawnOutline(artwork).length) return misnamedOutlines(board);
  const body = closedBody(artwork);
  if (!body) return ["The outline does not close round the board, or a part of it lies outside the layout's area"];
  const outside = 'outside the outline';
  return faultCount(countCutOff(board, body), `pin, pad or via lies ${outside}`, `pins, pads or vias lie ${outside}`);
}
