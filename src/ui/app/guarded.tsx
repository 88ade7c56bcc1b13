import { Bug } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { ActionButton, Button } from '../controls/button.tsx';
import { EmptyState } from '../controls/layout.tsx';
import { ErrorBoundary } from './error-boundary.tsx';
import { describeFailure } from './reporting.ts';

interface GuardedProps {
  /** What this part is called, as the subject of a sentence. */
  readonly name: string;
  readonly children: ReactNode;
}

/** A part of the page that may load late or fail by itself. */
export function Guarded({ name, children }: GuardedProps): ReactNode {
  return (
    <ErrorBoundary
      fallback={(error, retry) => (
        <EmptyState icon={Bug} title={`${name} stopped working`} text={describeFailure(error)}>
          <Button onClick={retry}>Try again</Button>
          <ActionButton action="Download()" hint="The board itself is unharmed">
            Download the board
          </ActionButton>
        </EmptyState>
      )}
    >
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}
