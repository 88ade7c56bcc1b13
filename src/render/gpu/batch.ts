import earcut from 'earcut';
import { type Box, EMPTY_BOX, uniteBoxes } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import { FULL_TURN, type PolygonShape, type Shape, shapesBox } from '../../geometry/shape.ts';

/**
 * The GPU gets integers, which stay exact far from the origin as floats would not. In steps of this size
 * they reach over eight metres each way, and are true to a fiftieth of a pixel at the closest zoom.
 */
export const QUANTUM: Length = 4;

/** As arc.vert reads angles. */
const STEPS_IN_A_RADIAN = 1e8;

export const CAPSULE_SIZE = 5;
export const ARC_SIZE = 6;

export interface Triangles {
  readonly box: Box;
  /** x and y by turns. */
  readonly points: Int32Array;
  readonly indices: Uint32Array;
}

/** Shapes as the GPU reads them. */
export interface Batch extends Triangles {
  readonly capsules: Int32Array;
  readonly arcs: Int32Array;
}

export const quantised = (length: Length): number => Math.round(length / QUANTUM);

export function triangulate(polygons: readonly PolygonShape[]): Triangles {
  const points: number[] = [];
  const indices: number[] = [];
  for (const { outline, holes } of polygons) {
    const flat: number[] = [];
    const ringStarts = [outline, ...holes].map((ring) => {
      const start = flat.length / 2;
      for (const { x, y } of ring) flat.push(quantised(x), quantised(y));
      return start;
    });
    for (const index of earcut(flat, ringStarts.slice(1))) indices.push(points.length / 2 + index);
    for (const coordinate of flat) points.push(coordinate);
  }
  return { box: shapesBox(polygons), points: new Int32Array(points), indices: new Uint32Array(indices) };
}

function joined(meshes: readonly Triangles[]): Triangles {
  const points = new Int32Array(meshes.reduce((count, mesh) => count + mesh.points.length, 0));
  const indices = new Uint32Array(meshes.reduce((count, mesh) => count + mesh.indices.length, 0));
  let box = EMPTY_BOX;
  let pointCount = 0;
  let indexCount = 0;
  for (const mesh of meshes) {
    points.set(mesh.points, pointCount * 2);
    for (let at = 0; at < mesh.indices.length; at++) indices[indexCount + at] = pointCount + mesh.indices[at];
    pointCount += mesh.points.length / 2;
    indexCount += mesh.indices.length;
    box = uniteBoxes(box, mesh.box);
  }
  return { box, points, indices };
}

export function batchOf(shapes: readonly Shape[], meshes: readonly Triangles[] = []): Batch {
  const capsules: number[] = [];
  const arcs: number[] = [];
  const polygons: PolygonShape[] = [];
  for (const shape of shapes) {
    if (shape.kind === 'polygon') {
      polygons.push(shape);
    } else if (shape.kind === 'capsule') {
      const { a, b, radius } = shape;
      capsules.push(quantised(a.x), quantised(a.y), quantised(b.x), quantised(b.y), quantised(radius));
    } else {
      const { centre, bend, radius, start, sweep } = shape;
      arcs.push(quantised(centre.x), quantised(centre.y), quantised(bend), quantised(radius));
      arcs.push(((start + sweep / 2) % FULL_TURN) * STEPS_IN_A_RADIAN, (sweep / 2) * STEPS_IN_A_RADIAN);
    }
  }
  const triangles = joined([triangulate(polygons), ...meshes]);
  const box = uniteBoxes(shapesBox(shapes), triangles.box);
  return { ...triangles, box, capsules: new Int32Array(capsules), arcs: new Int32Array(arcs) };
}
