/* global annular, probe */
import { counted, gpuBuffers, run, settled } from './counts.js';
import { taskTimes } from './task-times.js';

const STEPS = 20;

/** Milliseconds within which unsaved work is sure to have been kept. */
const KEPT_WITHIN = 6000;

function summary({ steps, longest }) {
  const sorted = steps.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(1);
  return `${at(0.5)} / ${at(0.95)} / ${longest.toFixed(0)}`;
}

/** The via nearest to the middle of the view, as the arguments of an action. */
export function middleVia(page) {
  return page.evaluate(() => {
    const { board, view } = annular.editor.state;
    const away = ({ at }) => Math.hypot(at.x - view.centre.x, at.y - view.centre.y);
    const vias = board.pages.flat().filter((object) => object?.kind === 'via');
    if (!vias.length) throw new Error('the board has no via to move');
    const { at } = vias.reduce((best, via) => (away(via) < away(best) ? via : best));
    return `${at.x},${at.y},nm`;
  });
}

/** Opens a file, and notes when the board first shows and when each stage of the analysis ends. */
function openTimed(page, file) {
  return page.evaluate(async (name) => {
    const { editor, analysis } = annular;
    const started = performance.now();
    const times = {};
    const note = (event) => (times[event] ??= (performance.now() - started) / 1000);
    await editor.run(`LoadFrom(Layout,"${name}")`);
    const stop = analysis.subscribe(() => note(analysis.state.stage));
    for (const { draws } = probe; probe.draws === draws;) await new Promise((resolve) => setTimeout(resolve));
    note('drawn');
    while (!times.done && !times.stopped) await new Promise((resolve) => setTimeout(resolve, 25));
    stop();
    return times;
  }, file);
}

export async function measureOpening(page, file) {
  let times;
  const { longest } = await taskTimes(page, 1, async () => {
    times = await openTimed(page, file);
    await settled(page);
  });
  const { count, bytes } = await gpuBuffers(page);
  const seconds = [times.drawn, times.nets, times.rules, times.done].map((time) => time.toFixed(1));
  return {
    'Seconds until the board / pours / rats / violations show': seconds.join(' / '),
    'Longest task while opening, ms': longest.toFixed(0),
    'GPU buffers': `${count}, ${(bytes / 1e6).toFixed(1)} MB`,
  };
}

export async function measureViewing(page) {
  const box = await page.locator('#board').boundingBox();
  const pan = (step) => run(page, `Scroll(${step % 2 ? -20 : 20},0,pixel)`);
  const point = async (step) => {
    await page.mouse.move(box.x + box.width * (0.4 + step / 100), box.y + box.height * (0.4 + step / 150));
    await settled(page);
  };

  const times = {};
  const frame = await counted(page, () => pan(0));
  const moving = await counted(page, async () => {
    times.whole = await taskTimes(page, STEPS, pan);
    while (await page.evaluate(() => annular.editor.state.view.scale > 30_000)) await run(page, 'Zoom(-1.25)');
    times.close = await taskTimes(page, STEPS, pan);
    await run(page, 'Zoom()');
  });
  const idle = await counted(page, () => page.waitForTimeout(2000));
  const pointing = await counted(page, async () => (times.pointer = await taskTimes(page, STEPS, point)));
  await page.mouse.move(0, 0);
  return {
    'Buffer uploads while panning and zooming': moving.uploads,
    'Draw calls for the whole board': frame.draws,
    'Draw calls / animation frames in 2 idle seconds': `${idle.draws} / ${idle.animationFrames}`,
    'Re-rendered by the pointer': pointing.rendered.join(', '),
    'Do nothing: the cost of measuring': summary(await taskTimes(page, STEPS, () => settled(page))),
    'Pan, whole board': summary(times.whole),
    'Pan, with pad captions': summary(times.close),
    'Move the pointer': summary(times.pointer),
  };
}

export async function measureEditing(page) {
  const via = await middleVia(page);
  const undone = (edit) => taskTimes(page, STEPS, (step) => run(page, step % 2 ? 'Undo()' : edit));
  const track = `Mode(Line) Crosshair(${via}) Mode(Notify) Cursor(Warp,100,0,mil) Mode(Notify) Mode(Cancel)`;
  const times = { via: await undone(`Crosshair(${via}) MoveObject(+5,+5,mil)`), track: await undone(track) };
  await run(page, 'Mode(Arrow)');
  const keeping = await taskTimes(page, 1, async () => {
    await run(page, `Crosshair(${via}) MoveObject(+5,+5,mil)`);
    await page.waitForTimeout(KEPT_WITHIN);
  });
  await run(page, 'Undo()');
  return {
    'Move a via, or undo that': summary(times.via),
    'Add a track, or undo that': summary(times.track),
    'Longest task of an edit and its recovery copy, ms': keeping.longest.toFixed(0),
  };
}
