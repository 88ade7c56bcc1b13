import Flatbush from 'flatbush';
import { type Box, boxesMeet, isEmptyBox } from './box.ts';

/** Up to this many recent items are searched one by one. */
const LOOSE_LIMIT = 32;

/** Packing costs as much as dozens of searches one by one, and an export makes only a few. */
const SCANS_BEFORE_PACKING = 16;

/** A packed tree is merged into the one before it once it is this share of that one's size. */
const MERGE_SHARE = 1 / 8;

interface Packed<T> {
  readonly tree: Flatbush;
  /** A removed item leaves a gap. */
  readonly items: (T | undefined)[];
}

function scan<T extends { readonly box: Box }>(items: readonly T[], box: Box, found: T[]): T[] {
  for (let at = 0; at < items.length; at++) if (boxesMeet(items[at].box, box)) found.push(items[at]);
  return found;
}

/**
 * An R-tree that can be edited. A packed tree cannot change, so recent items lie in an overlay of ever smaller
 * trees, which are repacked as they grow, and removed items leave tombstones. An edit costs O(log n), amortised.
 */
export class BoxIndex<T extends { readonly box: Box }> {
  private readonly packed: Packed<T>[] = [];
  private loose: T[] = [];
  private scans = 0;

  add(item: T): void {
    if (!isEmptyBox(item.box)) this.loose.push(item);
  }

  remove(item: T): void {
    const { minX, minY } = item.box;
    this.pack();
    if (this.loose.includes(item)) this.loose.splice(this.loose.indexOf(item), 1);
    for (const { tree, items } of this.packed) {
      // Its own corner finds it among few others, however large it is.
      for (const at of tree.search(minX, minY, minX, minY)) if (items[at] === item) items[at] = undefined;
    }
  }

  all(): T[] {
    return [...this.packed.flatMap(({ items }) => items), ...this.loose].filter((item) => item !== undefined);
  }

  /** The items whose boxes meet `box`, in no order, after any that are in `found` already. */
  search(box: Box, found: T[] = []): T[] {
    if (this.loose.length > LOOSE_LIMIT && ++this.scans > SCANS_BEFORE_PACKING) this.pack();

    for (const { tree, items } of this.packed) {
      for (const at of tree.search(box.minX, box.minY, box.maxX, box.maxY)) {
        const item = items[at];
        if (item) found.push(item);
      }
    }
    return scan(this.loose, box, found);
  }

  /** Does now the work that searches would come to. */
  pack(): void {
    if (this.loose.length <= LOOSE_LIMIT) return;
    let gathered: (T | undefined)[] = this.loose;
    this.loose = [];
    for (let last = this.packed.at(-1); last && gathered.length >= last.items.length * MERGE_SHARE;) {
      gathered = last.items.concat(gathered);
      this.packed.pop();
      last = this.packed.at(-1);
    }
    const items = gathered.filter((item) => item !== undefined);

    const tree = new Flatbush(items.length);
    for (const { box } of items) tree.add(box.minX, box.minY, box.maxX, box.maxY);
    tree.finish();
    this.packed.push({ tree, items });
  }
}
