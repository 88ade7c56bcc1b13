import { CircleX, Spline, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Board } from '../../board/board.ts';
import type { Id } from '../../board/objects.ts';
import { objectsByIds } from '../../board/store.ts';
import { describeObject } from '../../copper/describe.ts';
import { formatFigures, formatPlace } from '../../copper/report.ts';
import type { DisplayUnit } from '../../geometry/length.ts';
import { capitalised } from '../../language/capitalised.ts';
import { classes } from '../controls/classes.ts';
import { Badge } from '../controls/layout.tsx';
import styles from './lists.module.css';
import type { Problem, ProblemRow } from './problem-rows.ts';
import { grouped } from './wording.ts';

const ICONS = { error: CircleX, warning: TriangleAlert, unrouted: Spline };

function names(board: Board, ids: readonly Id[]): string[] {
  return objectsByIds(board, ids).map((object) => describeObject(board, object));
}

/** What it is about, and then the detail. */
function linesOf(board: Board, problem: Problem, unit: DisplayUnit): [string, string] {
  switch (problem.kind) {
    case 'short':
      return [problem.short.nets.join(' to '), `Likely by the ${names(board, [problem.short.culprit])}`];
    case 'missing': {
      const { pin, net, takenBy } = problem.missing;
      return [pin, takenBy === undefined ? `Net ${net}` : `Listed in both ${net} and ${takenBy}`];
    }
    case 'rat':
      return [problem.rat.net, capitalised(names(board, problem.rat.objects).join(' to '))];
    case 'violation': {
      const { violation } = problem;
      const objects = capitalised(names(board, violation.objects).join(', ') || violation.message);
      const figures = formatFigures(violation, unit);
      const place = formatPlace(violation.at, unit);
      return figures ? [`${objects} at ${place}`, figures] : [objects, `At ${place}`];
    }
  }
}

export function ProblemCells({ board, row, unit }: { board: Board; row: ProblemRow; unit: DisplayUnit }): ReactNode {
  if (row.kind === 'group') {
    const Icon = ICONS[row.severity];
    return (
      <>
        <Icon size={14} className={styles[row.severity]} role="img" aria-label={row.severity} aria-hidden={false} />
        <strong className={styles.text} title={`${row.title}. ${row.description}`}>
          {row.title}
        </strong>
        <Badge>{grouped(row.problems.length)}</Badge>
      </>
    );
  }
  if (row.kind === 'step') {
    return (
      <>
        <span className={classes(styles.text, styles.muted)}>{names(board, [row.object]).map(capitalised)}</span>
        {row.isCulprit && <Badge tone="danger">Culprit</Badge>}
      </>
    );
  }
  const [subject, detail] = linesOf(board, row, unit);
  return (
    <span
      className={styles.twoLines}
      title={`${row.kind === 'violation' ? row.violation.message : subject}\n${detail}`}
    >
      <span>{subject}</span> <small>{detail}</small>
    </span>
  );
}
