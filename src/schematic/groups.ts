/** Gathers the items that share a key, directly or through others. Groups and their members keep the items' order. */
export function groupsSharingKeys<Item>(items: readonly Item[], keysOf: (item: Item) => Iterable<unknown>): Item[][] {
  const parents = items.map((_, at) => at);
  function rootOf(start: number): number {
    let at = start;
    while (parents[at] !== at) at = parents[at] = parents[parents[at]];
    return at;
  }
  const holders = new Map<unknown, number>();
  for (const [at, item] of items.entries()) {
    for (const key of keysOf(item)) {
      const holder = holders.get(key);
      if (holder === undefined) holders.set(key, at);
      else parents[rootOf(at)] = rootOf(holder);
    }
  }
  return [...groupedBy(items, (_, at) => rootOf(at)).values()];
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
