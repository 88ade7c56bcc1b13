import { defineConfig } from 'vitest/config';
import { peggyPlugin } from './build/peggy-plugin.ts';

export default defineConfig({
  plugins: [peggyPlugin()],
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/peers/**'], isolate: false },
      },
      // These need pcb, gerbv or lepton-netlist on the PATH.
      { extends: true, test: { name: 'peers', include: ['test/peers/**/*.test.ts'], testTimeout: 180_000 } },
    ],
  },
});
