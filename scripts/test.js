// `npm test`: installs what is missing, a browser included, then runs the unit tests and the browser tests.
import fs from 'node:fs';
import paths from 'node:path';
import { attempt, build, installDependencies, npm, run } from './steps.js';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function browserOnPath() {
  const folders = (process.env.PATH ?? '').split(paths.delimiter);
  const candidates = BROWSER_NAMES.flatMap((name) => folders.map((folder) => paths.join(folder, name)));
  return candidates.find((file) => fs.existsSync(file));
}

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
  return browserOnPath();
}

installDependencies();
npm(['run', 'test:unit']);

const browser = process.env.CHROMIUM || browserOnPath() || (await installBrowser());
if (!browser) {
  console.error('The browser tests need Chromium. Install it, or set CHROMIUM to its path.');
  process.exit(1);
}
build();
npm(['run', 'test:e2e'], { env: { ...process.env, CHROMIUM: browser } });
