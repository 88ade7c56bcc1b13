import { InputError } from '../language/input-error.ts';

const MAX_PATTERN_LENGTH = 1000;

/**
 * A test of whether a whole name fits a regular expression, in any letter case. RE2 takes time in proportion to the
 * name, so no pattern can hang the editor.
 */
export async function nameMatcher(pattern: string): Promise<(name: string) => boolean> {
  if (pattern.length > MAX_PATTERN_LENGTH)
    throw new InputError(`a pattern can have at most ${MAX_PATTERN_LENGTH} characters`);
  const { RE2JS, RE2JSSyntaxException } = await import('re2js');
  try {
    const expression = RE2JS.compile(pattern, RE2JS.CASE_INSENSITIVE);
    return (name) => name !== '' && expression.matches(name);
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    throw new InputError(`"${pattern}" is not a regular expression: ${error.getDescription()}`);
  }
}

/** The names that a pattern means: the one that it spells exactly, as `+5V` does, or else all that it matches. */
export async function namesMeantBy(pattern: string, names: readonly string[]): Promise<string[]> {
  const exact = names.filter((name) => name === pattern);
  const spelled = exact.length ? exact : names.filter((name) => name.toLowerCase() === pattern.toLowerCase());
  return spelled.length ? spelled : names.filter(await nameMatcher(pattern));
}
