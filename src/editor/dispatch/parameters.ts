import { type Length, parseLength, unitSize } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';

/** A value and how many arguments it took, or what was expected and how many arguments on. */
export type Reading<Value> =
  { readonly value: Value; readonly used: number } | { readonly expected: string; readonly after?: number };

/** What the `:` line can offer for an argument beside keywords. */
export type Completion = 'file' | 'net' | 'element' | 'layer' | 'action' | 'footprint';

export interface Parameter<Value> {
  readonly syntax: string;
  readonly keywords?: readonly string[];
  readonly completes?: Completion;
  /** `args` starts at this parameter's first argument. */
  read(args: readonly string[], bareUnit: number): Reading<Value>;
}

/** A value to set, or with a sign in front, an amount to change by. */
export interface Delta {
  readonly amount: number;
  readonly relative: boolean;
}

export const applyDelta = ({ amount, relative }: Delta, old: number): number => (relative ? old + amount : amount);

/** Two metres: a little under what pcb can hold. */
export const LONGEST: Length = 2_000_000_000;

const isSigned = (text: string): boolean => /^\s*[-+]/.test(text);

function single<Value>(syntax: string, expected: string, parse: (text: string) => Value | undefined): Parameter<Value> {
  return {
    syntax,
    read([first]) {
      const value = first === undefined ? undefined : parse(first);
      return value === undefined ? { expected } : { value, used: 1 };
    },
  };
}

/** One of some words, in any letter case. `aliases` are other spellings, which help does not list. */
export function keyword<const Word extends string>(
  words: readonly Word[],
  aliases: Readonly<Record<string, NoInfer<Word>>> = {},
): Parameter<Word> {
  const spellings = [...words.map((word) => [word, word] as const), ...Object.entries(aliases)];
  const meanings = new Map(spellings.map(([spelling, word]) => [spelling.toLowerCase(), word]));
  const syntax = words.join('|');
  return { ...single(syntax, syntax, (text) => meanings.get(text.toLowerCase())), keywords: words };
}

export function text(name: string, completes?: Completion): Parameter<string> {
  return { ...single(name, `the ${name}`, (given) => given), completes };
}

export function fileName(name = 'file'): Parameter<string> {
  return { ...single(name, 'a file name', (given) => given || undefined), completes: 'file' };
}

function parseNumber(given: string): number | undefined {
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(given) ? Number(given) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

export const number = (name: string): Parameter<number> => single(name, 'a number', parseNumber);

export function integer(name: string, least: number, most: number): Parameter<number> {
  return single(name, `a whole number from ${least} to ${most}`, (given) => {
    const value = parseNumber(given);
    return value !== undefined && Number.isInteger(value) && value >= least && value <= most ? value : undefined;
  });
}

export function numberDelta(name: string): Parameter<Delta> {
  return single(`[+|-]${name}`, 'a number', (given) => {
    const amount = parseNumber(given);
    return amount === undefined ? undefined : { amount, relative: isSigned(given) };
  });
}

/** Some lengths in a row. Each may carry a unit, and one more argument may give the unit of those that do not. */
function lengths<Value>(syntax: string, count: number, build: (deltas: Delta[]) => Value): Parameter<Value> {
  return {
    syntax,
    read(args, bareUnit) {
      const unit = unitSize(args[count] ?? '');
      const deltas: Delta[] = [];
      for (let at = 0; at < count; at++) {
        const amount = parseLength(args[at] ?? '', unit ?? bareUnit);
        if (amount === undefined) return { expected: 'a length such as 10mil or 0.25mm', after: at };
        if (Math.abs(amount) > LONGEST) return { expected: 'a length of at most 2000mm', after: at };
        deltas.push({ amount, relative: isSigned(args[at]) });
      }
      return { value: build(deltas), used: unit === undefined ? count : count + 1 };
    },
  };
}

export const length = (name: string): Parameter<Length> => lengths(name, 1, ([only]) => only.amount);
export const lengthDelta = (name: string): Parameter<Delta> => lengths(`[+|-]${name}`, 1, ([only]) => only);

export const point = (names = 'x, y'): Parameter<Point> =>
  lengths(names, 2, ([x, y]) => ({ x: x.amount, y: y.amount }));

export const pointDelta = (): Parameter<{ x: Delta; y: Delta }> => lengths('[+|-]x, [+|-]y', 2, ([x, y]) => ({ x, y }));

/** Only the last parameters of a form can be optional. */
export function optional<Value>(parameter: Parameter<Value>): Parameter<Value | undefined> {
  return {
    ...parameter,
    syntax: `[${parameter.syntax}]`,
    read: (args, bareUnit) => (args.length ? parameter.read(args, bareUnit) : { value: undefined, used: 0 }),
  };
}

/** Takes all the arguments that are left, if any. */
export function many<Value>(parameter: Parameter<Value>): Parameter<Value[]> {
  return {
    ...parameter,
    syntax: `${parameter.syntax}…`,
    read(args, bareUnit) {
      const value: Value[] = [];
      let used = 0;
      while (used < args.length) {
        // No parameter takes more than a point and its unit.
        const reading = parameter.read(args.slice(used, used + 3), bareUnit);
        if ('expected' in reading) return { expected: reading.expected, after: used + (reading.after ?? 0) };
        value.push(reading.value);
        used += reading.used;
      }
      return { value, used };
    },
  };
}
