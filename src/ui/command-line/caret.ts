import { type Call, parseActions } from '../../language/actions.ts';
import { InputError } from '../../language/input-error.ts';

/** The word that is being typed. */
export interface Caret {
  /** As far as the caret, without its quotes. */
  readonly word: string;
  /** The part of the line that a completion replaces. */
  readonly start: number;
  readonly end: number;
  /** Absent while the word is an action's name. */
  readonly call?: { readonly name: string; readonly before: readonly string[]; readonly bracketed: boolean };
}

/** Ways to finish a line that stops in the middle of a call. */
const ENDINGS = ['', ')', '"', '")'];

function callsIn(line: string): Call[] | undefined {
  try {
    return parseActions(line);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Undefined in a comment, or after a fault. */
export function caretAt(line: string, position: number): Caret | undefined {
  // One more letter at the caret makes a word there, even where none has been started.
  const head = `${line.slice(0, position)}x`;
  const call = ENDINGS.map((ending) => callsIn(head + ending))
    .find(Boolean)
    ?.at(-1);
  const last = call?.args.at(-1) ?? call?.name;
  if (!call || !last || last.column + last.length <= head.length) return undefined;

  const rest = /^[^\s,();"]*"?/.exec(line.slice(position))?.[0] ?? '';
  const span = { word: last.text.slice(0, -1), start: last.column - 1, end: position + rest.length };
  if (last === call.name) return span;
  const before = call.args.slice(0, -1).map(({ text }) => text);
  const bracketed = /^\s*\(/.test(line.slice(call.name.column - 1 + call.name.length));
  return { ...span, call: { name: call.name.text, before, bracketed } };
}
