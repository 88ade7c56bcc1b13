import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from './fixture.ts';
import { ROOT } from './servers.ts';

async function downloadBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
}

/** Waits for a preview, and gives the share of its pixels that have a colour. */
async function shareOf(dialog, name, colour) {
  const canvas = dialog.getByRole('img', { name });
  await expect(canvas).toHaveAttribute('aria-busy', 'false');
  return canvas.evaluate((element, [red, green, blue]) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4)
      count += data[at] === red && data[at + 1] === green && data[at + 2] === blue;
    return count / (data.length / 4);
  }, colour);
}

const COPPER = [0xe2, 0xa0, 0x5a];
const RED_MASK_OVER_COPPER = [0xb8, 0x23, 0x1f];

test('previews the layers, warns of rats, and gives the zip and other formats', async ({ app, page }) => {
  await app.open();
  await app.run('Print()');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const button = (name) => dialog.getByRole('button', { name, exact: true });

  await dialog.getByRole('radio', { name: 'Bottom copper' }).click();
  expect(await shareOf(dialog, 'Bottom copper', COPPER)).toBeGreaterThan(0.5);
  await page.keyboard.press('ArrowUp');
  expect(await shareOf(dialog, 'Top copper', COPPER)).toBeLessThan(0.3);

  await button('Check and download zip').click();
  await expect(dialog.getByRole('status')).toContainText('6 rats are not routed');
  await expect(button('Show problems')).toBeVisible();
  const zip = await downloadBy(page, button('Export anyway'));
  expect(zip.name).toBe('night-light.zip');
  expect(Object.keys(unzipSync(zip.bytes))).toEqual(
    expect.arrayContaining(['night-light.top.gbr', 'night-light.plated-drill.cnc', 'assembly/night-light.xy.csv']),
  );

  await dialog.getByLabel('Format').selectOption('gerber');
  await dialog.getByLabel('How the files are named').selectOption('posix');
  await button('Save beside the board').click();
  await expect(dialog.getByRole('status')).toContainText('night-light_groundplane.gbr');
  expect(app.readFile('night-light_componentmask.gbr')).toContain('Soldermask,Top');

  // A picture this large takes long enough to be stopped.
  await dialog.getByLabel('Format').selectOption('png');
  await dialog.getByLabel('Pixels an inch').fill('3000');
  await page.keyboard.press('Enter');
  await button('Download').click();
  await button('Stop').click();
  await expect(dialog.getByRole('status')).toBeEmpty();

  await dialog.getByLabel('Format').selectOption('pdf');
  expect((await downloadBy(page, button('Download'))).bytes.toString('latin1', 0, 5)).toBe('%PDF-');
});

test('shows the finished board from either side', async ({ app, page }) => {
  await app.open();
  await app.menu('View', 'Photo of the finished board…');
  const dialog = page.getByRole('dialog', { name: 'Finished board' });
  await dialog.getByLabel('Solder mask').selectOption('red');
  expect(await shareOf(dialog, 'Finished board, top', RED_MASK_OVER_COPPER)).toBeLessThan(0.3);
  await dialog.getByRole('radio', { name: 'Bottom' }).click();
  expect(await shareOf(dialog, 'Finished board, bottom', RED_MASK_OVER_COPPER)).toBeGreaterThan(0.5);

  const { bytes } = await downloadBy(page, dialog.getByRole('button', { name: 'Download SVG' }));
  expect(String(bytes)).toContain('#b8231f');
});

test('Export() works in a worker, and writes the bytes that the command does', async ({ app, page }) => {
  await app.open();
  await app.analysis((analysis) => analysis.stage);
  const workers = [];
  page.on('worker', (worker) => workers.push(worker.url()));
  await app.command('Export(zip,page.zip)');
  await expect(app.toasts).toContainText('Wrote page.zip');
  await expect(app.toasts).toContainText('6 rats are not routed');
  expect(workers).toEqual([expect.stringContaining('export.worker')]);

  const args = ['-x', 'zip', '--zipfile', 'shell.zip', 'night-light.pcb'];
  execFileSync(process.execPath, [`${ROOT}/dist/cli/annular.js`, ...args], { cwd: app.folder, stdio: 'ignore' });
  const [ofPage, ofShell] = ['page', 'shell'].map((name) => fs.readFileSync(`${app.folder}/${name}.zip`));
  expect(ofPage.equals(ofShell)).toBe(true);

  await app.command('Export(png,dpi=10000)');
  await expect(app.toasts).toContainText('pixels');
});
