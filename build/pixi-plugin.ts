import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const FOR_REACT = fileURLToPath(new URL('../src/render/pixi-for-react.ts', import.meta.url));

/** Keeps Pixi's vector graphics, text and filters, which @pixi/react names but the board does not use, out of the page. */
export function pixiPlugin(): Plugin {
  return {
    name: 'pixi',
    enforce: 'pre',
    apply: 'build',
    resolveId: {
      filter: { id: /^pixi\.js$/ },
      handler: (_, importer) => (importer?.includes('/@pixi/react/') ? FOR_REACT : undefined),
    },
    load: {
      filter: { id: /pixi\.js\/lib\/spritesheet\/init\.mjs$/ },
      handler: () => '',
    },
  };
}
