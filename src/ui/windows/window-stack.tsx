import { type ReactNode, Suspense } from 'react';
import { useEditor } from '../app/context.ts';
import { ErrorBoundary } from '../app/error-boundary.tsx';
import { reportFailure } from '../app/reporting.ts';
import { useStore } from '../app/store.ts';
import { openWindows } from './open-windows.ts';

export function WindowStack(): ReactNode {
  const editor = useEditor();
  return useStore(openWindows).map(({ id, content, dismiss }) => (
    <ErrorBoundary
      key={id}
      onError={(error) => {
        reportFailure(editor, error);
        dismiss();
      }}
    >
      <Suspense>{content}</Suspense>
    </ErrorBoundary>
  ));
}
