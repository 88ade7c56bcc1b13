import { compileLine } from '../../editor/dispatch/compile.ts';
import type { Catalogue } from '../../editor/dispatch/declaration.ts';
import { MIL } from '../../geometry/length.ts';
import { InputError } from '../../language/input-error.ts';
import type { Suggestion } from './suggestions.ts';

/** What is wrong with a line, and which of its characters to underline. */
export interface Fault {
  readonly reason: string;
  readonly start: number;
  readonly end: number;
}

export interface Verdict {
  /** The line as it would run. */
  readonly line: string;
  readonly fault?: Fault;
}

function faultIn(line: string, actions: Catalogue): Fault | undefined {
  try {
    compileLine(line, actions, MIL);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { column = 1, length = 1 } = error.place;
    return { reason: error.reason, start: column - 1, end: column - 1 + length };
  }
}

/** A line that stops short of its last bracket is judged as if it had it. */
export function judge(typed: string, actions: Catalogue): Verdict {
  const fault = faultIn(typed, actions);
  if (!fault || fault.start < typed.length) return { line: typed.trim(), fault };
  const closed = `${typed.trimEnd().replace(/,$/, '')})`;
  return { line: closed.trim(), fault: faultIn(closed, actions) };
}

/** Whether to point a fault out before Enter: not in a search, and not in a word that is still being typed. */
export function isPlainFault(
  fault: Fault,
  line: string,
  position: number,
  suggestions: readonly Suggestion[],
): boolean {
  if (suggestions.some(({ kind }) => kind === 'command')) return false;
  const atCaret = Math.min(fault.start, line.length) <= position && line.slice(fault.end, position).trim() === '';
  return !atCaret || (!suggestions.length && (position < line.length || line.endsWith(')')));
}

/**
 * The index of the suggestion that Enter takes unasked. A line that can run just runs, so that `:w` is never taken for
 * the start of something else, unless it spells out a command as `new board` does.
 */
export function defaultChoice({ line, fault }: Verdict, suggestions: readonly Suggestion[]): number | undefined {
  const isSpelled = ({ kind, label }: Suggestion): boolean =>
    kind === 'command' && line.includes(' ') && label.toLowerCase().startsWith(line.toLowerCase());
  const index = suggestions.findIndex(fault ? ({ kind }) => kind !== 'history' : isSpelled);
  return index < 0 ? undefined : index;
}
