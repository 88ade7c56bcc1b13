import { createContext, useContext, useSyncExternalStore } from 'react';
import type { AnalysisState } from '../../render/analysis.ts';
import type { LiveAnalysis } from '../analysis/live-analysis.ts';

export const AnalysisContext = createContext<LiveAnalysis | undefined>(undefined);

/** For asking about the copper in handlers and effects. */
export function useAnalyst(): LiveAnalysis {
  const analysis = useContext(AnalysisContext);
  if (!analysis) throw new Error('this component must be inside an AnalysisContext');
  return analysis;
}

/** Follows the rats, nets and violations of the open board. The selector returns a part of them, or a primitive. */
export function useAnalysis<Value>(selector: (state: AnalysisState) => Value): Value {
  const analysis = useAnalyst();
  return useSyncExternalStore(analysis.subscribe, () => selector(analysis.state));
}
