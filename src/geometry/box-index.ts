import Flatbush from 'flatbush';
import { type Box, boxesMeet, isEmptyBox } from './box.ts';

/** Up to this many recent items are searched one by one. */
const LOOSE_LIMIT = 32;

/** A packed tree is merged into the one before it once it is this share of that one's size. */
const MERGE_SHARE = 1 / 8;

interface Packed<T> {
  readonly tree: Flatbush;
  /** A removed item leaves a gap. */
  readonly items: (T | undefined)[];
}

interface Slot<T> {
  readonly items: (T | undefined)[];
  readonly at: number;
}

/**
 * An R-tree that can be edited. A packed tree cannot change, so recent items lie in an overlay of ever smaller
 * trees, which are repacked as they grow, and removed items leave tombstones. An edit costs O(log n), amortised.
 */
export class BoxIndex<T extends { readonly box: Box }> {
  private readonly packed: Packed<T>[] = [];
  private loose: (T | undefined)[] = [];
  /** Where each item lies. Only an index that is edited pays for this. */
  private slots: Map<T, Slot<T>> | undefined;

  add(item: T): void {
    if (isEmptyBox(item.box)) return;
    this.slots?.set(item, { items: this.loose, at: this.loose.length });
    this.loose.push(item);
  }

  remove(item: T): void {
    if (!this.slots) {
      this.slots = new Map();
      for (const { items } of this.packed) this.place(items);
      this.place(this.loose);
    }
    const slot = this.slots.get(item);
    if (slot) slot.items[slot.at] = undefined;
    this.slots.delete(item);
  }

  all(): T[] {
    return [...this.packed.flatMap(({ items }) => items), ...this.loose].filter((item) => item !== undefined);
  }

  /** The items whose boxes meet `box`, in no order. */
  search(box: Box): T[] {
    if (this.loose.length > LOOSE_LIMIT) this.pack();
    const found: T[] = [];
    for (const { tree, items } of this.packed) {
      for (const at of tree.search(box.minX, box.minY, box.maxX, box.maxY)) {
        const item = items[at];
        if (item) found.push(item);
      }
    }
    for (const item of this.loose) if (item && boxesMeet(item.box, box)) found.push(item);
    return found;
  }

  private place(items: (T | undefined)[]): void {
    const { slots } = this;
    if (slots) items.forEach((item, at) => item && slots.set(item, { items, at }));
  }

  private pack(): void {
    let gathered = this.loose;
    this.loose = [];
    for (let last = this.packed.at(-1); last && gathered.length >= last.items.length * MERGE_SHARE;) {
      gathered = last.items.concat(gathered);
      this.packed.pop();
      last = this.packed.at(-1);
    }
    const items = gathered.filter((item) => item !== undefined);
    if (!items.length) return;
    const tree = new Flatbush(items.length);
    for (const { box } of items) tree.add(box.minX, box.minY, box.maxX, box.maxY);
    tree.finish();
    this.packed.push({ tree, items });
    this.place(items);
  }
}
