import type { ReactNode } from 'react';
import { hintOf } from '../../editor/modes/all.ts';
import { type EditorState, isUnsaved } from '../../editor/state.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { useAnalysis } from '../app/live.ts';
import { Button } from '../controls/button.tsx';
import { KeyHint } from '../controls/key-cap.tsx';
import { isRouted, useProblems } from './problem-count.ts';
import styles from './stage.module.css';

interface NextStep {
  readonly text: string;
  readonly label: string;
  readonly action: string;
}

const isIdle = ({ mode, gesture, selection }: EditorState): boolean =>
  (mode === 'Arrow' || mode === 'None') && !gesture && !selection.size;

const isBetweenTracks = ({ mode, gesture }: EditorState): boolean => mode === 'Line' && !gesture;

/** Whoever has selected or changed something needs no more telling how, and would rather see the board. */
const knowsTheArrow = ({ mode, history }: EditorState): boolean => mode === 'Arrow' && history.past !== undefined;

/** What the board needs next, for a user who is not in the middle of anything. */
function useNextStep(): NextStep | undefined {
  const idle = useEditorState(isIdle);
  const betweenTracks = useEditorState(isBetweenTracks);
  const empty = useEditorState(({ board }) => !board.pages.length);
  const hasNetlist = useEditorState(({ board }) => board.netlist.length > 0);
  const unsaved = useEditorState(isUnsaved);
  const rats = useAnalysis((analysis) => analysis.findings.rats.length);
  const routed = useAnalysis(isRouted);
  const { errors } = useProblems();

  if (idle && empty) return { text: 'The board is empty.', label: 'Place a part', action: 'DoWindows(Library)' };
  if (idle && rats) {
    const text = `${rats} ${rats === 1 ? 'connection is' : 'connections are'} still to be routed.`;
    return { text, label: 'Draw tracks', action: 'Mode(Line)' };
  }
  if (!betweenTracks || !hasNetlist || !routed) return undefined;
  if (errors)
    return { text: 'All is routed, but not all is well.', label: 'See the problems', action: 'DoWindows(Problems)' };
  return unsaved ? { text: 'All is routed, and no rule is broken.', label: 'Save', action: 'Save(Layout)' } : undefined;
}

/** One line on what a click would do now, or on what to do next. */
export function Hint(): ReactNode {
  const run = useRun();
  const hint = useEditorState(hintOf);
  const next = useNextStep();
  const known = useEditorState(knowsTheArrow);
  if (known && !next) return undefined;
  return (
    <div className={styles.pill} role="note" aria-label="Hint">
      {next?.text ?? hint}
      {next && (
        <Button variant="quiet" onClick={() => void run(next.action)}>
          {next.label}
          <KeyHint action={next.action} />
        </Button>
      )}
    </div>
  );
}
