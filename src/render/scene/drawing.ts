import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { type Box, boxCentre, boxesMeet } from '../../geometry/box.ts';
import { type Length, MM } from '../../geometry/length.ts';
import { ORIGIN, type Point } from '../../geometry/point.ts';
import type { Shape } from '../../geometry/shape.ts';
import type { PourMesh } from '../analysis.ts';
import type { Work } from '../frame-loop.ts';
import { batchOf } from '../gpu/batch.ts';
import type { Figure } from '../gpu/wash.ts';
import { layerPlate, type Plate, plateKey, platesOf, shapesOn } from '../plates.ts';

export type Item = BoardObject | PourMesh;

/** Larger chunks take fewer draw calls, and longer to rebuild after an edit. */
export const CHUNK_SIZE: Length = 64 * MM;
const CHUNKS_IN_A_ROW = 1000;

interface Chunk {
  readonly contents: Set<Filed>;
  readonly figure: Figure;
  stale: boolean;
}

interface Filed {
  readonly item: Item;
  readonly chunks: readonly Chunk[];
}

function placeOf(item: Item): Point {
  if ('at' in item) return item.at;
  if ('a' in item) return item.a;
  if ('centre' in item) return item.centre;
  return 'box' in item ? boxCentre(item.box) : (item.outline.at(0) ?? ORIGIN);
}

/** Objects and pours on the GPU, by plate and by place. A change rebuilds only the chunks that it touches. */
export class Drawing {
  /** Grows with every change. */
  revision = 0;
  private readonly chunkSize: Length;
  private readonly plates = new Map<string, { readonly plate: Plate; readonly chunks: Map<number, Chunk> }>();
  private readonly slots = new Map<number, readonly Filed[]>();

  /** Without a chunk size, each plate is one chunk. */
  constructor(chunkSize: Length = Infinity) {
    this.chunkSize = chunkSize;
  }

  slotsInUse(): number[] {
    return [...this.slots.keys()];
  }

  /** Replaces what a slot holds. A piece of a pour that it held already is left as it is. */
  put(board: Board, slot: number, items: readonly Item[]): void {
    const before = this.slots.get(slot) ?? [];
    if (!before.length && !items.length) return;
    const wanted = items[0]?.kind === 'mesh' ? new Set(items) : undefined;
    const filed: Filed[] = [];
    for (const entry of before) {
      if (wanted?.delete(entry.item)) filed.push(entry);
      else this.withdraw(entry);
    }
    for (const item of wanted ?? items) filed.push(this.file(board, item));
    if (filed.length) this.slots.set(slot, filed);
    else this.slots.delete(slot);
    this.revision++;
  }

  /** The plates that hold anything. */
  platesInUse(): Plate[] {
    return [...this.plates.values()]
      .filter(({ chunks }) => [...chunks.values()].some(({ contents }) => contents.size))
      .map(({ plate }) => plate);
  }

  /** A plate is built when it is first wanted, so a hidden one costs little. */
  *figuresOf(board: Board, plate: Plate): Work<Figure[]> {
    const chunks = this.chunksOf(plate);
    for (const chunk of chunks) {
      if (!chunk.stale) continue;
      const shapes: Shape[] = [];
      const meshes: PourMesh[] = [];
      for (const { item } of chunk.contents) {
        if (item.kind === 'mesh') meshes.push(item);
        else for (const shape of shapesOn(plate, board, item)) shapes.push(shape);
      }
      chunk.figure.batch = batchOf(shapes, meshes);
      chunk.stale = false;
      yield;
    }
    return chunks.map(({ figure }) => figure);
  }

  /** What lies on a plate in the chunks that meet a box. */
  itemsNear(plate: Plate, box: Box): Item[] {
    const near = this.chunksOf(plate).filter(({ figure }) => boxesMeet(figure.batch.box, box));
    return near.flatMap(({ contents }) => Array.from(contents, ({ item }) => item));
  }

  private chunksOf(plate: Plate): Chunk[] {
    return [...(this.plates.get(plateKey(plate))?.chunks.values() ?? [])];
  }

  private file(board: Board, item: Item): Filed {
    const { x, y } = placeOf(item);
    const cell = Math.floor(y / this.chunkSize) * CHUNKS_IN_A_ROW + Math.floor(x / this.chunkSize);
    const plates = item.kind === 'mesh' ? [layerPlate(board, 'pours', item.layer)] : platesOf(board, item);
    const filed = { item, chunks: plates.map((plate) => this.chunkAt(plate, cell)) };
    for (const chunk of filed.chunks) {
      chunk.contents.add(filed);
      chunk.stale = true;
    }
    return filed;
  }

  private withdraw(filed: Filed): void {
    for (const chunk of filed.chunks) {
      chunk.contents.delete(filed);
      chunk.stale = true;
    }
  }

  private chunkAt(plate: Plate, cell: number): Chunk {
    const key = plateKey(plate);
    let chunks = this.plates.get(key)?.chunks;
    if (!chunks) this.plates.set(key, { plate, chunks: (chunks = new Map<number, Chunk>()) });
    let chunk = chunks.get(cell);
    if (!chunk) chunks.set(cell, (chunk = { contents: new Set(), figure: { batch: batchOf([]) }, stale: false }));
    return chunk;
  }
}
