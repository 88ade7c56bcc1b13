import { type ReactNode, useLayoutEffect, useSyncExternalStore } from 'react';
import type { Theme } from '../../render/palette.ts';
import { ThemeContext } from './theme.ts';

const PREFERS_LIGHT = matchMedia('(prefers-color-scheme: light)');

function followSystem(listener: () => void): () => void {
  PREFERS_LIGHT.addEventListener('change', listener);
  return () => PREFERS_LIGHT.removeEventListener('change', listener);
}

interface ThemedProps {
  readonly chosen: Theme | 'system';
  readonly children: ReactNode;
}

/** Gives the whole page its colours. Until then it has the browser's own, so that neither theme starts with a flash. */
export function Themed({ chosen, children }: ThemedProps): ReactNode {
  const system = useSyncExternalStore<Theme>(followSystem, () => (PREFERS_LIGHT.matches ? 'light' : 'dark'));
  const theme = chosen === 'system' ? system : chosen;
  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);
  return <ThemeContext value={theme}>{children}</ThemeContext>;
}
