import { execFileSync } from 'node:child_process';
import paths from 'node:path';
import { at, exampleText, expect, test } from './fixture.ts';
import { ROOT } from './servers.ts';

const check = (file) =>
  JSON.parse(execFileSync(process.execPath, [paths.join(ROOT, 'dist/cli/annular.js'), 'check', file, '--json']));

const CLEAN = { rats: [], shorts: [], missing: [], violations: [] };

const newestTrack = (app) => app.state(({ board }) => board.pages.flat().findLast((object) => object?.kind === 'line'));

test('an old hand reads a netlist, routes a rat, checks and saves, without a menu', async ({ app, page }) => {
  const bare = exampleText('night-light.pcb').replace(/^NetList\(\)[^]*/m, '');
  const netlist = exampleText('night-light.net').replace(/^GND\s/m, 'GND J9-1 ');
  await app.open({ files: { 'night-light.pcb': bare, 'night-light.net': netlist } });
  await expect(app.statusLine).toContainText('No netlist');

  await app.command('rn night-light.net');
  await expect(app.toasts).toContainText('Pin J9-1 of net GND is not on the board');
  await page.keyboard.press('w');
  await expect(app.toasts).toContainText('6 rats left to route');

  await page.keyboard.press('F2');
  await app.click(at(1850, 750));
  await app.click(at(1850, 1000));
  await expect(app.statusLine).toContainText('5 rats left');
  await page.keyboard.press('Escape');

  await app.hover(at(1850, 850));
  await expect(page.getByRole('tooltip')).toContainText('ANODE1');
  await page.keyboard.press('f');
  const foundKinds = ({ board, found }) => board.pages.flat().flatMap((each) => (found.has(each?.id) ? each.kind : []));
  await expect.poll(() => app.state(foundKinds)).toEqual(['pin', 'pin', 'line']);

  for (const [key, mil] of [
    ['s', 20],
    ['u', 15],
    ['Shift+R', 20],
  ]) {
    await page.keyboard.press(key);
    await expect.poll(async () => (await newestTrack(app)).thickness).toBe(mil * 25_400);
  }

  await app.command('ChangeSize(Object,3mil)');
  await app.command('DRC()');
  await expect(page.getByRole('tabpanel', { name: 'Problems' })).toContainText('3 mil');
  await app.board.press('u');

  await expect(app.statusLine).toContainText('Unsaved');
  await app.command('w');
  await expect(app.statusLine).toContainText('Saved');
  expect(app.readFile('night-light.pcb')).toMatch(/Line\[1850\S* 750\S* 1850\S* 1000\S* 20\b/);
});

test('a newcomer follows the hints to a finished board', async ({ app, page }) => {
  await app.open();
  const hint = page.getByRole('note', { name: 'Hint' });
  await expect(hint).toContainText('6 connections are still to be routed');
  await hint.getByRole('button', { name: 'Draw tracks' }).click();

  for (const { from, to } of await app.analysis(({ findings }) => findings.rats)) {
    await app.click(from);
    await app.click(to);
  }
  await expect(hint).toContainText('All is routed, and no rule is broken');
  await hint.getByRole('button', { name: 'Save' }).click();
  await expect(app.statusLine).toContainText('Saved');
  expect(check(paths.join(app.folder, 'night-light.pcb'))).toEqual(CLEAN);
});

test('a board is made from nothing, by mouse and keys', async ({ app, page }) => {
  await app.open({ board: '.' });
  await page.getByRole('button', { name: 'New board' }).click();
  await page.getByRole('textbox', { name: 'Name of the new board' }).fill('pair');
  await page.keyboard.press('Enter');

  await page.getByRole('button', { name: 'Place a part' }).click();
  for (const [name, y] of [
    ['R1', 2000],
    ['R2', 2500],
  ]) {
    await page.getByRole('searchbox', { name: 'Find a footprint' }).fill('ACY425');
    await page.getByRole('textbox', { name: 'Name of the new part' }).fill(name);
    await page.keyboard.press('Enter');
    await expect(app.statusLine).toContainText('Tool Paste');
    await app.click(at(3000, y));
    await page.keyboard.press('Escape');
  }
  await app.command('Netlist(Add,IN,R1-1) Netlist(Add,IN,R2-1) Netlist(Add,OUT,R1-2) Netlist(Add,OUT,R2-2)');
  await expect(app.statusLine).toContainText('2 rats left');

  await page.keyboard.press('Home');
  await page.keyboard.press('F2');
  for (const { from, to } of await app.analysis(({ findings }) => findings.rats)) {
    await app.click(from);
    await app.click(to);
  }
  await expect(app.statusLine).toContainText('0 rats left');
  await app.command('DRC()');
  await expect(app.toasts).toContainText('no violations');

  await page.keyboard.press('Control+s');
  await expect(page.getByRole('textbox', { name: 'File name' })).toHaveValue('pair.pcb');
  await page.keyboard.press('Enter');
  await expect(app.statusLine).toContainText('Saved');
  expect(check(paths.join(app.folder, 'pair.pcb'))).toEqual(CLEAN);
  expect(app.readFile('pair.pcb').match(/^\s*(Element|Line)\[/gm)).toHaveLength(4);
});
