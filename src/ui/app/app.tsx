import { Power } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { type ReactNode, useEffect } from 'react';
import { isUnsaved } from '../../editor/state.ts';
import type { LiveAnalysis } from '../analysis/live-analysis.ts';
import { Button } from '../controls/button.tsx';
import { EmptyState } from '../controls/layout.tsx';
import { Frame } from '../frame/frame.tsx';
import { Themed } from '../theme/themed.tsx';
import { EditorContext, useEditorState } from './context.ts';
import { Guarded } from './guarded.tsx';
import { AnalysisContext } from './live.ts';
import { type Session, SessionContext } from './session.ts';

function UnloadWarning(): ReactNode {
  const unsaved = useEditorState(isUnsaved);
  useEffect(() => {
    if (!unsaved) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [unsaved]);
  return undefined;
}

function Page(): ReactNode {
  return (
    <Themed chosen={useEditorState((state) => state.resources.theme)}>
      <UnloadWarning />
      <Guarded name="Annular">
        <Frame />
      </Guarded>
    </Themed>
  );
}

export function App({ session, analysis }: { readonly session: Session; readonly analysis: LiveAnalysis }): ReactNode {
  return (
    <SessionContext value={session}>
      <EditorContext value={session.editor}>
        <AnalysisContext value={analysis}>
          <Tooltip.Provider delayDuration={450}>
            <Page />
          </Tooltip.Provider>
        </AnalysisContext>
      </EditorContext>
    </SessionContext>
  );
}

/** All that is on the page when there is no editor. */
export function Closed({ title, text }: { readonly title: string; readonly text: string }): ReactNode {
  return (
    <Themed chosen="system">
      <EmptyState icon={Power} title={title} text={text}>
        <Button onClick={() => location.reload()}>Start again</Button>
      </EmptyState>
    </Themed>
  );
}
