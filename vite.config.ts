import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { pagePlugin } from './build/page-plugin.ts';
import { peggyPlugin } from './build/peggy-plugin.ts';
import { pixiPlugin } from './build/pixi-plugin.ts';

// Every dependency is bundled, so the package installs none, and ships their licences beside each build.
const license = { fileName: 'LICENSES.md' };

// The editor loads the copper engine lazily for the page's sake. Where it is needed at once, that is no fault.
const checks = { ineffectiveDynamicImport: false, pluginTimings: false };

const web: UserConfig = {
  base: './',
  plugins: [peggyPlugin(), react(), pixiPlugin(), pagePlugin()],
  worker: { format: 'es', plugins: () => [peggyPlugin()], rolldownOptions: { checks } },
  build: {
    outDir: 'dist/web',
    target: 'es2023',
    license,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    rolldownOptions: { checks },
  },
};

/** Node starts CommonJS sooner than modules, which shows in a command of half a second. */
const commonJs: Plugin = {
  name: 'common-js',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
};

const cli: UserConfig = {
  plugins: [peggyPlugin(), commonJs],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    emitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    license,
    reportCompressedSize: false,
    // The server finds the page from its own file's place, so every chunk lies at one depth.
    assetsDir: '.',
    rolldownOptions: {
      input: { annular: 'src/cli/main.ts' },
      checks,
      output: {
        format: 'cjs',
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
        dynamicImportInCjs: false,
        strict: true,
        // The optimiser folds a `const`, but not the `var` that Vite would make of it.
        topLevelVar: false,
        // A call from one chunk to another goes through a getter, so all that a check or a plot runs hot is in one.
        codeSplitting: { groups: [{ name: 'core', test: /src[\\/]cli[\\/](export|board-file)\.ts$/ }] },
      },
    },
  },
};

/** One build for both entries, so that they share one `InputError`. Only `node.js` imports from Node. */
const api: UserConfig = {
  plugins: [peggyPlugin()],
  publicDir: false,
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir: 'dist/api',
    target: 'es2023',
    license,
    reportCompressedSize: false,
    lib: { entry: { annular: 'src/api/annular.ts', node: 'src/cli/node-api.ts' }, formats: ['es'] },
    rolldownOptions: { external: /^node:/, checks },
  },
};

const BY_MODE = new Map(Object.entries({ cli, api }));

export default defineConfig(({ mode }) => BY_MODE.get(mode) ?? web);
