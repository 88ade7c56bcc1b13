import { type ReactNode, useEffect, useState } from 'react';
import { useEditorState, useRun } from '../app/context.ts';
import { useAnalysis, useAnalyst } from '../app/live.ts';
import { useStore } from '../app/store.ts';
import { Button } from '../controls/button.tsx';
import { Spinner } from '../controls/layout.tsx';
import { waitingForUser } from '../host/waiting.ts';
import styles from './stage.module.css';

/** Work that is over sooner than this would only make the notice flicker. */
const PATIENCE = 600;

const STAGES = {
  pours: 'Cutting pours (1 of 3)',
  nets: 'Tracing nets (2 of 3)',
  rules: 'Checking rules (3 of 3)',
};

function useHasLasted(working: boolean): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!working) return undefined;
    const timer = setTimeout(() => setLasted(true), PATIENCE);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [working]);
  return lasted;
}

/** Names the work that is taking its time, and lets the user stop it. */
export function Progress(): ReactNode {
  const run = useRun();
  const analyst = useAnalyst();
  const stage = useAnalysis((analysis) => analysis.stage);
  const failure = useAnalysis((analysis) => analysis.failure);
  const busy = useEditorState((state) => state.busy);
  const action = useStore(waitingForUser) ? undefined : busy;
  const checking = stage === 'done' || stage === 'stopped' ? undefined : STAGES[stage];
  const work = checking ?? (action && `Running ${action}`);
  const lasted = useHasLasted(work !== undefined);

  if (stage === 'stopped' && !lasted) {
    return (
      <div className={styles.pill} role="status">
        <b>{failure === undefined ? 'Checking is stopped.' : `Checking failed: ${failure}`}</b>
        <Button variant="quiet" onClick={() => analyst.restart()}>
          Check again
        </Button>
      </div>
    );
  }
  if (!lasted || work === undefined) return undefined;

  function cancel(): void {
    if (action) void run('Cancel()');
    if (checking) analyst.stop();
  }

  return (
    <div className={styles.pill} role="status">
      <Spinner label={work} />
      <b>{work}…</b>
      <Button variant="quiet" onClick={cancel}>
        Cancel
      </Button>
    </div>
  );
}
