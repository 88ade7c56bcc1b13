import { mil } from '../../src/geometry/length.ts';
import { at, expect, test } from './fixture.ts';

const via = (x, y) => `Via[${x}mil ${y}mil 60mil 20mil 0 20mil "" ""]`;
const BOARD = `PCB["" 2000mil 1500mil] Grid[100mil 0 0 0] Groups("1,c:2,s") Styles["Thin,10mil,40mil,20mil:Fat,30mil,60mil,30mil"]
${via(500, 500)} ${via(1000, 500)} Layer(1 "top")(Line[500mil 1000mil 1500mil 1000mil 20mil 20mil ""]) Layer(2 "bottom")()`;

async function openWith(app, keymap, { files = {}, args = [] } = {}) {
  await app.open({ board: 'keys.pcb', files: { 'keys.pcb': BOARD, ...files }, args });
  await app.run('Zoom(Box,0,0,2000,1500)');
  if (keymap) await app.run(`Keymap(${keymap})`);
}

const objects = async (app, kind) =>
  (await app.state((s) => s.board.pages.flat())).filter((object) => object?.kind === kind);
const vias = async (app) => (await objects(app, 'via')).map((object) => object.at);
const selected = (app) => app.state((s) => s.selection.size);
const scale = (app) => app.state((s) => s.view.scale);

async function holding({ page }, keys, gesture) {
  for (const key of keys) await page.keyboard.down(key);
  await gesture();
  for (const key of keys) await page.keyboard.up(key);
}

const MIDDLE = { button: 'middle' };
const RIGHT = { button: 'right' };

test('classic: the mouse', async ({ app, page }) => {
  await openWith(app, 'classic');

  await test.step('the middle button moves, and copies with Alt', async () => {
    await app.drag(at(500, 500), at(500, 300), MIDDLE);
    await holding(app, ['Alt'], () => app.drag(at(1000, 500), at(1400, 500), MIDDLE));
    expect(await vias(app)).toEqual([at(500, 300), at(1000, 500), at(1400, 500)]);
  });

  await test.step('the right button toggles, selects a block, and unselects one with Shift', async () => {
    await app.click(at(500, 300), RIGHT);
    expect(await selected(app)).toBe(1);
    await app.drag(at(900, 400), at(1500, 600), RIGHT);
    expect(await selected(app)).toBe(3);
    await holding(app, ['Shift'], () => app.drag(at(400, 200), at(1100, 600), RIGHT));
    expect(await selected(app)).toBe(1);
  });

  await test.step('the left button uses the tool, and removes with Ctrl and Shift', async () => {
    await page.keyboard.press('F1');
    await app.click(at(200, 200));
    await holding(app, ['Control', 'Shift'], () => app.click(at(1000, 500)));
    expect(await vias(app)).toEqual([at(500, 300), at(1400, 500), at(200, 200)]);
  });

  await test.step('a drag ends though a modifier changes or the window loses the focus', async () => {
    await app.hover(at(200, 200));
    await page.mouse.down(MIDDLE);
    await app.hover(at(300, 200));
    await holding(app, ['Shift'], () => page.mouse.up(MIDDLE));
    expect((await vias(app)).at(-1)).toEqual(at(300, 200));

    await page.mouse.down(MIDDLE);
    await app.hover(at(300, 400));
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await app.hover(at(300, 700));
    await page.mouse.up(MIDDLE);
    expect((await vias(app)).at(-1)).toEqual(at(300, 400));
    expect(await app.state((s) => [s.mode, s.savedModes.length])).toEqual(['Via', 0]);
  });
});

test('classic: the keys', async ({ app, page }) => {
  await openWith(app, 'classic');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    await app.idle();
  };

  await app.hover(at(1000, 1000));
  await press('s', 's', 'Shift+S', 'u', 'Shift+R', '2', 'm', 'f');
  expect(await objects(app, 'line')).toMatchObject([{ thickness: mil(25), layer: 1 }]);
  expect(await app.state((s) => s.found.size)).toBe(1);

  await app.hover(at(500, 500));
  await press('Alt+s', '[', 'ArrowRight', 'ArrowUp', ']', 'Shift+Digit3', 'Control+2', 'l', 'Tab');
  expect((await objects(app, 'via'))[0]).toMatchObject({ at: at(600, 400), drill: mil(25) });
  expect(await app.state((s) => [s.buffer, s.pen.thickness, s.view.flipY])).toEqual([2, mil(35), true]);

  await app.hover(at(1000, 500));
  await press('Backspace', 'F6');
  for (const corner of [at(100, 100), at(300, 100), at(300, 300)]) await app.click(corner);
  await press('p', 'Escape');
  expect([await vias(app), (await objects(app, 'polygon')).length]).toEqual([[at(600, 400)], 1]);
  expect(await app.state((s) => s.mode)).toBe('None');

  // The mouse stays where it is, and the click lands where the arrow key put the crosshair.
  await app.hover(at(1700, 700));
  await press('F1', 'ArrowRight');
  await page.mouse.down();
  await page.mouse.up();
  expect((await vias(app)).at(-1)).toEqual(at(1800, 700));
});

test('default: select, move, copy, undo and save', async ({ app, page }) => {
  await openWith(app);
  await app.drag(at(500, 500), at(700, 300));
  await app.click(at(700, 300));
  await holding(app, ['Shift'], () => app.click(at(1000, 500)));
  await page.keyboard.press('Control+c');
  await page.keyboard.press('Control+v');
  await app.click(at(1500, 700));
  expect(await vias(app)).toEqual([at(700, 300), at(1000, 500), at(1200, 500), at(1500, 700)]);

  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+s');
  await expect.poll(() => app.readFile('keys.pcb')).toContain('700');
  expect(await vias(app)).toHaveLength(2);

  await test.step('keys outlive a click on a button, and Tab has a way out', async () => {
    await page.getByRole('button', { name: 'Via', exact: true }).click();
    await page.keyboard.press('F2');
    await app.hover(at(200, 200));
    await page.keyboard.press('Tab');
    expect(await app.state((s) => [s.mode, s.view.flipY])).toEqual(['Line', true]);
    await page.keyboard.press('Control+F6');
    await expect(app.board).not.toBeFocused();
    await page.keyboard.press('Control+F6');
    await expect(app.board).toBeFocused();
  });
});

test('default: pan and zoom', async ({ app, page }) => {
  await openWith(app);
  const spot = at(1500, 1000);
  const moved = async (gesture) => {
    const before = await app.pixelOf(spot);
    await gesture(before);
    const after = await app.pixelOf(spot);
    return [Math.round(after.x - before.x) + 0, Math.round(after.y - before.y) + 0];
  };
  const fitted = await scale(app);
  await app.hover(spot);

  await test.step('the wheel zooms about the mouse', async () => {
    const shift = await moved(async () => {
      await page.mouse.wheel(0, -120);
      await expect.poll(async () => fitted / (await scale(app))).toBeCloseTo(1.25, 3);
    });
    expect(shift).toEqual([0, 0]);
  });

  await test.step('the middle and right buttons pan, and only a right click opens the menu', async () => {
    for (const button of [MIDDLE, RIGHT]) {
      const shift = await moved(async ({ x, y }) => {
        await page.mouse.down(button);
        await page.mouse.move(x - 40, y - 30, { steps: 2 });
        await page.mouse.up(button);
      });
      expect(shift).toEqual([-40, -30]);
    }
    await expect(page.getByRole('menu')).toBeHidden();
    await app.click(spot, RIGHT);
    await expect(page.getByRole('menu')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toBeHidden();
  });

  await test.step('a touchpad pans and pinches', async () => {
    await app.run('SetResource(wheelDevice,touchpad)');
    await app.hover(spot, { steps: 2 });
    const before = await app.pixelOf(spot);
    await page.mouse.wheel(10, 20);
    await expect.poll(async () => (await app.pixelOf(spot)).y).toBeCloseTo(before.y - 20, 0);
    await holding(app, ['Control'], () => page.mouse.wheel(0, 20));
    await expect.poll(() => scale(app)).toBeGreaterThan(fitted / 1.1);
  });

  await test.step('two fingers on a touch screen zoom', async () => {
    const before = await scale(app);
    const device = await page.context().newCDPSession(page);
    const fingers = (gap) => [0, 1].map((id) => ({ id, x: 500 + id * gap, y: 300 }));
    await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(100) });
    await device.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(200) });
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(async () => before / (await scale(app))).toBeCloseTo(2, 2);
  });
});

test('pcb4', async ({ app, page }) => {
  await openWith(app, 'pcb4');
  await page.keyboard.press('F3');
  expect(await app.state((s) => s.mode)).toBe('Arc');
  await page.keyboard.press('Space');
  await holding(app, ['Control'], () => app.drag(at(500, 500), at(500, 200), MIDDLE));
  await app.click(at(1000, 500));
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Shift+Tab');
  expect(await vias(app)).toEqual([at(500, 500), at(500, 200)]);
  expect(await app.state((s) => s.view.flipX)).toBe(true);
});

test.describe('on a Mac', () => {
  test.use({ userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)' });

  test('German and French layouts', async ({ app, page }) => {
    await openWith(app);
    const device = await page.context().newCDPSession(page);
    const [OPTION, COMMAND, SHIFT] = [1, 4, 8];
    async function strike(key, code, windowsVirtualKeyCode, modifiers = 0) {
      for (const type of ['rawKeyDown', 'keyUp']) {
        await device.send('Input.dispatchKeyEvent', { type, key, code, windowsVirtualKeyCode, modifiers });
      }
    }

    await app.hover(at(500, 500));
    await strike('‚', 'KeyS', 83, OPTION);
    await strike('‚', 'KeyS', 83, OPTION);
    await strike('z', 'KeyY', 90, COMMAND);
    await strike('§', 'Digit3', 51, SHIFT);
    await strike('é', 'Digit2', 50);
    expect((await objects(app, 'via'))[0].drill).toBe(mil(25));
    expect(await app.state((s) => [s.buffer, s.layer])).toEqual([2, 1]);
    await strike(':', 'Period', 190, SHIFT);
    await expect(page.getByRole('combobox', { name: 'Command' })).toBeFocused();
  });
});

test('a keymap of one’s own is checked, shown, remembered and removed', async ({ app, page }) => {
  const mine = '#override\nNone<Key>x: Mode(Via) # Stitch\n"yy": Mode(Arc)\n<Key>j: Mdoe(Line)\nCtrl<Key>w: Quit()\n';
  await openWith(app, undefined, { files: { 'mine.keymap': mine } });
  await app.command('LoadResources(mine.keymap)');
  await expect(page.getByText('mine.keymap:4:9: unknown action Mdoe; did you mean Mode?').first()).toBeVisible();
  await expect(page.getByText('mine.keymap:5:1: the browser keeps Ctrl+W for itself').first()).toBeVisible();

  await page.reload();
  await app.ready();
  await page.keyboard.type('yy');
  expect(await app.state((s) => s.mode)).toBe('Arc');
  await page.keyboard.press('?');
  await page.getByRole('searchbox', { name: 'Search keys and actions' }).fill('stitch');
  await expect(page.getByRole('region', { name: 'Bindings' }).getByRole('definition')).toHaveText(['X']);
  await page.keyboard.press('Escape');

  await app.run('DoWindows(Preferences)');
  await expect(page.getByRole('list', { name: 'Problems in mine.keymap' })).toContainText('Line 4 unknown action Mdoe');
  await page.getByRole('button', { name: 'Remove mine.keymap' }).click();
  await page.getByRole('radio', { name: 'Classic' }).click();
  expect(await app.state((s) => s.profile)).toEqual({ keymap: 'classic', files: [], settings: [] });
});

test('Pcb in the board’s folder loads, and then --resources', async ({ app, page }) => {
  const Pcb =
    'Pcb.lineThickness: 7\nPcb*output.translations: #override \\n\\\n <Key>x: Mode(Via) \\n\\\n <Key>y: Mode(Via)\n';
  const files = { Pcb, 'mine.keymap': '#override\n<Key>y: Mode(Text)\n' };
  await openWith(app, undefined, { files, args: ['--resources', `${app.folder}/mine.keymap`] });
  await expect.poll(() => app.state((s) => s.profile.files.length)).toBe(2);
  await page.keyboard.press('x');
  expect(await app.state((s) => [s.mode, s.pen.thickness])).toEqual(['Via', mil(7)]);
  await page.keyboard.press('y');
  expect(await app.state((s) => s.mode)).toBe('Text');
});
