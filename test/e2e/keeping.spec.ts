import fs from 'node:fs';
import { at, exampleText, expect, test } from './fixture.ts';

const BOARD = 'night-light.pcb';

const viaPlaces = (tab) =>
  tab.state(({ board }) => board.pages.flat().flatMap((each) => (each?.kind === 'via' ? each.at.x / 25_400 : [])));

/** The names under which the browser keeps copies of boards. */
const kept = (page, shelf) =>
  page.evaluate(async (prefix) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('annular'));
    const keys = await result(database.transaction('shelves').objectStore('shelves').getAllKeys());
    return keys.filter((key) => key.startsWith(prefix));
  }, shelf);

const banner = (page, text) => page.getByRole('alert').filter({ hasText: text });

test('work survives a crash in mid-edit, and goes once it is saved', async ({ app, page, context }) => {
  await app.open();
  await page.keyboard.press('F2');
  await app.click(at(1850, 750));
  await app.click(at(1850, 875));
  await expect.poll(() => kept(page, 'unsaved/')).toHaveLength(1);
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;

  const again = await app.newTab();
  await banner(again.page, `${BOARD} has unsaved work`).getByRole('button', { name: 'Recover' }).click();
  await expect(again.statusLine).toContainText('Unsaved');
  expect(app.readFile(BOARD)).toBe(exampleText(BOARD));

  await again.command('w');
  await expect(again.statusLine).toContainText('Saved');
  expect(app.readFile(BOARD)).toMatch(/Line\[1850\S* 750\S* 1850\S* 875/);
  await expect.poll(() => kept(again.page, 'unsaved/')).toEqual([]);
});

test('two tabs keep their own work, and neither overwrites the other unasked', async ({ app, page }) => {
  await app.open();
  await app.run('CreateVia(2100,1350)');
  await expect.poll(() => kept(page, 'unsaved/')).toHaveLength(1);
  const other = await app.newTab();
  await other.run('CreateVia(2200,250)');
  await expect.poll(() => kept(page, 'unsaved/')).toHaveLength(2);
  await expect(other.page.getByRole('alert')).toHaveCount(0);

  await app.click(at(2200, 250));
  const warning = page.waitForEvent('dialog');
  const reloaded = page.reload();
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).accept();
  await reloaded;
  await app.ready();

  await other.run('Save(Layout)');
  await banner(page, 'has unsaved work').getByRole('button', { name: 'Recover' }).click();
  await page.getByRole('button', { name: 'Recover anyway' }).click();
  await expect.poll(() => viaPlaces(app)).toContain(2100);
  expect(await viaPlaces(app)).not.toContain(2200);
  await app.run('Save(Layout)');
  const saved = app.readFile(BOARD);

  await expect(banner(other.page, 'has changed on disk')).toBeVisible();
  await other.run('CreateVia(2300,250)');
  await other.board.press('Control+s');
  await other.page.getByRole('dialog', { name: 'changed on disk' }).getByRole('button', { name: 'Cancel' }).click();
  await other.idle();
  expect(app.readFile(BOARD)).toBe(saved);
  await other.board.press('Control+s');
  await other.page.getByRole('button', { name: 'Overwrite' }).click();
  await expect(other.statusLine).toContainText('Saved');
  expect(app.readFile(BOARD)).toMatch(/Via\[2300/);
});

test('backups and discarded work come back, and a failed save offers a download', async ({ app, page }) => {
  await app.open();
  await app.run('SetResource(backupInterval,1) CreateVia(2100,1350)');
  await expect.poll(() => kept(page, 'backups/')).toHaveLength(1);
  await app.run('SetResource(backupInterval,0) CreateVia(2200,250)');
  await app.menu('File', 'Go back to the saved board');
  await page.getByRole('button', { name: 'Discard' }).click();
  await expect(app.statusLine).toContainText('Saved');
  await expect.poll(() => kept(page, 'backups/')).toHaveLength(2);

  await app.menu('File', 'Recover work…');
  await expect(page.getByRole('listitem')).toHaveText([/Discarded work/, /Backup/]);
  await page.getByRole('button', { name: 'Recover', exact: true }).first().click();
  await expect.poll(() => viaPlaces(app)).toEqual(expect.arrayContaining([2100, 2200]));

  await app.stopServer();
  await app.board.press('Control+s');
  await expect(app.toasts).toContainText('server has stopped');
  await expect(app.statusLine).toContainText('Unsaved');
  const download = page.waitForEvent('download');
  await banner(page, 'was not saved').getByRole('button', { name: 'Download it instead' }).click();
  expect(fs.readFileSync(await (await download).path(), 'utf8')).toMatch(/Via\[2200/);
  expect(app.readFile(BOARD)).toBe(exampleText(BOARD));

  await page.getByRole('tab', { name: 'Library' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Library' })).toContainText('could not be loaded');
  const copy = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download the board' }).click();
  expect((await copy).suggestedFilename()).toBe(BOARD);
});
