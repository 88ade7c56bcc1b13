import { Buffer, BufferUsage, Geometry, type VertexFormat } from 'pixi.js';
import { ARC_SIZE, type Batch, CAPSULE_SIZE } from './batch.ts';

export const PRIMITIVES = ['triangle', 'capsule', 'arc'] as const;
export type Primitive = (typeof PRIMITIVES)[number];

const FORMATS: readonly VertexFormat[] = ['sint32', 'sint32x2', 'sint32x3', 'sint32x4'];

/** Each attribute's name, and how many integers it takes. */
const ATTRIBUTES: Readonly<Record<Primitive, Readonly<Record<string, number>>>> = {
  triangle: { aPoint: 2 },
  capsule: { aEnds: 4, aRadius: 1 },
  arc: { aCentre: 2, aRadii: 2, aAngles: 2 },
};

const bufferFor = (use: BufferUsage): Buffer =>
  new Buffer({ data: new Int32Array(0), usage: use | BufferUsage.COPY_DST | BufferUsage.STATIC });

function createGeometry(primitive: Primitive): Geometry {
  const instance = primitive !== 'triangle';
  const geometry = new Geometry({ topology: instance ? 'triangle-strip' : 'triangle-list' });
  const buffer = bufferFor(BufferUsage.VERTEX);
  const stride = Object.values(ATTRIBUTES[primitive]).reduce((bytes, size) => bytes + size * 4, 0);
  let offset = 0;
  for (const [name, size] of Object.entries(ATTRIBUTES[primitive])) {
    geometry.addAttribute(name, { buffer, format: FORMATS[size - 1], stride, offset, instance });
    offset += size * 4;
  }
  if (!instance) geometry.addIndex(bufferFor(BufferUsage.INDEX));
  return geometry;
}

/** A figure on the GPU, where it takes at most one draw call for each primitive. Refilling reuses the buffers. */
export class FigureBuffers {
  batch: Batch | undefined;
  /** The geometries that have something in them. */
  readonly parts = new Map<Primitive, Geometry>();
  private readonly geometries = new Map<Primitive, Geometry>();

  fill(batch: Batch): void {
    this.batch = batch;
    this.parts.clear();
    if (batch.indices.length) this.load('triangle', 1, [batch.points, batch.indices]);
    if (batch.capsules.length) this.load('capsule', batch.capsules.length / CAPSULE_SIZE, [batch.capsules]);
    if (batch.arcs.length) this.load('arc', batch.arcs.length / ARC_SIZE, [batch.arcs]);
  }

  destroy(): void {
    for (const geometry of this.geometries.values()) geometry.destroy(true);
  }

  private load(primitive: Primitive, instances: number, arrays: readonly (Int32Array | Uint32Array)[]): void {
    const geometry = this.geometries.get(primitive) ?? createGeometry(primitive);
    arrays.forEach((array, at) => geometry.buffers[at].setDataWithSize(array, array.length, false));
    geometry.instanceCount = instances;
    this.geometries.set(primitive, geometry);
    this.parts.set(primitive, geometry);
  }
}
