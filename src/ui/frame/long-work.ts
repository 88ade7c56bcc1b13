import { useEffect, useState } from 'react';
import type { Editor } from '../../editor/editor.ts';
import type { Analysis } from '../../render/analysis.ts';
import { useEditor } from '../app/context.ts';
import { useAnalyst } from '../app/live.ts';
import { waitingForUser } from '../host/waiting.ts';

/** Work that is over sooner than this, in milliseconds, would only make a notice flicker. */
const PATIENCE = 500;

const STAGES = {
  pours: 'Cutting pours (1 of 3)',
  nets: 'Tracing nets (2 of 3)',
  rules: 'Checking rules (3 of 3)',
};

function workOf({ state }: Editor, { state: { stage } }: Analysis): string | undefined {
  if (stage !== 'done' && stage !== 'stopped') return STAGES[stage];
  return state.busy === undefined || waitingForUser.get() ? undefined : `Running ${state.busy}`;
}

/** Names what the editor is working on, once that has taken a while. Quick work renders nothing again. */
export function useLongWork(): string | undefined {
  const editor = useEditor();
  const analysis = useAnalyst();
  const [work, setWork] = useState<string>();

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let shown = false;

    function show(): void {
      const now = workOf(editor, analysis);
      shown = now !== undefined;
      setWork(now);
    }

    function notice(): void {
      if (shown) show();
      if (workOf(editor, analysis) !== undefined) return void (timer ??= setTimeout(show, PATIENCE));
      clearTimeout(timer);
      timer = undefined;
    }

    notice();
    const stops = [editor, analysis, waitingForUser].map((source) => source.subscribe(notice));
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  }, [editor, analysis]);
  return work;
}
