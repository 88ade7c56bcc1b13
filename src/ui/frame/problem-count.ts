import { useMemo } from 'react';
import type { AnalysisState } from '../../render/analysis.ts';
import { useAnalysis } from '../app/live.ts';

export const isRouted = ({ findings, stage }: AnalysisState): boolean => !findings.rats.length && stage === 'done';

/** Shorts and missing pins count as errors. */
export function useProblems(): { errors: number; warnings: number } {
  const { shorts, missing, violations } = useAnalysis((analysis) => analysis.findings);
  const warnings = useMemo(() => violations.filter(({ severity }) => severity === 'warning').length, [violations]);
  return { errors: shorts.length + missing.length + violations.length - warnings, warnings };
}
