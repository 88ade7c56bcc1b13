import type { Id } from '../../board/objects.ts';
import type { Findings, MissingLink, MissingPin, Short, Violation } from '../../copper/findings.ts';
import { RULES } from '../../copper/rules/catalogue.ts';
import type { Point } from '../../geometry/point.ts';
import type { TreeRow } from './tree-list.tsx';

export type Problem =
  | { readonly kind: 'short'; readonly short: Short }
  | { readonly kind: 'missing'; readonly missing: MissingPin }
  | { readonly kind: 'rat'; readonly rat: MissingLink }
  | { readonly kind: 'violation'; readonly violation: Violation };

export interface ProblemGroup {
  readonly kind: 'group';
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly severity: 'error' | 'warning' | 'unrouted';
  readonly problems: readonly Problem[];
}

/** One object on the way from one net of a short to the other. */
interface PathStep {
  readonly kind: 'step';
  readonly object: Id;
  readonly isCulprit: boolean;
}

export type ProblemRow = TreeRow & (ProblemGroup | Problem | PathStep);

/** The groups that have something in them, the gravest first. */
export function problemGroups({ shorts, missing, rats, violations }: Findings): ProblemGroup[] {
  const byRule = (severity: Violation['severity']): Omit<ProblemGroup, 'kind'>[] =>
    RULES.filter((rule) => rule.severity === severity).map((rule) => ({
      ...rule,
      problems: violations
        .filter((each) => each.rule === rule.name)
        .map((violation) => ({ kind: 'violation', violation })),
    }));
  const groups: Omit<ProblemGroup, 'kind'>[] = [
    {
      name: 'shorts',
      title: 'Shorts',
      description: 'Copper joins what the netlist keeps apart.',
      severity: 'error',
      problems: shorts.map((short) => ({ kind: 'short', short })),
    },
    {
      name: 'missing',
      title: 'Missing pins',
      description: 'The netlist names a pin that no part has.',
      severity: 'error',
      problems: missing.map((pin) => ({ kind: 'missing', missing: pin })),
    },
    ...byRule('error'),
    {
      name: 'rats',
      title: 'Unrouted connections',
      description: 'The netlist asks for copper that is not there yet.',
      severity: 'unrouted',
      problems: rats.map((rat) => ({ kind: 'rat', rat })),
    },
    ...byRule('warning'),
  ];
  return groups.filter(({ problems }) => problems.length).map((group) => ({ ...group, kind: 'group' }));
}

const placeKey = ({ x, y }: Point): string => `${Math.round(x)},${Math.round(y)}`;

/** Stays the same from one check to the next, for as long as the problem does. */
function keyOf(problem: Problem): string {
  switch (problem.kind) {
    case 'short':
      return `${problem.short.nets.join(' ')} ${problem.short.culprit}`;
    case 'missing':
      return `${problem.missing.net} ${problem.missing.pin}`;
    case 'rat':
      return problem.rat.objects.join();
    case 'violation':
      return `${problem.violation.objects.join()} ${placeKey(problem.violation.at)}`;
  }
}

function pathRows(key: string, { path, culprit }: Short): ProblemRow[] {
  return path.map((object, at) => ({
    kind: 'step',
    key: `${key} ${at}`,
    level: 3,
    object,
    isCulprit: object === culprit,
  }));
}

/** Above this, a group starts folded, so that the groups after it stay in sight. */
const OPEN_AT_FIRST = 8;

/** `folds` holds the rows that the user opened or closed. */
export function problemRows(groups: readonly ProblemGroup[], folds: ReadonlyMap<string, boolean>): ProblemRow[] {
  const seen = new Map<string, number>();
  function rowsOf(group: string, problem: Problem): ProblemRow[] {
    const name = `${group} ${keyOf(problem)}`;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    const key = `${seen.get(name)} ${name}`;
    if (problem.kind !== 'short') return [{ ...problem, key, level: 2, tall: true }];
    const expanded = folds.get(key) ?? false;
    return [{ ...problem, key, level: 2, tall: true, expanded }, ...(expanded ? pathRows(key, problem.short) : [])];
  }

  return groups.flatMap((group) => {
    const { name, problems } = group;
    const expanded = folds.get(name) ?? (groups.length === 1 || problems.length <= OPEN_AT_FIRST);
    const children = expanded ? problems.flatMap((problem) => rowsOf(name, problem)) : [];
    return [{ ...group, key: name, level: 1, expanded }, ...children];
  });
}
