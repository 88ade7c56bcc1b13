import fs from 'node:fs';
import os from 'node:os';
import paths from 'node:path';
import { test as base, expect } from '@playwright/test';
import { at, driverFor } from './driver.ts';
import { ROOT, serveStatically, serveWithAnnular } from './servers.ts';

export { at, expect };

export const EXAMPLE = paths.join(ROOT, 'examples/night-light');

export const exampleText = (name) => fs.readFileSync(paths.join(EXAMPLE, name), 'utf8');

/** `app` is a scratch folder, a server for it and a driver for `page`. An uncaught error in a page fails the test. */
export const test = base.extend({
  app: async ({ page, context }, use) => {
    const folder = fs.realpathSync(fs.mkdtempSync(paths.join(os.tmpdir(), 'annular-')));
    const faults = [];
    let server;
    context.on('weberror', (fault) => faults.push(fault.error().stack));

    async function visit(tab) {
      const driver = driverFor(tab);
      await tab.goto(server.url);
      await driver.ready();
      return driver;
    }

    const app = {
      ...driverFor(page),
      folder,
      readFile: (name) => fs.readFileSync(paths.join(folder, name), 'utf8'),

      writeFile(name, content) {
        fs.mkdirSync(paths.dirname(paths.join(folder, name)), { recursive: true });
        fs.writeFileSync(paths.join(folder, name), content);
      },

      /** Runs `annular BOARD` on a copy of the example, with some more files beside it. `.` serves the folder. */
      async open({ files = {}, board = 'night-light.pcb', args = [], example = board === 'night-light.pcb' } = {}) {
        if (example) fs.cpSync(EXAMPLE, folder, { recursive: true });
        for (const [name, content] of Object.entries(files)) app.writeFile(name, content);
        server = await serveWithAnnular(paths.join(folder, board), args);
        await visit(page);
      },

      /** Opens the page from a static host, with no `annular` behind it. */
      async openStatic() {
        server = await serveStatically();
        await visit(page);
      },

      /** Opens the same address in another tab, and gives a driver for that. */
      newTab: async () => visit(await context.newPage()),
      stopServer: () => server.stop(),
    };

    await use(app);
    await server?.stop();
    fs.rmSync(folder, { recursive: true, force: true });
    expect(faults).toEqual([]);
  },
});
