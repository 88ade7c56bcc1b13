import fs from 'node:fs';
import paths from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser that `CHROMIUM` names, or else the first on the PATH. Without either, Playwright uses its own. */
export function installedChromium() {
  const folders = (process.env.PATH ?? '').split(paths.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => paths.join(folder, name)));
  return process.env.CHROMIUM || candidates.find((file) => fs.existsSync(file));
}

/** Draws WebGL in software, and keeps the browser from talking to anything but the page's own server. */
export const LAUNCH_OPTIONS = {
  executablePath: installedChromium(),
  args: [
    '--enable-unsafe-swiftshader',
    '--disable-background-networking',
    '--disable-component-update',
    '--no-pings',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ],
};
