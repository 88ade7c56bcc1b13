import { SLICE } from '../editor/slices.ts';

/** Work that pauses now and then, so that whoever drives it can keep the page alive. */
export type Work<Result = void> = Generator<void, Result>;

export interface FrameLoop {
  /** Asks for one more frame. */
  request(): void;
  stop(): void;
}

/** Starts a frame's work only when asked, and spreads it over several animation frames if it is long. */
export function frameLoop(startFrame: () => Work, onIdle: (idle: boolean) => void): FrameLoop {
  let work: Work | undefined;
  let wanted = false;
  let handle: number | undefined;

  function tick(): void {
    handle = undefined;
    const deadline = performance.now() + SLICE;
    if (!work) wanted = false;
    const current = work ?? startFrame();
    work = undefined;
    while (!work && !current.next().done) if (performance.now() > deadline) work = current;
    if (work || wanted) handle ??= requestAnimationFrame(tick);
    else onIdle(true);
  }

  return {
    request() {
      wanted = true;
      onIdle(false);
      handle ??= requestAnimationFrame(tick);
    },
    stop() {
      if (handle !== undefined) cancelAnimationFrame(handle);
    },
  };
}
