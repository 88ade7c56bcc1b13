import fs from 'node:fs';
import paths from 'node:path';
import { at, EXAMPLE, expect, test } from './fixture.ts';

const example = (name) => fs.readFileSync(paths.join(EXAMPLE, name), 'utf8');
const SCHEMATIC = example('night-light.sch');
const attribute = (text) => `T 0 0 5 10 1 1 0 0 1\n${text}\n`;
const extraPart = (refdes, footprint) =>
  `C 900 900 1 0 0 resistor.sym\n{\n${attribute(`refdes=${refdes}`)}${attribute(`footprint=${footprint}`)}}\n`;

const parts = (app) =>
  app.state(({ board }) =>
    Object.fromEntries(
      board.pages
        .flat()
        .filter((object) => object?.kind === 'element')
        .map(({ name, description, value }) => [name, `${description} ${value}`]),
    ),
  );

test('a schematic that changes on disk is offered, previewed, imported and undone', async ({ app, page }) => {
  await app.open();
  const edited = SCHEMATIC.replace('value=47k', 'value=68k').replace('footprint=SOD123', 'footprint=ALF300');
  app.writeFile('night-light.sch', edited + extraPart('R9', '1206') + extraPart('X1', 'no-such-thing'));
  await expect(page.getByText('night-light.sch has changed on disk.')).toBeVisible();
  await page.getByRole('button', { name: 'Import…' }).click();

  const dialog = page.getByRole('dialog', { name: 'Update the board' });
  for (const line of ['1 missing footprint', 'needed by X1', '1 new part', 'SOD123 → ALF300', '47k → 68k']) {
    await expect(dialog).toContainText(line);
  }
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await app.idle();
  const before = await parts(app);
  expect(before.R1).toBe('0805 47k');

  await app.command('Import()');
  await dialog.getByRole('button', { name: 'Import' }).click();
  await app.idle();
  expect(await parts(app)).toEqual({ ...before, R1: '0805 68k', D1: 'ALF300 MBR0520', R9: '1206 ' });
  await app.run('Undo()');
  expect(await parts(app)).toEqual(before);
});

test('a project with pcb and schematic folders opens, and its changed netlist is offered', async ({ app, page }) => {
  const files = {
    'hardware/trunk/pcb/lamp.pcb': example('night-light.pcb').replace(/^Attribute\("import.*/m, ''),
    'hardware/trunk/pcb/lamp.net': example('night-light.net'),
    'hardware/trunk/schematic/main.sch': SCHEMATIC,
  };
  await app.open({ files, board: '.' });
  expect(await app.state(({ origin }) => origin.file)).toBe('hardware/trunk/pcb/lamp.pcb');
  app.writeFile('hardware/trunk/pcb/lamp.net', example('night-light.net').replace('GATE', 'DRIVE'));
  await page.getByRole('button', { name: 'Import…' }).click();
  await expect(page.getByRole('dialog')).toContainText('was GATE');
  await page.keyboard.press('Enter');
  await app.idle();
  expect(await app.state(({ board }) => board.netlist.map(({ name }) => name))).toContain('DRIVE');

  // The symbols were left behind.
  await app.command('Import()');
  await expect(app.toasts).toContainText('header-2.sym');
});

test('the library panel finds, previews and places a footprint', async ({ app, page }) => {
  const own = 'Element["" "" "" "" 0 0 0 0 0 100 ""] (Pin[0 0 2mm 0.5mm 2.2mm 1mm "" "1" ""])\n';
  await app.open({ files: { 'footprints/test point, 1 mm.fp': own } });
  await app.run('DoWindows(Library)');
  const list = page.getByRole('treegrid', { name: 'Footprints' });
  await list.getByText('This project: footprints').click();
  await list.getByText('test point, 1 mm').click();
  await expect(page.getByText('1 pin, 79 × 79 mil, your own')).toBeVisible();

  await page.getByRole('searchbox', { name: 'Find a footprint' }).fill('connector 3 1');
  await expect(page.getByRole('img', { name: 'Preview of CONNECTOR 3 1' })).toBeVisible();
  await page.getByRole('textbox', { name: 'Name of the new part' }).fill('J2');
  await page.getByRole('button', { name: 'Place', exact: true }).click();
  await app.idle();
  await app.click(at(2200, 200));
  expect((await parts(app)).J2).toBe('CONNECTOR 3 1 ');
});

test('the example agrees with its schematic on a page with no server', async ({ app, page }) => {
  await app.openStatic();
  await page
    .getByRole('button', { name: /example/i })
    .first()
    .click();
  await expect.poll(() => parts(app)).toHaveProperty('U1');
  await app.command('Import()');
  await expect(app.toasts).toContainText('The board agrees with');
});
