/* global annular */
import zlib from 'node:zlib';
import { AxeBuilder } from '@axe-core/playwright';
import { at, exampleText, expect, test } from './fixture.ts';

async function seriousFindings(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
}

test('the first load is small, and the mouse changes only the status line', async ({ app, page }) => {
  const bodies = [];
  page.on('response', (response) => response.url().includes('/api/') || bodies.push(response.body()));
  await app.open();
  await app.analysis(() => undefined);
  await app.drawn();
  const sizes = (await Promise.all(bodies)).map((body) => zlib.gzipSync(body).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(500_000);

  await app.hover(at(100, -100));
  await page.evaluate(() => {
    window.changed = new Set();
    const note = ({ target }) => {
      const element = target instanceof Element ? target : target.parentElement;
      window.changed.add(element.closest('footer, #board')?.tagName ?? element.outerHTML);
    };
    const everything = { subtree: true, childList: true, characterData: true, attributes: true };
    new MutationObserver((records) => records.forEach(note)).observe(document.body, everything);
  });
  await app.hover(at(2000, -100), { steps: 8 });
  await expect(app.statusLine).toContainText('X 2000');
  expect(await page.evaluate(() => [...window.changed].filter((tag) => tag !== 'DIV'))).toEqual(['FOOTER']);
});

test('the main screens have no serious accessibility finding, in either theme', async ({ app, page }) => {
  await app.open();
  await app.run('Crosshair(1850,750) ChangeDrillSize(Object,5mil) Select(ElementByName,U1)');
  const screens = [
    [
      'dark',
      'DoWindows(Layers) DoWindows(Inspector)',
      page.getByRole('tabpanel', { name: 'Inspector' }).getByRole('textbox'),
    ],
    ['light', 'DoWindows(Nets) DoWindows(Problems) DoWindows(Log) Message(hello)', page.getByText('ANODE1')],
    ['dark', 'DoWindows(Library) Command(zo)', page.getByRole('searchbox', { name: 'Find a footprint' })],
    ['light', 'DoWindows(Welcome)', page.getByText('Recent boards')],
    ['dark', 'Print()', page.getByRole('dialog', { name: 'Export' })],
  ];
  for (const [theme, actions, landmark] of screens) {
    await app.run(`SetResource(theme,${theme}) ${actions}`);
    await expect(landmark.first()).toBeVisible();
    expect.soft(await seriousFindings(page), actions).toEqual([]);
    if (await page.getByRole('dialog').count()) await page.keyboard.press('Escape');
  }
});

test('the frame works by keyboard alone, and remembers its panels', async ({ app, page }) => {
  await app.open();
  await expect(app.board).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'View from below' })).toHaveAttribute('aria-pressed', 'true');

  await page.keyboard.press('Shift+Tab');
  await expect(page.getByRole('button', { name: 'Select', exact: true })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('tooltip')).toHaveText('TrackF2');
  await page.keyboard.press('Enter');
  await expect(app.statusLine).toContainText('Tool Track');

  const width = page.getByRole('group', { name: 'Drawing options' }).getByRole('textbox');
  for (const [typed, key] of [
    ['0.254mm', 'Enter'],
    ['30', 'Escape'],
  ]) {
    await width.fill(typed);
    await page.keyboard.press(key);
    await expect(app.board).toBeFocused();
    await expect(app.statusLine).toContainText('Track 10');
  }

  await page.getByRole('separator', { name: 'Resize the left panels' }).press('ArrowRight');
  await page.getByRole('menuitem', { name: 'View' }).press('Enter');
  for (const [letter, item] of [
    ['pa', 'Part labels'],
    ['n', 'Panels'],
  ]) {
    await page.keyboard.type(letter);
    await expect(page.getByRole('menuitem', { name: item })).toBeFocused();
  }
  await page.keyboard.press('ArrowRight');
  await page.getByRole('menuitemcheckbox', { name: 'Right panels' }).press('Enter');
  await expect(app.board).toBeFocused();

  await page.reload();
  await app.ready();
  await expect(page.getByRole('tab')).toHaveText(['Layers', 'Nets', 'Library']);
  await expect(page.getByRole('separator', { name: 'Resize the left panels' })).toHaveAttribute('aria-valuenow', '248');

  await app.run('Crosshair(1850,875) Zoom(Box,1500,500,2500,1200) Mode(Arrow)');
  await app.click(at(2150, 600), { button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename…' }).click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('R7');
});

test('the resources for messages, the pinout and the bell take effect', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.gains = [];
    AudioParam.prototype.setValueAtTime = (gain) => window.gains.push(gain);
  });
  await app.open();
  await app.run('SetResource(raiseLogWindow,false) Message(quiet)');
  await app.run('SetResource(raiseLogWindow,true) Message(loud)');
  await expect(app.toasts).toHaveText('loud');

  await app.run('SetResource(useLogWindow,false)');
  await app.command('rn nowhere.net');
  await expect(page.getByRole('dialog', { name: 'Error' })).toContainText('nowhere.net');
  await page.getByRole('button', { name: 'OK' }).click();

  await app.run('SetResource(volume,0) Bell() Bell(100) Bell(-100)');
  const [half, full, ...more] = await page.evaluate(() => window.gains);
  expect([half / full, more]).toEqual([0.5, []]);

  // R7 is 360 mil tall with its pins.
  await app.run('SetResource(pinoutZoom,1) SetResource(pinoutOffsetY,20) Crosshair(2150,600) Display(Pinout)');
  await expect(page.getByRole('img', { name: 'The footprint' })).toHaveAttribute('height', '200');
  await page.keyboard.press('Escape');

  await app.command('q');
  await expect(page.getByText('Annular has quit')).toBeVisible();
});

test('long work shows its progress, and can be cancelled', async ({ app, page }) => {
  await app.open();
  await page.route(/api\/file.*slow\.pcb/, () => undefined);
  await app.command('l slow.pcb');
  await page.getByRole('status').filter({ hasText: 'Running' }).getByRole('button', { name: 'Cancel' }).click();
  await app.idle();
  await expect(page).toHaveTitle('night-light.pcb – Annular');

  await page.evaluate(() => annular.analysis.stop());
  await expect(app.statusLine).toContainText('Not checked');
  await page.getByRole('button', { name: 'Check again' }).click();
  await expect(app.statusLine).toContainText('0 problems');
});

test('markup in a name is shown as text everywhere', async ({ app, page }) => {
  const name = '<img src=x onerror=window.ran=1>';
  const board = exampleText('night-light.pcb').replaceAll('R6', name).replaceAll('ANODE1', `${name}!`);
  await app.open({ board: `${name}.pcb`, files: { [`${name}.pcb`]: board } });
  const shows = async (place) => {
    await expect(place).toContainText(name);
    await expect(page.locator('img[src=x]')).toHaveCount(0);
  };

  await shows(page.getByRole('heading', { level: 1 }));
  await app.hover(at(1850, 750));
  await shows(page.getByRole('tooltip'));
  await app.run('DoWindows(Nets) DoWindows(Problems)');
  await shows(page.getByRole('tabpanel', { name: 'Nets' }));
  await shows(page.getByRole('tabpanel', { name: 'Problems' }));
  await app.run(`Message("${name}")`);
  await shows(app.toasts);
  await app.run('DoWindows(Log) DoWindows(Inspector) Select(ElementByName,.*img.*)');
  await shows(page.getByRole('log'));
  await expect(page.getByRole('textbox', { name: 'Name', exact: true })).toHaveValue(name);

  for (const action of ['Display(Pinout)', 'Report(Object)', 'DoWindows(Welcome)', 'Load(Layout)']) {
    await app.run('Crosshair(1850,750)');
    await app.command(action);
    await shows(page.getByRole('dialog').filter({ hasNot: page.getByRole('combobox') }));
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  }
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('draws no frame on a canvas that has gone', async ({ app, page }) => {
  await app.open();
  await app.drawn();
  // Holds frames back until just after Pixi's teardown, which shows in its unbinding of the program.
  await page.evaluate(() => {
    const due = new Map();
    let count = 1e6;
    window.requestAnimationFrame = (callback) => due.set(++count, callback) && count;
    window.cancelAnimationFrame = (handle) => due.delete(handle);
    document.querySelector('#board canvas').getContext('webgl2').useProgram = () =>
      queueMicrotask(() => {
        window.wasDestroyed = true;
        for (const callback of [...due.values()]) callback(0);
      });
  });
  await app.run('Zoom(2) Quit()');
  await expect(page.getByText('Annular has quit')).toBeVisible();
  await page.waitForFunction(() => window.wasDestroyed, undefined, { polling: 50 });
});
