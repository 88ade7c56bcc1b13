import { type Box, boxesMeet, EMPTY_BOX, uniteBoxes } from '../../geometry/box.ts';
import { ARC_SIZE, type Batch, batchOf, CAPSULE_SIZE, QUANTUM } from './batch.ts';

/** How one kind of primitive lies in a batch: as runs of `size` integers. */
interface Layout {
  readonly size: number;
  numbersOf(batch: Batch): Int32Array;
  boxAt(numbers: Int32Array, start: number): Box;
}

function boxBetween(x1: number, y1: number, x2: number, y2: number, reach: number): Box {
  return {
    minX: (Math.min(x1, x2) - reach) * QUANTUM,
    minY: (Math.min(y1, y2) - reach) * QUANTUM,
    maxX: (Math.max(x1, x2) + reach) * QUANTUM,
    maxY: (Math.max(y1, y2) + reach) * QUANTUM,
  };
}

const CAPSULES: Layout = {
  size: CAPSULE_SIZE,
  numbersOf: ({ capsules }) => capsules,
  boxAt: (all, at) => boxBetween(all[at], all[at + 1], all[at + 2], all[at + 3], Math.abs(all[at + 4])),
};

const ARCS: Layout = {
  size: ARC_SIZE,
  numbersOf: ({ arcs }) => arcs,
  boxAt: (all, at) => boxBetween(all[at], all[at + 1], all[at], all[at + 1], all[at + 2] + Math.abs(all[at + 3])),
};

const TRIANGLES: Layout = {
  size: 6,
  numbersOf({ points, indices }) {
    const corners = new Int32Array(2 * indices.length);
    for (let corner = 0; corner < indices.length; corner++) {
      corners[2 * corner] = points[2 * indices[corner]];
      corners[2 * corner + 1] = points[2 * indices[corner] + 1];
    }
    return corners;
  },
  boxAt: (all, at) =>
    uniteBoxes(
      boxBetween(all[at], all[at + 1], all[at + 2], all[at + 3], 0),
      boxBetween(all[at], all[at + 1], all[at + 4], all[at + 5], 0),
    ),
};

/** Looking up more primitives than this would take longer than it is worth. */
const MOST_LOOKED_UP = 2000;

/** An edit drops some primitives and appends others, so one walk pairs nearly all that stay. Gives the others' starts. */
function unpaired(size: number, before: Int32Array, after: Int32Array): { dropped: number[]; added: number[] } {
  const dropped: number[] = [];
  const added: number[] = [];
  let next = 0;
  for (let start = 0; start < before.length; start += size) {
    let alike = 0;
    while (alike < size && before[start + alike] === after[next + alike]) alike++;
    if (alike === size) next += size;
    else dropped.push(start);
  }
  for (; next < after.length; next += size) added.push(next);
  return { dropped, added };
}

function changedIn({ size, numbersOf, boxAt }: Layout, from: Batch, to: Batch): Box {
  const [before, after] = [numbersOf(from), numbersOf(to)];
  const { dropped, added } = unpaired(size, before, after);

  // What has only changed its place in the list looks the same.
  const surplus = new Map<string, number>();
  const keyAt = (numbers: Int32Array, start: number): string => numbers.subarray(start, start + size).join();
  const tally = (key: string, step: number): unknown => surplus.set(key, (surplus.get(key) ?? 0) + step);
  if (dropped.length + added.length <= MOST_LOOKED_UP) {
    for (const start of dropped) tally(keyAt(before, start), -1);
    for (const start of added) tally(keyAt(after, start), 1);
  }
  const boxOf = (numbers: Int32Array, starts: number[]): Box =>
    starts
      .filter((start) => !surplus.size || surplus.get(keyAt(numbers, start)) !== 0)
      .reduce((box, start) => uniteBoxes(box, boxAt(numbers, start)), EMPTY_BOX);
  return uniteBoxes(boxOf(before, dropped), boxOf(after, added));
}

/** A box around every primitive that is in only one of two batches. */
export function changedBox(from: Batch, to: Batch): Box {
  if (from === to) return EMPTY_BOX;
  return [CAPSULES, ARCS, TRIANGLES].map((layout) => changedIn(layout, from, to)).reduce(uniteBoxes);
}

function within({ size, numbersOf, boxAt }: Layout, batches: readonly Batch[], box: Box): Int32Array {
  const kept: number[] = [];
  for (const numbers of batches.map(numbersOf)) {
    for (let start = 0; start < numbers.length; start += size) {
      if (boxesMeet(boxAt(numbers, start), box)) kept.push(...numbers.subarray(start, start + size));
    }
  }
  return new Int32Array(kept);
}

/** Just the capsules and arcs of some batches that meet a box. */
export function strokesWithin(batches: readonly Batch[], box: Box): Batch {
  return { ...batchOf([]), box, capsules: within(CAPSULES, batches, box), arcs: within(ARCS, batches, box) };
}
