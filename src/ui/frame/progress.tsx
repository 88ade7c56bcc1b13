import type { ReactNode } from 'react';
import { useRun } from '../app/context.ts';
import { useAnalysis, useAnalyst } from '../app/live.ts';
import { Button } from '../controls/button.tsx';
import { Spinner } from '../controls/layout.tsx';
import { useLongWork } from './long-work.ts';
import styles from './stage.module.css';

/** Names the work that is taking its time, and lets the user stop it. */
export function Progress(): ReactNode {
  const run = useRun();
  const analyst = useAnalyst();
  const stopped = useAnalysis((analysis) => analysis.stage === 'stopped');
  const failure = useAnalysis((analysis) => analysis.failure);
  const work = useLongWork();

  if (work !== undefined) {
    return (
      <div className={styles.pill} role="status">
        <Spinner label={work} />
        <b>{work}…</b>
        <Button variant="quiet" onClick={() => void run('Cancel()')}>
          Cancel
        </Button>
      </div>
    );
  }
  return (
    stopped && (
      <div className={styles.pill} role="status">
        <b>{failure === undefined ? 'Checking is stopped.' : `Checking failed: ${failure}`}</b>
        <Button variant="quiet" onClick={() => analyst.restart()}>
          Check again
        </Button>
      </div>
    )
  );
}
