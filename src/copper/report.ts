import type { Board } from '../board/board.ts';
import type { Id } from '../board/objects.ts';
import { objectsByIds } from '../board/store.ts';
import { type DisplayUnit, formatLength, formatNumber } from '../geometry/length.ts';
import type { Point } from '../geometry/point.ts';
import { counted } from '../language/counted.ts';
import { describeObject } from './describe.ts';
import type { Findings, MissingLink, MissingPin, Short, Violation } from './findings.ts';
import { ruleNamed } from './rules/catalogue.ts';

export const formatPlace = ({ x, y }: Point, unit: DisplayUnit): string =>
  `(${formatNumber(x, unit)}, ${formatNumber(y, unit)}) ${unit}`;

function describeAll(board: Board, ids: readonly Id[]): string[] {
  return objectsByIds(board, ids).map((object) => describeObject(board, object));
}

/** `0.1 mm, needs 0.2 mm`, or nothing for a rule that has no figure. */
export function formatFigures({ measured, required }: Violation, unit: DisplayUnit): string {
  if (!required) return '';
  const [has, needs] = [measured, required].map((length) => formatLength(length, unit));
  return `${has === needs ? `just under ${has}` : has}, needs ${needs}`;
}

function describeViolation(violation: Violation, unit: DisplayUnit): string {
  const figures = formatFigures(violation, unit);
  return `${violation.message} at ${formatPlace(violation.at, unit)}${figures && `: ${figures}`}`;
}

function describeShort(board: Board, { nets, at, culprit }: Short, unit: DisplayUnit): string {
  return `${nets[0]} is shorted to ${nets[1]}, likely by the ${describeAll(board, [culprit])} at ${formatPlace(at, unit)}`;
}

export function describeMissingPin({ net, pin, takenBy }: MissingPin): string {
  return `${pin} of net ${net} is ${takenBy === undefined ? 'not on the board' : `also listed in net ${takenBy}`}`;
}

function describeRat(board: Board, { net, from, to, objects }: MissingLink, unit: DisplayUnit): string {
  const [first, second] = describeAll(board, objects);
  return `${net}: ${first} at ${formatPlace(from, unit)} to ${second} at ${formatPlace(to, unit)}`;
}

/** A run of like objects is named once: `3 × track on top`. */
function describePath(board: Board, path: readonly Id[]): string {
  const runs: { words: string; count: number }[] = [];
  for (const words of describeAll(board, path)) {
    const last = runs.at(-1);
    if (last?.words === words) last.count++;
    else runs.push({ words, count: 1 });
  }
  return runs.map(({ words, count }) => (count > 1 ? `${count} × ${words}` : words)).join(', ');
}

function section(heading: string, lines: readonly string[]): string {
  return lines.length ? `${heading}\n${lines.map((line) => `  ${line}\n`).join('')}\n` : '';
}

function violationSections(violations: readonly Violation[], unit: DisplayUnit): string {
  const sections = [...new Set(violations.map(({ rule }) => rule))].map((rule) => {
    const found = violations.filter((violation) => violation.rule === rule);
    const heading = `${ruleNamed(rule)?.title} [${rule}]: ${counted(found.length, found[0].severity)}`;
    return section(
      heading,
      found.map((violation) => describeViolation(violation, unit)),
    );
  });
  return sections.join('');
}

/** `2 errors, 1 warning`. */
function summarizeViolations(violations: readonly Violation[]): string {
  const errors = violations.filter(({ severity }) => severity === 'error').length;
  return `${counted(errors, 'design rule error')}, ${counted(violations.length - errors, 'warning')}`;
}

/** Whether a board is unfit to order. Warnings do not count. */
export function hasFaults({ rats, shorts, missing, violations }: Findings): boolean {
  return rats.length + shorts.length + missing.length > 0 || violations.some(({ severity }) => severity === 'error');
}

/** What `DRCReport` writes. */
export function drcReport(violations: readonly Violation[], unit: DisplayUnit): string {
  return `${violationSections(violations, unit)}${summarizeViolations(violations)}\n`;
}

/** What `annular check` prints. */
export function checkReport(board: Board, { rats, shorts, missing, violations }: Findings, unit: DisplayUnit): string {
  const wiring = [counted(shorts.length, 'short'), counted(missing.length, 'missing pin'), counted(rats.length, 'rat')];
  return [
    section(
      `Shorts: ${shorts.length}`,
      shorts.flatMap((short) => [describeShort(board, short, unit), `  along ${describePath(board, short.path)}`]),
    ),
    section(`Missing pins: ${missing.length}`, missing.map(describeMissingPin)),
    section(
      `Rats: ${rats.length}`,
      rats.map((rat) => describeRat(board, rat, unit)),
    ),
    violationSections(violations, unit),
    `${board.netlist.length ? wiring.join(', ') : 'No netlist'}, ${summarizeViolations(violations)}\n`,
  ].join('');
}
