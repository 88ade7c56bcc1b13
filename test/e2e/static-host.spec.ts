import fs from 'node:fs';
import paths from 'node:path';
import { EXAMPLE, exampleText, expect, test } from './fixture.ts';

const BOARD = 'night-light.pcb';

test('a browser without file handles picks, drops and downloads', async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker']) window[name] = undefined;
  });
  await app.openStatic();
  await page.getByRole('button', { name: 'Try the example' }).click();
  await expect(app.statusLine).toContainText('6 rats left');

  await app.drop({ 'short.net': 'ONLY R6-2 LED1-1\n' });
  await expect(app.statusLine).toContainText('1 rat left');
  await app.drop({ 'tidy.cmd': 'Netlist(Clear)\n' });
  await expect(app.statusLine).toContainText('No netlist');
  await app.drop({ 'mine.keymap': '#override\nNone<Key>x: Mode(Via)\n' });
  await expect.poll(() => app.state(({ profile }) => profile.files.length)).toBe(1);
  await app.board.press('x');
  await expect(app.statusLine).toContainText('Tool Via');
  await app.drop({ dot: 'Element["" "dot" "" "" 0 0 0 0 0 100 ""](Pin[0 0 6000 2000 6600 2800 "" "1" ""])' });
  await expect(app.statusLine).toContainText('Tool Paste');

  await app.drop({ 'other.kicad_pcb': '(kicad_pcb (version 20221018))' });
  await expect(app.toasts).toContainText('KiCad');
  await expect(page).toHaveTitle(`• ${BOARD} – Annular`);

  await app.drop({ 'Größe 2.PCB': exampleText(BOARD) });
  await page.getByRole('button', { name: 'Discard' }).click();
  await expect(page).toHaveTitle('Größe 2.PCB – Annular');
  const download = page.waitForEvent('download');
  await app.board.press('Control+s');
  expect(fs.readFileSync(await (await download).path(), 'utf8')).toBe(exampleText(BOARD));

  for (const [command, path] of [
    ['Open a board…', paths.join(EXAMPLE, BOARD)],
    ['Open a folder…', EXAMPLE],
  ]) {
    const serial = await app.state(({ origin }) => origin.serial);
    const chooser = page.waitForEvent('filechooser');
    await app.menu('File', command);
    await (await chooser).setFiles(path);
    await expect.poll(() => app.state(({ origin }) => origin.serial)).toBe(serial + 1);
  }
  await app.command('rn night-light.net');
  await expect(app.toasts).toContainText('Read 13 nets');

  await app.menu('File', 'Recent boards…');
  await page.getByRole('button', { name: /^Größe 2.PCB/ }).click();
  await expect(page).toHaveTitle('Größe 2.PCB – Annular');
});

test('a folder that the browser has a handle to is saved in place', async ({ app, page }) => {
  // The page's private file system gives real handles without a dialog.
  await page.addInitScript(() => {
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('lamp', { create: true });
  });
  const onDisk = (text) =>
    page.evaluate(async (content) => {
      const file = await (await window.showDirectoryPicker()).getFileHandle('lamp.pcb', { create: true });
      if (content) await new Blob([content]).stream().pipeTo(await file.createWritable());
      return (await file.getFile()).text();
    }, text);

  await app.openStatic();
  await onDisk(exampleText(BOARD));
  await page.getByRole('button', { name: 'Open a folder' }).click();
  await expect(app.statusLine).toContainText('6 rats left');
  await app.run('CreateVia(2100,1350) Save(Layout)');
  expect(await onDisk()).toMatch(/Via\[2100/);

  await onDisk(exampleText(BOARD));
  await app.board.press('Control+s');
  await page.getByRole('dialog', { name: 'changed on disk' }).getByRole('button', { name: 'Cancel' }).click();
  await expect(app.toasts).toContainText('not saved');
  expect(await onDisk()).toBe(exampleText(BOARD));
});
