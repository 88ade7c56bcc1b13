import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './test/e2e/chromium.js';

// The tests drive what `npm run build` made.
export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  // Drawing in software keeps every core busy as it is.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    colorScheme: 'dark',
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: LAUNCH_OPTIONS,
  },
});
