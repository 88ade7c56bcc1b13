/* global annular */
import { counted, gpuBuffers, run, settled } from '../../bench/browser/counts.js';
import { installProbe } from '../../bench/browser/probe.js';
import { channelsOf } from '../../src/render/colour.ts';
import { DARK } from '../../src/render/palette.ts';
import { at, expect, test } from './fixture.ts';

const SHAPES = `PCB["" 1000mil 600mil]
Grid[25mil 0 0 0]
Groups("1,c:2,s")
Via[700mil 400mil 80mil 60mil 0 40mil "" "octagon"]
Element["hidename" "" "U1" "" 300mil 450mil 0 0 0 100 ""]
(
  Pad[-40mil -40mil 40mil 40mil 40mil 20mil 46mil "1" "1" "square"]
)
Layer(1 "top")
(
  Arc[700mil 150mil 100mil 100mil 30mil 20mil 0 90 ""]
)
Layer(2 "bottom")
(
  Line[100mil 150mil 400mil 150mil 40mil 20mil ""]
  Line[250mil 50mil 250mil 250mil 40mil 20mil ""]
  Polygon("clearpoly")([550mil 300mil] [950mil 300mil] [950mil 550mil] [550mil 550mil])
)`;

const WIRED = `${SHAPES}
Element["" "" "U2" "" 450mil 400mil 0 -100mil 0 100 ""](Pin[0 0 50mil 20mil 56mil 25mil "1" "1" ""])
NetList()(Net("A" "(unknown)")(Connect("U1-1") Connect("U2-1")))`;

const SMALL_EDITS = {
  'a via moved in a pour': 'Crosshair(700,400) MoveObject(+50,+25)',
  'an undo': 'Undo()',
  'a part moved with its rat': 'Crosshair(450,400) MoveObject(+0,+75)',
  'a selection': 'Crosshair(150,150) Select(ToggleObject)',
  'an arc moved': 'Crosshair(629,221) MoveObject(-25,+0)',
  'a marker': 'Mode(Via) Crosshair(200,200) Mode(Notify) Mode(Arrow)',
  'a marker gone': 'Undo()',
};

const OVERLAYS_HIDDEN = 'body * { visibility: hidden !important } #board canvas { visibility: visible !important }';

const manyVias = (count) =>
  [
    'PCB["" 40mm 40mm] Groups("1,c:2,s")',
    ...Array.from(
      { length: count },
      (_, n) => `Via[${1 + (n % 30)}mm ${1 + Math.floor(n / 30)}mm 0.7mm 0.4mm 0 0.3mm "" ""]`,
    ),
  ].join('\n');

const bytesOf = (colour) => channelsOf(colour).map((channel) => Math.round(channel * 255));
const [SHEET, PIN, VIA, HOLE] = [DARK.sheet, DARK.pin, DARK.via, DARK.hole].map(bytesOf);

/** Takes a screenshot, and gives the colour at each of some named points of the board. */
async function coloursAt(app, points) {
  await settled(app.page);
  const pixels = await Promise.all(
    Object.entries(points).map(async ([name, point]) => [name, await app.pixelOf(point)]),
  );
  const png = await app.page.screenshot();
  return app.page.evaluate(
    async ([bytes, places]) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
      context.drawImage(picture, 0, 0);
      const colour = ({ x, y }) => [...context.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data];
      return Object.fromEntries(places.map(([name, place]) => [name, colour(place).slice(0, 3)]));
    },
    [[...png], pixels],
  );
}

async function expectShapes(app) {
  const seen = await coloursAt(app, {
    track: at(150, 150),
    crossing: at(250, 150),
    onArc: at(629, 221),
    pastArc: at(771, 79),
    padCorner: at(362, 490),
    besidePad: at(350, 400),
    octagonCorner: at(738, 415),
    hole: at(700, 400),
    clearance: at(757, 400),
    pour: at(850, 480),
  });
  expect(seen).toMatchObject({ pastArc: SHEET, besidePad: SHEET, octagonCorner: VIA, hole: HOLE, clearance: SHEET });
  expect(seen.crossing).toEqual(seen.track);
  expect(seen.onArc[0]).toBeGreaterThan(200);
  expect(seen.pour[2]).toBeGreaterThan(SHEET[2] + 20);
  expect(seen.track[2]).toBeGreaterThan(seen.pour[2] + 50);
  return seen;
}

test.describe('on a HiDPI screen', () => {
  test.use({ deviceScaleFactor: 2, viewport: { width: 1100, height: 560 } });

  test('shapes are drawn where they are: flipped, magnified, and after the context is lost', async ({ app, page }) => {
    await app.open({ files: { 'shapes.pcb': SHAPES }, board: 'shapes.pcb' });
    await app.run('ToggleView(Markers) Crosshair(0,0)');
    expect((await expectShapes(app)).padCorner).toEqual(PIN);
    await app.run('SwapSides(H) SelectLayer(1)');
    await expectShapes(app);

    await page.evaluate(() => {
      window.loser = document.querySelector('#board canvas').getContext('webgl2').getExtension('WEBGL_lose_context');
      window.loser.loseContext();
    });
    await expect(page.getByText('Waiting for the graphics card')).toBeVisible();
    await app.run('Crosshair(150,150) MoveObject(+0,-50) Crosshair(0,0)');
    await settled(page);
    await page.evaluate(() => window.loser.restoreContext());
    await expect(page.getByText('Waiting for the graphics card')).toBeHidden();
    const moved = await coloursAt(app, { was: at(150, 150), is: at(150, 100), other: at(250, 220) });
    expect(moved).toMatchObject({ was: SHEET, is: moved.other });

    await app.run('Undo() Zoom(Box,149.9,169.9,150.1,170.1)');
    expect(await app.state(({ view }) => view.scale)).toBe(100);
    const edge = await coloursAt(app, { inside: at(150, 169.99), outside: at(150, 170.01) });
    expect(edge).toEqual({ inside: moved.other, outside: SHEET });
  });
});

/** Keeps a screenshot of the board in the page, and gives the most that any channel differs from the one before. */
async function changeOnScreen(app) {
  await settled(app.page);
  const png = await app.page.screenshot({ clip: await app.board.boundingBox(), style: OVERLAYS_HIDDEN });
  return app.page.evaluate(async (text) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    context.drawImage(picture, 0, 0);
    const { data } = context.getImageData(0, 0, picture.width, picture.height);
    const before = window.lastSeen ?? data;
    window.lastSeen = data;
    return data.reduce((most, value, index) => Math.max(most, Math.abs(value - before[index])), 0);
  }, png.toString('base64'));
}

test.describe('at a fractional density', () => {
  test.use({ deviceScaleFactor: 1.25, viewport: { width: 1100, height: 480 } });

  test('an edit redraws a part of the board, and looks as if all had been drawn anew', async ({ app, page }) => {
    await page.addInitScript(installProbe, { trimmed: false });
    await app.open({ files: { 'wired.pcb': WIRED }, board: 'wired.pcb' });
    await run(page, 'Crosshair(0,0)');
    await changeOnScreen(app);

    for (const [name, actions] of Object.entries(SMALL_EDITS)) {
      const mended = await counted(page, () => run(page, `${actions} Crosshair(0,0)`));
      expect(await changeOnScreen(app), `${name} shows`).toBeGreaterThan(20);
      const redrawn = await counted(page, async () => {
        await page.evaluate(() => document.fonts.dispatchEvent(new Event('loadingdone')));
        await settled(page);
      });
      // Washes are blended four at a time, so one more of them may round the others differently.
      expect(await changeOnScreen(app), `${name} leaves no trace`).toBeLessThanOrEqual(2);
      expect([mended.wholeClears, redrawn.wholeClears], `${name} is a patch`).toEqual([0, 1]);
    }
  });
});

test('the canvas does only the work that it must', async ({ app, page }) => {
  await page.addInitScript(installProbe, { trimmed: true });
  await app.open({ files: { 'few.pcb': manyVias(2), 'many.pcb': manyVias(900) } });
  await settled(page);

  await test.step('a pan or zoom uploads nothing', async () => {
    const { uploads, draws } = await counted(page, async () => {
      for (const action of ['Scroll(300,0,pixel)', 'Zoom(-4)', 'Scroll(-1,0,page)', 'Zoom()']) await run(page, action);
    });
    expect([uploads, draws > 0]).toEqual([0, true]);
  });

  await test.step('an idle editor draws nothing', async () => {
    const tenFrames = async () => {
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    };
    expect(await counted(page, () => page.evaluate(tenFrames))).toMatchObject({ draws: 0, animationFrames: 10 });
  });

  await test.step('the pointer re-renders the status line alone, and does not redraw the board', async () => {
    await app.hover(at(50, 50));
    await settled(page);
    const { rendered, draws } = await counted(page, async () => {
      await app.hover(at(2500, 50));
      await settled(page);
    });
    expect(rendered).toEqual(['Status']);
    expect(draws).toBeLessThan(10);
  });

  await test.step('draw calls do not grow with objects, and closed boards leave no buffers', async () => {
    await page.mouse.move(0, 0);
    const visit = async (file) => {
      await run(page, `LoadFrom(Layout,${file}) ToggleView(Markers)`);
      const { draws } = await counted(page, () => run(page, 'Scroll(1,0,pixel)'));
      return { draws, buffers: await gpuBuffers(page) };
    };
    const few = await visit('few.pcb');
    expect((await visit('many.pcb')).draws).toBe(few.draws);
    expect(await visit('few.pcb')).toEqual(few);
  });
});

test('the board is on screen while the worker is still silent', async ({ app, page }) => {
  await page.addInitScript(() => (Worker.prototype.postMessage = () => undefined));
  await app.open();
  await expect(page.locator('#board canvas[data-drawn]')).toBeVisible();
  expect(await page.evaluate(() => annular.analysis.state.stage)).toBe('pours');
});

test('a context that never comes back is replaced', async ({ app, page }) => {
  await app.open({ files: { 'shapes.pcb': SHAPES }, board: 'shapes.pcb' });
  await run(page, 'ToggleView(Markers)');
  const lost = await page.locator('#board canvas').first().elementHandle();
  await lost.evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await page.waitForFunction((canvas) => !canvas.isConnected, lost);
  await expectShapes(app);
});

test('a browser without WebGL is told so, and can still check the board', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await app.open();
  await expect(page.getByRole('alert').filter({ hasText: 'needs WebGL 2' })).toBeVisible();
  expect(await app.analysis(({ findings }) => findings.rats.length)).toBe(6);
});
