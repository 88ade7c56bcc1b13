// `npm test`: installs what is missing, a browser included, then runs the unit tests and the browser tests.
import fs from 'node:fs';
import { installedChromium } from '../test/e2e/chromium.js';
import { attempt, build, installDependencies, npm, run } from './steps.js';

/** Playwright's own download where that works, and otherwise the system's package. */
async function installBrowser() {
  const { chromium } = await import('@playwright/test');
  if (fs.existsSync(chromium.executablePath())) return chromium.executablePath();
  const canUseApt = process.getuid?.() === 0 && fs.existsSync('/usr/bin/apt-get');
  const install = ['node_modules/@playwright/test/cli.js', 'install', 'chromium', '--no-shell'];
  if (attempt(process.execPath, canUseApt ? [...install, '--with-deps'] : install)) return chromium.executablePath();
  if (!canUseApt) return undefined;
  run('apt-get', ['update']);
  run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium']);
  return installedChromium();
}

installDependencies();
npm(['run', 'test:unit']);

const browser = installedChromium() ?? (await installBrowser());
if (!browser) {
  console.error('The browser tests need Chromium. Install it, or set CHROMIUM to its path.');
  process.exit(1);
}
build();
npm(['run', 'test:e2e'], { env: { ...process.env, CHROMIUM: browser } });
