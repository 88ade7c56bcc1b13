import { browserPlace } from './browser-place.ts';
import type { Place } from './place.ts';
import { type Leaf, looseTree } from './trees.ts';

const FOLDER = '/examples/night-light/';
const TEXTS = import.meta.glob<string>('/examples/night-light/**', { query: '?raw', import: 'default' });

export const EXAMPLE_MOUNT = '/@example';
export const OPEN_EXAMPLE = `LoadFrom(Layout,${EXAMPLE_MOUNT}/night-light.pcb)`;

/** The example project as it is built into the page. Saving downloads. */
export function examplePlace(): Place {
  const leaves = Object.entries(TEXTS).map(([path, load]): [string, Leaf] => [
    path.slice(FOLDER.length),
    async () => new Blob([await load()]),
  ]);
  return {
    ...browserPlace('Example', looseTree(leaves), async () => true),
    addressOf: async (path) => ({ kind: 'example', place: 'Example', path }),
  };
}
