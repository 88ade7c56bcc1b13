import fs from 'node:fs';
import paths from 'node:path';
import { EXAMPLE, expect, test } from './fixture.ts';
import { ROOT } from './servers.ts';

test("the package's API runs in a browser as it is built", async ({ page }) => {
  // Playwright answers every request itself: nothing listens here.
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === '/' ? { contentType: 'text/html' } : { path: paths.join(ROOT, 'dist/api', pathname) },
    );
  });
  await page.goto('http://localhost/');
  const result = await page.evaluate(
    async (text) => {
      const { openLayout } = await import('/annular.js');
      const layout = openLayout(text);
      await layout.run('AddRats(AllRats)');
      const { paths } = await layout.export('zip');
      return [(await layout.check()).rats.length, openLayout(layout.write()).objects('rat').length, paths.length];
    },
    fs.readFileSync(paths.join(EXAMPLE, 'night-light.pcb'), 'utf8'),
  );
  expect(result).toEqual([6, 6, 1]);
});
