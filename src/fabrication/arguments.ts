import { InputError } from '../language/input-error.ts';
import { didYouMean } from '../language/nearest.ts';
import type { Exporter } from './exporter.ts';
import { type Option, type Options, type Settings, valuesOf } from './options.ts';

function optionNamed(options: Options, given: string): [string, Option<unknown>] | undefined {
  return Object.entries(options).find(([name, { aliases }]) => name === given || aliases?.includes(given));
}

/**
 * Reads options as pcb's command line spells them: `--name value`, `--flag` and `--no-flag`, and also `--name=value`.
 * Returns them, checked, with the words that are no option.
 */
export function readOptions(
  { name: exporter, options }: Pick<Exporter, 'name' | 'options'>,
  words: readonly string[],
): { settings: Settings; rest: string[] } {
  const settings = new Map<string, string>();
  const rest: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const [, given, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(words[at]) ?? [];
    if (given === undefined) {
      rest.push(words[at]);
      continue;
    }
    const named = optionNamed(options, given);
    const negated = attached === undefined && given.startsWith('no-') && optionNamed(options, given.slice(3));
    if (named) {
      const [name, { form }] = named;
      const value = attached ?? (form === 'flag' ? 'true' : words[++at]);
      if (value === undefined) throw new InputError(`--${given} needs a value`);
      settings.set(name, value);
    } else if (negated && negated[1].form === 'flag') {
      settings.set(negated[0], 'false');
    } else {
      const known = Object.keys(options).map((name) => `--${name}`);
      throw new InputError(`unknown option --${given} for the ${exporter} exporter${didYouMean(`--${given}`, known)}`);
    }
  }
  valuesOf(options, settings);
  return { settings, rest };
}

/**
 * Reads the arguments of `Export()`: options as on the command line, or without dashes as `name=value` and `flag`.
 * The first argument may be the name of the output instead.
 */
export function readExportArguments(exporter: Exporter, args: readonly string[]): Settings {
  const { options } = exporter;
  const isOption = (word: string): boolean =>
    /^-|=/.test(word) || [word, word.replace(/^no-/, '')].some((name) => optionNamed(options, name));
  const awaitsValue = (word: string): boolean => (optionNamed(options, word.slice(2))?.[1].form ?? 'flag') !== 'flag';

  const words: string[] = [];
  for (let at = 0; at < args.length; at++) {
    if (at === 0 && !isOption(args[at])) {
      words.push(`--${Object.keys(options)[0]}=${args[at]}`);
      continue;
    }
    const word = args[at].replace(/^-*/, '--');
    words.push(word);
    if (awaitsValue(word) && at + 1 < args.length) words.push(args[++at]);
  }
  return readOptions(exporter, words).settings;
}

/** An option as help shows it: `--dpi NUMBER`. */
export function optionSyntax(name: string, option: Option<unknown>): string {
  if (option.form === 'flag') return option.initial === 'true' ? `--no-${name}` : `--${name}`;
  return `--${name} ${option.form === 'choice' ? option.choices?.join('|') : option.form.toUpperCase()}`;
}
