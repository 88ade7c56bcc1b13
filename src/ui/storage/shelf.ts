import { createStore, del, get, keys, set } from 'idb-keyval';

/** One kind of thing that the browser keeps between visits. */
export interface Shelf<Value> {
  /** Undefined when there is none, when it is of another version, or when the browser refuses storage. */
  get(key?: string): Promise<Value | undefined>;
  /** Resolves to whether the browser kept it. */
  set(value: Value, key?: string): Promise<boolean>;
  remove(key?: string): Promise<void>;
  entries(): Promise<[key: string, value: Value][]>;
}

interface Versioned<Value> {
  readonly version: number;
  readonly value: Value;
}

const database = createStore('annular', 'shelves');

/** A private window or a full disk takes storage away, and the editor must carry on without it. */
async function attempt<Result>(work: () => Promise<Result>, otherwise: Result): Promise<Result> {
  try {
    return await work();
  } catch {
    return otherwise;
  }
}

/** Values are anything that can be structured-cloned. Raise `version` when their shape changes. */
export function shelf<Value>(name: string, version: number): Shelf<Value> {
  const prefix = `${name}/`;

  async function read(key = ''): Promise<Value | undefined> {
    const stored = await attempt(() => get<Versioned<Value>>(prefix + key, database), undefined);
    return stored?.version === version ? stored.value : undefined;
  }

  return {
    get: read,
    set: (value, key = '') => attempt(() => set(prefix + key, { version, value }, database).then(() => true), false),
    remove: (key = '') => attempt(() => del(prefix + key, database), undefined),
    async entries() {
      const found: [string, Value][] = [];
      for (const whole of await attempt(() => keys<string>(database), [])) {
        if (!whole.startsWith(prefix)) continue;
        const key = whole.slice(prefix.length);
        const value = await read(key);
        if (value !== undefined) found.push([key, value]);
      }
      return found;
    },
  };
}
