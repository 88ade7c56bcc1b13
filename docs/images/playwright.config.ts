import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';

// After `npm run build`, `npx playwright test --config docs/images` takes the manual's pictures again.
export default defineConfig(tests, {
  testDir: '.',
  testMatch: 'pictures.ts',
  outputDir: '../../test-results',
  timeout: 300_000,
  use: { deviceScaleFactor: 1.5 },
});
