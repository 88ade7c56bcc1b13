import { expect, test } from './fixture.ts';

test('a bad file and a stopped server leave the work in the editor', async ({ app }) => {
  await app.open({ files: { 'other.pcb': '(kicad_pcb (version 20221018))' } });
  const original = app.readFile('night-light.pcb');
  const objectCount = () => app.state((state) => state.board.nextId);

  const opened = await objectCount();
  await app.command('l other.pcb');
  await expect(app.page.getByText('other.pcb:1:1: this is a KiCad board').first()).toBeVisible();
  expect(await objectCount()).toBe(opened);
  await app.page.keyboard.press('Escape');

  await app.run('Mode(Via) Crosshair(2100,1350) Mode(Notify)');
  await app.stopServer();
  await app.command('w');
  await expect(app.page.getByText('the annular server has stopped').first()).toBeVisible();
  expect(await objectCount()).toBe(opened + 1);
  expect(await app.state((state) => state.origin.saved === state.board)).toBe(false);
  expect(app.readFile('night-light.pcb')).toBe(original);
});
