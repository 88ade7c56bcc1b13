import type { Board } from '../../board/board.ts';
import { isOutlineLayer } from '../../board/layers.ts';
import type { BoardObject, Id } from '../../board/objects.ts';
import { curveShapes, sheetBox } from '../../board/shapes.ts';
import { objectsOfKind } from '../../board/store.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { type Box, boxCentre, boxCorners, boxesMeet, growBox, isEmptyBox } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { capsule, type Shape, shapeBox, tracing } from '../../geometry/shape.ts';
import { nearestToPiece, placeOfNearest } from '../places.ts';
import { type Face, type Piece, pieceOrder } from '../pieces.ts';
import type { Fault } from './violation.ts';

export function isOnOutline(board: Board, object: BoardObject | undefined): boolean {
  return object !== undefined && 'layer' in object && isOutlineLayer(board, object.layer);
}

/** The router follows the middle of the outline's strokes. A board without an outline is cut to its size. */
function cutLines(board: Board): Shape[] {
  const drawn = objectsOfKind(board, 'line', 'arc', 'polygon')
    .filter((object) => isOnOutline(board, object))
    .flatMap((object) => {
      if (object.kind === 'polygon') return [object.outline, ...object.holes].flatMap((ring) => tracing(ring, 0));
      return object.kind === 'line' ? capsule(object.a, object.b, 0) : curveShapes(object, 0);
    });
  return drawn.length ? drawn : tracing(boxCorners(sheetBox(board)), 0);
}

/** What lies wholly outside the layout's area is left out of every export. */
export function offBoardFaults(board: Board, object: BoardObject, box: Box): Fault[] {
  if (isEmptyBox(box) || boxesMeet(box, sheetBox(board))) return [];
  return [{ rule: 'off-board', at: boxCentre(box), objects: [object], says: "lies outside the layout's area" }];
}

/** The `edge-clearance` warning, for one outline. */
export class EdgeClearance {
  private readonly required: Length;
  private readonly edges = new BoxIndex<{ box: Box; shape: Shape; order: number }>();
  private readonly facesByPolygon = new Map<Id, Map<Face, Fault>>();

  constructor(board: Board, required: Length) {
    this.required = required;
    cutLines(board).forEach((shape, order) =>
      this.edges.add({ box: growBox(shapeBox(shape), required), shape, order }),
    );
  }

  faultsOf(piece: Piece): Fault[] {
    const { required } = this;
    const edges = this.edges.search(piece.box);
    if (!edges.length) return [];
    const shapes = edges.sort((a, b) => a.order - b.order).map(({ shape }) => shape);
    const nearest = nearestToPiece(shapes, piece, required);
    if (!nearest || Math.round(nearest.separation) >= required) return [];
    const found = { at: placeOfNearest(nearest), objects: [piece.object], measured: nearest.separation };
    return [{ ...found, rule: 'edge-clearance', required, says: "is too close to the board's edge" }];
  }

  /** Takes in a face, and returns whether that matters to its pour's fault. */
  add(face: Face): boolean {
    const [fault] = this.faultsOf(face);
    if (!fault) return false;
    const faces = this.facesByPolygon.get(face.object.id) ?? new Map<Face, Fault>();
    this.facesByPolygon.set(face.object.id, faces.set(face, fault));
    return true;
  }

  remove(face: Face): boolean {
    const faces = this.facesByPolygon.get(face.object.id);
    const known = faces?.delete(face) ?? false;
    if (!faces?.size) this.facesByPolygon.delete(face.object.id);
    return known;
  }

  /** A pour is named once, where it comes closest. */
  faultsOfPour(id: Id): Fault[] {
    const measure = ({ measured = 0 }: Fault): Length => Math.round(measured);
    return [...(this.facesByPolygon.get(id) ?? [])]
      .sort(([faceA, a], [faceB, b]) => measure(a) - measure(b) || pieceOrder(faceA, faceB))
      .slice(0, 1)
      .map(([, fault]) => fault);
  }
}
