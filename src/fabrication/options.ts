import { type Length, MIL, parseLength } from '../geometry/length.ts';
import { InputError } from '../language/input-error.ts';

/** One option of an exporter. The command line, `Export()` and the dialog all give its value as text. */
export interface Option<Value> {
  readonly form: 'flag' | 'choice' | 'number' | 'length' | 'text' | 'colour' | 'file';
  readonly help: string;
  /** The text that stands when none is given. */
  readonly initial: string;
  readonly choices?: readonly string[];
  /** What the dialog calls those choices that do not speak for themselves. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Of a file to write: what follows the board's name when no other is given. */
  readonly ending?: string;
  /** Other names, which older Makefiles use. */
  readonly aliases?: readonly string[];
  /** Kept for Makefiles, and left out of the dialog. */
  readonly obscure?: boolean;
  /** What `parse` takes, to finish the sentence "… must be". */
  readonly expected: string;
  readonly parse: (text: string) => Value | undefined;
}

/** By pcb's name for each, without the dashes. */
export type Options = Readonly<Record<string, Option<unknown>>>;

export type Values<Declared extends Options> = {
  readonly [Name in keyof Declared]: Declared[Name] extends Option<infer Value> ? Value : never;
};

/** The options that a user has set, as text. */
export type Settings = ReadonlyMap<string, string>;

const TRUTHS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

export function flag(help: string, initial = false): Option<boolean> {
  const parse = (text: string): boolean | undefined => TRUTHS.get(text.toLowerCase());
  return { form: 'flag', help, initial: String(initial), expected: 'true or false', parse };
}

/** The first choice is the default. */
export function choice<const Choice extends string>(help: string, choices: readonly Choice[]): Option<Choice> {
  const parse = (text: string): Choice | undefined => choices.find((one) => one.toLowerCase() === text.toLowerCase());
  return { form: 'choice', help, initial: choices[0], choices, expected: `one of ${choices.join(', ')}`, parse };
}

export function number(help: string, initial: number, least: number, most: number): Option<number> {
  const parse = (text: string): number | undefined => {
    const value = text.trim() ? Number(text) : NaN;
    return value >= least && value <= most ? value : undefined;
  };
  return { form: 'number', help, initial: String(initial), expected: `a number from ${least} to ${most}`, parse };
}

/** As on pcb's command line, a bare number is in 1/100 mil. */
export function length(help: string, initial = '0'): Option<Length> {
  const parse = (text: string): Length | undefined => parseLength(text, MIL / 100);
  return { form: 'length', help, initial, expected: 'a length such as 0.1mm or 4mil', parse };
}

export function text(help: string): Option<string> {
  return { form: 'text', help, initial: '', expected: 'text', parse: (given) => given };
}

/** Gives `#rrggbb`. */
export function colour(help: string, initial: string): Option<string> {
  const parse = (text: string): string | undefined => {
    if (/^#[\da-f]{3}$/i.test(text)) return text.replace(/[^#]/g, '$&$&');
    return /^#[\da-f]{6}$/i.test(text) ? text : undefined;
  };
  return { form: 'colour', help, initial, obscure: true, expected: 'a colour such as #b87333', parse };
}

export function file(help: string, ending?: string): Option<string> {
  const parse = (text: string): string | undefined => (text.startsWith('|') ? undefined : text);
  return {
    form: 'file',
    help,
    ending,
    initial: '',
    expected: 'a file name: output is never piped to a command',
    parse,
  };
}

/** Names after the board each file to write that has no name yet. */
export function withFileNames(options: Options, settings: Settings, stem: string): Settings {
  const named = new Map(settings);
  for (const [name, { ending }] of Object.entries(options)) {
    if (ending !== undefined && !named.get(name)) named.set(name, stem + ending);
  }
  return named;
}

/** Leaves out the settings of other options. */
export function settingsAmong(options: Options, settings: Settings): Settings {
  return new Map([...settings].filter(([name]) => Object.hasOwn(options, name)));
}

/** Throws for a setting that is not declared, or whose text is not a value. */
export function valuesOf<Declared extends Options>(options: Declared, settings: Settings): Values<Declared> {
  for (const name of settings.keys()) {
    if (!Object.hasOwn(options, name)) throw new InputError(`unknown option --${name}`);
  }
  const values = Object.entries(options).map(([name, option]) => {
    const given = settings.get(name) ?? option.initial;
    const value = option.parse(given);
    if (value === undefined) throw new InputError(`--${name} is "${given}", but must be ${option.expected}`);
    return [name, value];
  });
  return Object.fromEntries(values) as Values<Declared>;
}
