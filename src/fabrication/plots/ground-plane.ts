import type { Board } from '../../board/board.ts';
import type { Polygon, Via } from '../../board/objects.ts';
import { shapesOf } from '../../board/shapes.ts';
import { paged } from '../../board/store.ts';
import { Copper } from '../../copper/copper.ts';
import { mm } from '../../geometry/length.ts';
import { holesOf } from './drills.ts';
import { boardBody } from './edge.ts';
import type { Artwork, Mark } from './marks.ts';

const GROUND = /^(gnd|ground|0)$/i;

/** A pin with less clearance than this, or than the rules ask, gets that much. */
const LEAST_GAP = mm(0.2);

/**
 * The `groundplane` of `Print()`'s table: a plane over the whole board that is no layer of it. The pins and vias of the
 * ground net have thermals, and the rest are cleared.
 */
export function groundPlane(artwork: Artwork): Mark[] {
  const { board, copper } = artwork;
  const gap = Math.max(LEAST_GAP, board.rules.clearance);
  const vias = holesOf(board).map((hole, id): Via => ({
    ...hole,
    kind: 'via',
    id,
    span: undefined,
    clearance: Math.max(hole.clearance, 2 * gap),
    thermals: GROUND.test(copper.netOf(hole.id) ?? '') ? { 0: 'diagonal' } : {},
  }));
  const planes = boardBody(artwork).map(({ outline, holes }, at): Polygon => ({
    kind: 'polygon',
    id: vias.length + at,
    layer: 0,
    outline,
    holes,
    flags: ['clearpoly'],
  }));
  const planeBoard: Board = { ...board, netlist: [], ...paged([...vias, ...planes]) };
  const poured = new Copper(planeBoard);
  return [
    ...planes.map(({ id }) => ({ shapes: poured.pour(id) })),
    ...vias.map((object) => ({ shapes: shapesOf(planeBoard, object), object })),
  ];
}
