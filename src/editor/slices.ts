import { cancellable } from './dispatch/execute.ts';

/** Milliseconds of work after which the page gets a turn. */
export const SLICE = 16;

/** Unlike a timer, this is not slowed in a tab that is out of sight. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** Takes steps to their end. If that is long, it is spread over several tasks, and can be cancelled between them. */
export async function inSlices<Result>(steps: Generator<void, Result>, signal: AbortSignal): Promise<Result> {
  for (let deadline = performance.now() + SLICE; ;) {
    const step = steps.next();
    if (performance.now() > deadline) {
      await cancellable(nextTask(), signal);
      deadline = performance.now() + SLICE;
    }
    if (step.done) return step.value;
  }
}
