/* global annular, probe */

/** Waits until actions and the analysis have ended, and the canvas shows the result. */
export function settled(page) {
  return page.evaluate(async () => {
    const { editor, analysis } = annular;
    await new Promise((resolve) => editor.inTurn(resolve));
    while (analysis.state.stage !== 'done' || !document.querySelector('canvas[data-drawn]')) {
      if (analysis.state.stage === 'stopped') throw new Error(`the analysis stopped: ${analysis.state.failure}`);
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  });
}

export async function run(page, actions) {
  await page.evaluate((text) => annular.editor.run(text), actions);
  await settled(page);
}

/** What the probe counts while some work is done. */
export async function counted(page, work) {
  await page.evaluate(
    () => void Object.assign(probe, { uploads: 0, draws: 0, wholeClears: 0, animationFrames: 0, rendered: new Set() }),
  );
  await work();
  return page.evaluate(() => {
    const { uploads, draws, wholeClears, animationFrames, rendered } = probe;
    probe.rendered = undefined;
    return { uploads, draws, wholeClears, animationFrames, rendered: [...rendered].sort() };
  });
}

export const gpuBuffers = (page) => page.evaluate(() => probe.buffers());
