import { Power } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { type ReactNode, useEffect, useLayoutEffect, useSyncExternalStore } from 'react';
import { isUnsaved } from '../../editor/state.ts';
import type { Theme } from '../../render/palette.ts';
import type { LiveAnalysis } from '../analysis/live-analysis.ts';
import { Button } from '../controls/button.tsx';
import { EmptyState } from '../controls/layout.tsx';
import { Frame } from '../frame/frame.tsx';
import { ThemeContext } from '../theme/theme.ts';
import { EditorContext, useEditorState } from './context.ts';
import { Guarded } from './guarded.tsx';
import { AnalysisContext } from './live.ts';
import { type Session, SessionContext } from './session.ts';

const PREFERS_LIGHT = matchMedia('(prefers-color-scheme: light)');

function followSystemTheme(listener: () => void): () => void {
  PREFERS_LIGHT.addEventListener('change', listener);
  return () => PREFERS_LIGHT.removeEventListener('change', listener);
}

function Themed({ children }: { readonly children: ReactNode }): ReactNode {
  const chosen = useEditorState((state) => state.resources.theme);
  const system = useSyncExternalStore<Theme>(followSystemTheme, () => (PREFERS_LIGHT.matches ? 'light' : 'dark'));
  const theme = chosen === 'system' ? system : chosen;
  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);
  return <ThemeContext value={theme}>{children}</ThemeContext>;
}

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

export function App({ session, analysis }: { readonly session: Session; readonly analysis: LiveAnalysis }): ReactNode {
  return (
    <SessionContext value={session}>
      <EditorContext value={session.editor}>
        <AnalysisContext value={analysis}>
          <Tooltip.Provider delayDuration={450}>
            <Themed>
              <UnloadWarning />
              <Guarded name="Annular">
                <Frame />
              </Guarded>
            </Themed>
          </Tooltip.Provider>
        </AnalysisContext>
      </EditorContext>
    </SessionContext>
  );
}

/** All that is on the page when there is no editor. */
export function Closed({ title, text }: { readonly title: string; readonly text: string }): ReactNode {
  return (
    <EmptyState icon={Power} title={title} text={text}>
      <Button onClick={() => location.reload()}>Start again</Button>
    </EmptyState>
  );
}
