import { CircleCheck, Settings2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Board } from '../../board/board.ts';
import type { Id } from '../../board/objects.ts';
import { elementNamed, objectsByIds } from '../../board/store.ts';
import { boxOfObjects } from '../../editor/extent.ts';
import { type Box, boxAround, boxOfPoints, isEmptyBox } from '../../geometry/box.ts';
import { counted } from '../../language/counted.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { useAnalysis, useAnalyst } from '../app/live.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { classes } from '../controls/classes.ts';
import { EmptyState, Notice, Spinner } from '../controls/layout.tsx';
import { pointOut } from './commands.ts';
import styles from './lists.module.css';
import { ProblemCells } from './problem-cells.tsx';
import { type ProblemGroup, problemGroups, type ProblemRow, problemRows } from './problem-rows.ts';
import { TreeList } from './tree-list.tsx';
import { grouped } from './wording.ts';

/** The objects to select for a row, and the place to zoom to when that is not all of them. */
function subjectOf(board: Board, row: Exclude<ProblemRow, ProblemGroup>): { ids: readonly Id[]; place?: Box } {
  switch (row.kind) {
    case 'violation':
      return { ids: row.violation.objects, place: boxAround(row.violation.at, 0) };
    case 'short':
      return { ids: [row.short.culprit], place: boxAround(row.short.at, 0) };
    case 'step':
      return { ids: [row.object] };
    case 'rat':
      return { ids: row.rat.objects, place: boxOfPoints([row.rat.from, row.rat.to]) };
    case 'missing': {
      const part = elementNamed(board, row.missing.pin.replace(/-[^-]*$/, ''));
      return { ids: part ? [part.id] : [] };
    }
  }
}

function summaryOf(groups: readonly ProblemGroup[]): string {
  const total = (severity: ProblemGroup['severity']): number =>
    groups.reduce((sum, group) => sum + (group.severity === severity ? group.problems.length : 0), 0);
  const [errors, warnings, unrouted] = [total('error'), total('warning'), total('unrouted')];
  const parts = [
    errors ? counted(errors, 'error') : 'No errors',
    warnings && counted(warnings, 'warning'),
    unrouted && `${grouped(unrouted)} unrouted`,
  ];
  return parts.filter(Boolean).join(', ');
}

function StoppedNotice(): ReactNode {
  const analyst = useAnalyst();
  const failure = useAnalysis((state) => state.failure);
  return (
    <Notice tone="warning">
      <p>{failure ? `Checking failed: ${failure}` : 'Checking was stopped.'} This list may be out of date.</p>
      <Button className={styles.again} onClick={() => analyst.restart()}>
        Check again
      </Button>
    </Notice>
  );
}

export default function ProblemsPanel(): ReactNode {
  const run = useRun();
  const board = useEditorState((state) => state.board);
  const unit = useEditorState((state) => state.unit);
  const findings = useAnalysis((state) => state.findings);
  const stage = useAnalysis(({ stage }) => (stage === 'done' || stage === 'stopped' ? stage : 'working'));
  const [folds, setFolds] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [chosen, setChosen] = useState<string>();
  const groups = useMemo(() => problemGroups(findings), [findings]);
  const rows = useMemo(() => problemRows(groups, folds), [groups, folds]);

  const toggle = (row: ProblemRow): void => setFolds(new Map(folds).set(row.key, !row.expanded));

  function activate(row: ProblemRow): void {
    if (row.kind === 'group') return toggle(row);
    const { ids, place } = subjectOf(board, row);
    const objects = objectsByIds(board, ids);
    const box = place ?? boxOfObjects(board, objects);
    setChosen(row.key);
    if (!isEmptyBox(box)) void run(pointOut(board, objects, box));
  }

  // Until a check has finished, an empty list says nothing about the board.
  const summary = groups.length || stage === 'done' ? summaryOf(groups) : stage === 'working' && 'Checking…';
  return (
    <>
      <div className={styles.head}>
        <div className={styles.line}>
          <span className={classes(styles.text, styles.muted)}>{summary}</span>
          {stage === 'working' && <Spinner label="Checking" />}
          <IconButton icon={Settings2} size="small" label="Set up design rules" action="DoWindows(Rules)" />
        </div>
        {stage === 'stopped' && <StoppedNotice />}
      </div>
      {rows.length > 0 && (
        <TreeList
          label="Problems"
          rows={rows}
          selected={chosen}
          renderRow={(row) => <ProblemCells board={board} row={row} unit={unit} />}
          onActivate={activate}
          onToggle={toggle}
        />
      )}
      {!rows.length && stage === 'done' && (
        <EmptyState
          icon={CircleCheck}
          title="No problems"
          text={
            board.netlist.length
              ? 'Every net is routed, and the design rules hold.'
              : 'The design rules hold. With no netlist, shorts and missing connections cannot be found.'
          }
        />
      )}
    </>
  );
}
