import { expect, test } from './fixture.ts';

const lineOf = (page) => page.getByRole('combobox', { name: 'Command' });
const marked = (page) => page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option', { selected: true });

test('completes, shows the syntax and underlines faults', async ({ app, page }) => {
  await app.open();
  const line = lineOf(page);
  const { keyboard } = page;

  await test.step('nothing that follows the colon falls on the board', async () => {
    await keyboard.type(':netl');
    await expect(line).toHaveValue('netl');
  });

  await test.step('actions, keywords and nets', async () => {
    await keyboard.press('Tab');
    await expect(page.getByRole('note', { name: 'Syntax' })).toContainText('Netlist(');
    await keyboard.type('fin');
    await keyboard.press('Tab');
    await expect(line).toHaveValue(/^Netlist\(find, $/i);
    await keyboard.type('gn');
    await expect(page.getByRole('option', { name: /^GND/ })).toBeVisible();
    await keyboard.press('Tab');
    await keyboard.press('Enter');
    await expect(line).toBeHidden();
    await expect.poll(() => app.state((s) => s.found.size)).toBeGreaterThan(0);
    await expect(app.board).toBeFocused();
  });

  await test.step('files', async () => {
    await keyboard.type(':rn night-light.n');
    await expect(page.getByRole('option', { name: 'night-light.net' })).toBeVisible();
    await keyboard.press('Tab');
    await expect(line).toHaveValue('rn night-light.net');
  });

  await test.step('a fault keeps the line open, and none of it runs', async () => {
    await line.fill('Mode(Via) Mode(Lien)');
    await keyboard.press('Enter');
    await expect(page.getByRole('alert')).toHaveText('Mode does not take "Lien"; did you mean Line?');
    await expect(page.locator('mark')).toHaveText('Lien');
    await keyboard.press('Escape');
    await expect(line).toBeHidden();
    expect(await app.state((s) => s.mode)).toBe('Arrow');
  });
});

test('finds commands in plain words, and remembers what was run', async ({ app, page }) => {
  await app.open();
  const { keyboard } = page;

  await keyboard.press('Control+k');
  await keyboard.type('from below');
  await expect(marked(page)).toContainText(/View from below.*Tab/);
  await keyboard.press('Enter');
  await app.command('Mode(Via');
  expect(await app.state((s) => [s.view.flipY, s.mode])).toEqual([true, 'Via']);

  await app.run('SetResource(saveLastCommand,true)');
  await keyboard.press(':');
  await expect(lineOf(page)).toHaveValue('Mode(Via)');
  await keyboard.press('Backspace');
  await expect(lineOf(page)).toHaveValue('');

  await page.reload();
  await app.ready();
  await keyboard.press(':');
  await lineOf(page).clear();
  await expect(page.getByRole('option', { name: /^Mode\(Via\)/ })).toBeVisible();
  await keyboard.press('ArrowUp');
  await keyboard.press('ArrowUp');
  await expect(lineOf(page)).toHaveValue('SwapSides()');
  await keyboard.press('Enter');
  expect(await app.state((s) => s.view.flipY)).toBe(true);
});
