import { InputError } from '../../language/input-error.ts';
import { MAX_OBJECTS } from '../limits.ts';

/** In the formats that give each pin a line of its own. */
const MAX_LINE = 10_000;

export function linesOf(text: string, file: string): string[] {
  const lines = text.trimEnd().split('\n', MAX_OBJECTS + 1);
  const refuse = (reason: string, at: number): never => {
    throw new InputError(reason, { file, line: at + 1, column: 1 });
  };
  if (lines.length > MAX_OBJECTS) refuse(`the file is over the limit of ${MAX_OBJECTS} lines`, MAX_OBJECTS);
  const long = lines.findIndex((line) => line.length > MAX_LINE);
  if (long >= 0) refuse(`the line is over the limit of ${MAX_LINE} characters`, long);
  return lines;
}
