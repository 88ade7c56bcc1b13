import { DisjointSets } from '../geometry/disjoint-sets.ts';

/** Gathers the items that share a key, directly or through others. Groups and their members keep the items' order. */
export function groupsSharingKeys<Item>(items: readonly Item[], keysOf: (item: Item) => Iterable<unknown>): Item[][] {
  const joined = new DisjointSets<number>();
  const holders = new Map<unknown, number>();
  for (const [at, item] of items.entries()) {
    for (const key of keysOf(item)) {
      const holder = holders.get(key);
      if (holder === undefined) holders.set(key, at);
      else joined.join(holder, at);
    }
  }
  return [...groupedBy(items, (_, at) => joined.leaderOf(at)).values()];
}

export function groupedBy<Item, Key>(items: readonly Item[], keyOf: (item: Item, at: number) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const [at, item] of items.entries()) {
    const key = keyOf(item, at);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
