import paths from 'node:path';
import { at, expect, test } from '../../test/e2e/fixture.ts';

test('the pictures of the manual', async ({ app, page }) => {
  async function take(name, clip = undefined) {
    await app.analysis(() => undefined);
    await app.drawn();
    await page.evaluate(() => document.fonts.ready);
    await page.screenshot({ path: paths.join(import.meta.dirname, `${name}.png`), clip, animations: 'disabled' });
  }

  await app.openStatic();
  await expect(page.getByRole('dialog')).toBeVisible();
  await take('first-screen', await page.getByRole('dialog').boundingBox());

  await page.getByRole('button', { name: 'Try the example' }).click();
  await expect(app.statusLine).toContainText('6 rats left');
  await app.run('DoWindows(Problems) Zoom(Box,120,100,2680,1500)');
  await app.hover(at(2140, 1200));
  await expect(page.getByRole('tooltip')).toBeVisible();
  await take('editor');

  await page.keyboard.press('F2');
  await app.run('Zoom(Box,1500,400,2600,1350)');
  await app.click(at(1850, 750));
  await app.click(at(1850, 1000));
  await app.click(at(2150, 750));
  await app.hover(at(2150, 850));
  await take('routing', await app.board.boundingBox());

  await app.run('Mode(Cancel) Mode(Arrow) CreateVia(2275,490) Zoom(Box,1900,300,2500,800)');
  await page.mouse.move(0, 0);
  await take('problems');

  await app.run('Undo() Zoom() Mode(Line)');
  for (const { from, to } of await app.analysis(({ findings }) => findings.rats)) {
    await app.click(from);
    await app.click(to);
  }
  await app.run('Print()');
  await expect(page.getByRole('dialog').getByRole('img').first()).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await take('export');
});
