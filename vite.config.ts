import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { pagePlugin } from './build/page-plugin.ts';
import { peggyPlugin } from './build/peggy-plugin.ts';

const web: UserConfig = {
  base: './',
  plugins: [peggyPlugin(), react(), pagePlugin()],
  worker: { format: 'es', plugins: () => [peggyPlugin()] },
  build: { outDir: 'dist/web', target: 'es2023' },
};

const cli: UserConfig = {
  plugins: [peggyPlugin()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { input: { annular: 'src/cli/main.ts' } },
  },
};

export default defineConfig(({ mode }) => (mode === 'cli' ? cli : web));
