import type { Action, Catalogue } from '../../editor/dispatch/declaration.ts';
import { quoteArgument } from '../../language/actions.ts';
import type { Caret } from './caret.ts';
import { ranked } from './ranking.ts';
import { signaturesAfter } from './signature.ts';

/** A name that an argument may take. */
export interface Candidate {
  readonly label: string;
  readonly detail?: string;
  /** The start of a longer argument, as a folder is. */
  readonly unfinished?: boolean;
}

/** A command in plain words, as a menu has it. */
export interface PlainCommand {
  readonly menu: string;
  readonly label: string;
  readonly action: string;
}

export interface Suggestion extends Candidate {
  /** A `command` or `history` entry is a whole line to run. A `word` only continues the line. */
  readonly kind: 'word' | 'command' | 'history';
  /** The line and its caret once the suggestion is taken. */
  readonly line: string;
  readonly position: number;
}

/** A large board has thousands of nets. Another letter finds those that are left out. */
const MOST_NAMES = 100;

function wordAt(line: string, caret: Caret, candidate: Candidate, typed: string): Suggestion {
  const head = line.slice(0, caret.start) + typed;
  return { ...candidate, kind: 'word', line: head + line.slice(caret.end), position: head.length };
}

export const allActions = (actions: Catalogue): Action[] => actions.families.flatMap((family) => family.actions);

function punctuationAfterName({ name, forms }: Action): string {
  const takesArguments = forms.some(({ parameters }) => parameters.length);
  // `:w FILE` and its kind go without brackets.
  if (/^[a-z]/.test(name)) return takesArguments ? ' ' : '';
  return takesArguments ? '(' : '()';
}

function actionName(line: string, caret: Caret, action: Action): Suggestion {
  const hasArguments = line.slice(caret.end).trimStart().startsWith('(');
  const typed = action.name + (hasArguments ? '' : punctuationAfterName(action));
  return wordAt(line, caret, { label: action.name, detail: action.help }, typed);
}

const wholeLine = (kind: Suggestion['kind'], candidate: Candidate, line: string): Suggestion => ({
  ...candidate,
  kind,
  line,
  position: line.length,
});

const commandLines = (commands: readonly PlainCommand[]): Suggestion[] =>
  commands.map(({ menu, label, action }) => wholeLine('command', { label, detail: menu }, action));

/** For an empty line: what was run before, and then all that the menus offer. */
export function openingSuggestions(history: readonly string[], commands: readonly PlainCommand[]): Suggestion[] {
  return [...history.map((line) => wholeLine('history', { label: line }, line)), ...commandLines(commands)];
}

/** The actions that the word at the caret may be, and the commands that the line may describe. */
export function nameSuggestions(
  line: string,
  caret: Caret | undefined,
  actions: Catalogue,
  commands: readonly PlainCommand[],
): Suggestion[] {
  const plain = /[(;]/.test(line) ? [] : commandLines(commands);
  if (!caret || caret.call) return ranked(plain, line);
  if (!caret.word) return [];
  const names = allActions(actions).map((action) => actionName(line, caret, action));
  return ranked([...names, ...plain], caret.word);
}

/** What follows an argument: a separator where the call can go on, and else its bracket. */
function punctuationAfter(action: Action, args: readonly string[], bracketed: boolean): string {
  const next = signaturesAfter(action, args).flatMap(({ current }) => current ?? []);
  if (bracketed) return next.length ? ', ' : ')';
  return next.length ? ' ' : '';
}

/** The keywords that fit at the caret, and some names of the board or the disk. */
export function argumentSuggestions(
  line: string,
  caret: Caret,
  action: Action,
  names: readonly Candidate[],
): Suggestion[] {
  const { before = [], bracketed = false } = caret.call ?? {};
  const keywords = new Set(signaturesAfter(action, before).flatMap(({ current }) => current?.keywords ?? []));
  const candidates: Candidate[] = [...Array.from(keywords, (label) => ({ label })), ...names];
  const atEnd = !line.slice(caret.end).trim();
  return ranked(candidates, caret.word)
    .slice(0, MOST_NAMES)
    .map((candidate) => {
      const { label, unfinished } = candidate;
      const typed = quoteArgument(label);
      if (unfinished) return wordAt(line, caret, candidate, typed.replace(/"$/, ''));
      return wordAt(
        line,
        caret,
        candidate,
        typed + (atEnd ? punctuationAfter(action, [...before, label], bracketed) : ''),
      );
    });
}
