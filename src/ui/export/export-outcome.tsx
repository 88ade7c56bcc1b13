import type { ReactNode } from 'react';
import { useRun } from '../app/context.ts';
import { useAnalysis } from '../app/live.ts';
import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/layout.tsx';
import styles from './export.module.css';
import type { Exporting } from './use-export.ts';

function Sentences({ of }: { readonly of: readonly string[] }): ReactNode {
  return (
    <ul className={styles.sentences}>
      {of.map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
    </ul>
  );
}

interface ExportOutcomeProps {
  readonly exporting: Exporting;
  readonly closeDialog: () => void;
}

/** How an export is going or how it ended, with what can be done about it. */
export function ExportOutcome({ exporting, closeDialog }: ExportOutcomeProps): ReactNode {
  const { status, start, cancel } = exporting;
  const run = useRun();
  // Faults of the layers and the outline are not in that panel.
  const hasProblems = useAnalysis(({ findings }) => Object.values(findings).some((list) => list.length > 0));

  function showProblems(): void {
    closeDialog();
    void run('DoWindows(Problems)');
  }

  switch (status.kind) {
    case 'idle':
      return undefined;
    case 'working':
      return (
        <div className={styles.working}>
          <span>{status.step}…</span>
          <progress aria-label="Export" value={status.share} />
          <Button onClick={cancel}>Stop</Button>
        </div>
      );
    case 'held':
      return (
        <Notice tone="warning">
          <strong>Look at these before you order</strong>
          <Sentences of={status.faults} />
          <div className={styles.buttons}>
            {hasProblems && <Button onClick={showProblems}>Show problems</Button>}
            <Button onClick={() => start({ ...status.request, despiteFaults: true })}>Export anyway</Button>
          </div>
        </Notice>
      );
    case 'done':
      return (
        <Notice tone={status.warnings.length ? 'warning' : 'success'}>
          {status.summary}
          {status.warnings.length > 0 && <Sentences of={status.warnings} />}
        </Notice>
      );
    case 'failed':
      return <Notice tone="danger">{status.message}</Notice>;
  }
}
