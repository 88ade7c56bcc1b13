import type { Board } from '../../board/board.ts';
import type { BoardObject } from '../../board/objects.ts';
import type { Length } from '../../geometry/length.ts';
import { type Point, roundPoint } from '../../geometry/point.ts';
import { capitalised } from '../../language/capitalised.ts';
import { describeObject } from '../describe.ts';
import type { Violation } from '../findings.ts';
import { type RuleName, ruleNamed, RULES } from './catalogue.ts';

export interface Fault {
  readonly rule: RuleName;
  readonly at: Point;
  readonly objects: readonly BoardObject[];
  /** Both are zero for a rule that has no figure. */
  readonly measured?: Length;
  readonly required?: Length;
  /** What the first object does, to the second if there is one: `is too close to`. */
  readonly says: string;
  /** Leads on to a third object, if that is to be named. */
  readonly andAlso?: string;
}

export function violation(board: Board, fault: Fault): Violation {
  const { rule, at, objects, measured = 0, required = 0, says, andAlso } = fault;
  const [subject, second, third] = objects.slice(0, 3).map((object) => describeObject(board, object));
  return {
    rule,
    severity: ruleNamed(rule)?.severity ?? 'error',
    at: roundPoint(at),
    objects: objects.map(({ id }) => id),
    measured: Math.max(0, Math.round(measured)),
    required,
    message: [capitalised(subject), says, second, andAlso, andAlso && third].filter(Boolean).join(' '),
  };
}

const RANKS = new Map<string, number>(RULES.map(({ name }, rank) => [name, rank]));

/** By rule, then by object, then by place. */
export function violationOrder(a: Violation, b: Violation): number {
  if (a.rule !== b.rule) return (RANKS.get(a.rule) ?? 0) - (RANKS.get(b.rule) ?? 0);
  return a.objects[0] - b.objects[0] || (a.objects[1] ?? 0) - (b.objects[1] ?? 0) || a.at.x - b.at.x || a.at.y - b.at.y;
}
