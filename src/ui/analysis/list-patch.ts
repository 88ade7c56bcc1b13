/** A list, told by what it shares with the one before it. */
export interface ListPatch<Item> {
  /** For each entry its place in the old list, or -1 for the next of `added`. */
  readonly sources: Int32Array;
  readonly added: readonly Item[];
}

const ADDED = -1;

const contentKeys = new WeakMap<object, string>();

/** A key that entries with the same content share. */
export function byContent(entry: object): string {
  const key = contentKeys.get(entry) ?? JSON.stringify(entry);
  contentKeys.set(entry, key);
  return key;
}

/** Returns a function that tells each list as a patch on the last. It gives undefined when they are alike. */
export function listPatcher<Entry, Item>(
  keyOf: (entry: Entry) => unknown,
  itemOf: (entry: Entry) => Item,
): (list: readonly Entry[]) => ListPatch<Item> | undefined {
  let lastList: readonly Entry[] | undefined;
  let lastKeys: readonly unknown[] | undefined;
  return (list) => {
    if (list === lastList) return undefined;
    const before = lastKeys;
    const keys = list.map(keyOf);
    lastList = list;
    lastKeys = keys;
    if (keys.length === before?.length && keys.every((key, at) => key === before[at])) return undefined;

    const places = new Map(before?.map((key, at) => [key, at]));
    const sources = Int32Array.from(keys, (key) => places.get(key) ?? ADDED);
    return { sources, added: list.filter((_, at) => sources[at] === ADDED).map(itemOf) };
  };
}

/** The entries that were kept are the same objects as before, and so is a list without a patch. */
export function patchedList<Item>(list: readonly Item[], patch: ListPatch<Item> | undefined): readonly Item[] {
  if (!patch) return list;
  let next = 0;
  return Array.from(patch.sources, (source) => (source === ADDED ? patch.added[next++] : list[source]));
}
