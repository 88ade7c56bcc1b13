import { parse } from './actions.peggy';
import { InputError } from './input-error.ts';

/** A name or an argument, with its quotes and escapes resolved, and where it stood on its line. */
export interface Word {
  readonly text: string;
  readonly column: number;
  readonly length: number;
}

export interface Call {
  readonly name: Word;
  readonly args: readonly Word[];
  /** The column just after the call. */
  readonly end: number;
}

interface GrammarError {
  readonly found: string | null;
  readonly expected: readonly { readonly text?: string }[];
  readonly location: { readonly start: { readonly offset: number } };
}

function explain({ found, expected }: GrammarError): string {
  const wants = (text: string): boolean => expected.some((entry) => entry.text === text);
  if (found === null) return wants(')') ? 'a closing ")" is missing' : 'a closing quote is missing';
  if (wants(')')) return `expected "," or ")", but found ${JSON.stringify(found)}`;
  return `expected an action, but found ${JSON.stringify(found)}`;
}

/** The calls on one line. */
export function parseActions(line: string): Call[] {
  try {
    return parse(line) as Call[];
  } catch (error) {
    if (!(error instanceof Error && 'location' in error)) throw error;
    const fault = error as unknown as GrammarError;
    throw new InputError(explain(fault), { column: fault.location.start.offset + 1, length: 1 });
  }
}

/** Spells a value so that it reads back as one argument, whatever it holds. Line breaks become spaces. */
export function quoteArgument(value: string | number): string {
  const text = String(value).replace(/[\r\n]+/g, ' ');
  return /^[\w+\-.:/=]+$/.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Builds action text. Use it whenever an argument comes from a user or a file. */
export function callText(name: string, ...args: (string | number)[]): string {
  return `${name}(${args.map(quoteArgument).join(',')})`;
}
