import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import { type Box, boxCentre, boxesMeet } from '../../geometry/box.ts';
import { type Length, MM } from '../../geometry/length.ts';
import { ORIGIN, type Point } from '../../geometry/point.ts';
import type { Shape } from '../../geometry/shape.ts';
import type { PourMesh } from '../analysis.ts';
import { batchOf } from '../gpu/batch.ts';
import { Figure } from '../gpu/figure.ts';
import { layerPlate, type Plate, plateKey, platesOf, shapesOn } from '../plates.ts';

export type Item = BoardObject | PourMesh;

/** Work that pauses now and then, so that whoever drives it can keep the page alive. */
export type Work<Result = void> = Generator<void, Result>;

/** Larger chunks take fewer draw calls, and longer to rebuild after an edit. */
export const CHUNK_SIZE: Length = 40 * MM;

interface Chunk {
  readonly items: Set<Item>;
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
  private readonly plates = new Map<string, { readonly plate: Plate; readonly chunks: Map<string, Chunk> }>();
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
      .filter(({ chunks }) => [...chunks.values()].some(({ items }) => items.size))
      .map(({ plate }) => plate);
  }

  /** A plate is built when it is first wanted, so a hidden one costs little. */
  *figuresOf(board: Board, plate: Plate): Work<Figure[]> {
    const chunks = this.chunksOf(plate);
    for (const chunk of chunks) {
      if (!chunk.stale) continue;
      const shapes: Shape[] = [];
      const meshes: PourMesh[] = [];
      for (const item of chunk.items) {
        if (item.kind === 'mesh') meshes.push(item);
        else for (const shape of shapesOn(plate, board, item)) shapes.push(shape);
      }
      chunk.figure.fill(batchOf(shapes, meshes));
      chunk.stale = false;
      yield;
    }
    return chunks.map(({ figure }) => figure);
  }

  /** What lies on a plate in the chunks that meet a box. */
  itemsNear(plate: Plate, box: Box): Item[] {
    return this.chunksOf(plate).flatMap(({ figure, items }) => (boxesMeet(figure.box, box) ? [...items] : []));
  }

  destroy(): void {
    for (const { chunks } of this.plates.values()) for (const { figure } of chunks.values()) figure.destroy();
    this.plates.clear();
    this.slots.clear();
  }

  private chunksOf(plate: Plate): Chunk[] {
    return [...(this.plates.get(plateKey(plate))?.chunks.values() ?? [])];
  }

  private file(board: Board, item: Item): Filed {
    const { x, y } = placeOf(item);
    const cell = `${Math.floor(x / this.chunkSize)} ${Math.floor(y / this.chunkSize)}`;
    const plates = item.kind === 'mesh' ? [layerPlate(board, 'pours', item.layer)] : platesOf(board, item);
    const chunks = plates.map((plate) => this.chunkAt(plate, cell));
    for (const chunk of chunks) {
      chunk.items.add(item);
      chunk.stale = true;
    }
    return { item, chunks };
  }

  private withdraw({ item, chunks }: Filed): void {
    for (const chunk of chunks) {
      chunk.items.delete(item);
      chunk.stale = true;
    }
  }

  private chunkAt(plate: Plate, cell: string): Chunk {
    const key = plateKey(plate);
    let chunks = this.plates.get(key)?.chunks;
    if (!chunks) this.plates.set(key, { plate, chunks: (chunks = new Map<string, Chunk>()) });
    let chunk = chunks.get(cell);
    if (!chunk) chunks.set(cell, (chunk = { items: new Set(), figure: new Figure(), stale: false }));
    return chunk;
  }
}
