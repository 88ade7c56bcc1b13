/* global annular */
import { expect } from '@playwright/test';
import { toScreen } from '../../src/editor/view.ts';
import { mil } from '../../src/geometry/length.ts';

/** A place on the board, given in mil. */
export const at = (x, y) => ({ x: mil(x), y: mil(y) });

/** Works one tab as a user would. Points are on the board, in nanometres. */
export function driverFor(page) {
  const board = page.locator('#board');

  // Selectors run in the page, so they can use nothing from around them, and must return plain data.
  const state = (selector) => page.evaluate(`(${selector})(annular.editor.state)`);
  const idle = () => page.evaluate(() => new Promise((resolve) => annular.editor.inTurn(resolve)));

  async function pixelOf(point) {
    const box = await board.boundingBox();
    const { x, y } = toScreen(await state((now) => now.view), point);
    return { x: box.x + x, y: box.y + y };
  }

  async function hover(point, options) {
    const { x, y } = await pixelOf(point);
    await page.mouse.move(x, y, options);
  }

  return {
    page,
    board,
    state,
    pixelOf,
    hover,
    /** Waits until no action is running. One that has asked a question runs until it is answered. */
    idle,
    toasts: page.getByRole('status', { name: 'Messages' }),
    statusLine: page.getByRole('contentinfo', { name: 'Status' }),

    /** Waits for the editor, and for its view to have taken the canvas's size. */
    async ready() {
      await expect
        .poll(() =>
          page.evaluate(() => {
            const box = document.getElementById('board')?.getBoundingClientRect();
            return Boolean(box && window.annular) && Math.abs(annular.editor.state.view.width - box.width) < 1;
          }),
        )
        .toBe(true);
    },

    /** Waits until pours, rats and rules are up to date, and then selects from them. */
    async analysis(selector) {
      await idle();
      await expect.poll(() => page.evaluate(() => annular.analysis.state.stage), { timeout: 60_000 }).toBe('done');
      return page.evaluate(`(${selector})(annular.analysis.state)`);
    },

    /** Waits until the canvas shows the board as it is now. */
    drawn: () => expect(board.locator('canvas[data-drawn]')).toBeAttached(),

    /** Types on the `:` line. It does not wait for the actions to end, since they may ask something. */
    async command(text) {
      await board.press(':');
      await expect(page.locator('input:focus')).toBeVisible();
      await page.keyboard.insertText(text);
      await page.keyboard.press('Enter');
    },

    /** Runs actions to their end without the keyboard, to set a test up. */
    run: (text) => page.evaluate((actions) => annular.editor.run(actions), text),

    async click(point, options) {
      await hover(point);
      await page.mouse.down(options);
      await page.mouse.up(options);
    },

    async drag(from, to, options) {
      await hover(from);
      await page.mouse.down(options);
      await hover(to, { steps: 3 });
      await page.mouse.up(options);
    },

    /** Drops files on the window, given as name and text. */
    drop: (files) =>
      page.evaluate((entries) => {
        const dataTransfer = new DataTransfer();
        for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      }, Object.entries(files)),

    /** Goes down the menu bar: `menu('View', 'Units', 'Mil')`. */
    async menu(...labels) {
      for (const label of labels) {
        await page.locator('[role^=menuitem]').getByText(label, { exact: true }).last().click();
      }
    },
  };
}
