const STEP_MARK = 'bench step';
const CATEGORIES = ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'];

/**
 * Takes some steps under Chromium's tracer. Gives the main thread's CPU time for each step and for the longest
 * task, in milliseconds. Unlike the clock, CPU time is not stretched by whatever else the machine is doing.
 */
export async function taskTimes(page, count, step) {
  const browser = page.context().browser();
  const mark = () => page.evaluate((name) => void performance.mark(name), STEP_MARK);
  await browser.startTracing(page, { categories: CATEGORIES });
  for (let index = 0; index < count; index++) {
    await mark();
    await step(index);
  }
  await mark();
  const { traceEvents } = JSON.parse(await browser.stopTracing());

  const marks = traceEvents.filter(({ name }) => name === STEP_MARK).sort((a, b) => a.ts - b.ts);
  const [{ pid, tid }] = marks;
  const tasks = traceEvents.filter((event) => event.pid === pid && event.tid === tid && event.name === 'RunTask');
  const steps = marks.slice(1).map((end, index) => {
    const within = tasks.filter(({ ts }) => ts >= marks[index].ts && ts < end.ts);
    return within.map(({ tdur = 0 }) => tdur / 1000);
  });
  return {
    steps: steps.map((times) => times.reduce((sum, time) => sum + time, 0)),
    longest: steps.flat().reduce((longest, time) => Math.max(longest, time), 0),
  };
}
