import { at, expect, test } from './fixture.ts';

const BOARD = `PCB["" 1000mil 1000mil] Groups("1,c:2,s")
Element["" "" "U1" "" 500mil 200mil 0 0 0 100 ""](Pin[0 0 60mil 20mil 66mil 28mil "A_LONG_PIN_NAME" "1" ""])
Layer(1 "top")(Polygon("clearpoly")([100mil 400mil] [900mil 400mil] [900mil 900mil] [100mil 900mil]))`;

test('resources change what is on the screen', async ({ app, page }) => {
  await app.open({ board: 'u.pcb', files: { 'u.pcb': BOARD } });

  await test.step('stipplePolygons', async () => {
    await app.analysis((analysis) => analysis.stage);
    const clip = { ...(await app.pixelOf(at(400, 600))), width: 16, height: 16 };
    const colours = () => page.screenshot({ clip });
    const solid = await colours();
    await app.run('SetResource(stipllePolygons,true)');
    // A pattern packs less well than one colour.
    await expect.poll(async () => (await colours()).length).toBeGreaterThan(solid.length);
  });

  await test.step('raiseLogWindow and useLogWindow', async () => {
    await app.run('SetResource(raiseLogWindow,false) Message(quiet) SetResource(raiseLogWindow) Message(loud)');
    await expect(app.toasts).toContainText('loud');
    await expect(app.toasts).not.toContainText('quiet');
    await app.run('SetResource(useLogWindow,false)');
    await app.command('rn missing.net');
    await expect(page.getByRole('dialog', { name: 'Error' })).toContainText('missing.net');
    await page.getByRole('button', { name: 'OK' }).click();
  });

  await test.step('the pinout', async () => {
    await app.run('Crosshair(500,200) Display(Pinout)');
    const picture = () => page.getByRole('img', { name: 'The footprint' }).evaluate((canvas) => canvas.toDataURL());
    const settings = [
      'Font,20px serif',
      'NameLength,4',
      'OffsetX,300',
      'OffsetY,200',
      'TextOffsetX,80',
      'TextOffsetY,30',
      'Zoom,1',
    ];
    for (const setting of settings) {
      const before = await picture();
      await app.run(`SetResource(pinout${setting})`);
      await expect.poll(picture, { message: setting }).not.toBe(before);
    }
    await page.keyboard.press('Escape');
  });

  await test.step('the preferences', async () => {
    await app.run('DoWindows(Preferences)');
    await page.getByRole('radio', { name: 'Light' }).click();
    await page.getByRole('dialog').getByRole('radio', { name: 'mm' }).click();
    await page.getByRole('switch', { name: 'Keep a copy of work that is discarded' }).click();
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
    expect(await app.state((s) => [s.unit, s.resources.saveInTMP])).toEqual(['mm', false]);
    await page.getByRole('button', { name: 'Restore the defaults' }).click();
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  });
});
