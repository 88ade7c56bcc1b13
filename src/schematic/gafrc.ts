// A gafrc is a Scheme program. Its library lines are read as data, and nothing in it is ever run.
import type { LibraryFolder } from '../formats/folder-walk.ts';
import { folderOf, joinPath } from '../formats/paths.ts';
import { describeAt, InputError } from '../language/input-error.ts';
import type { Warn } from './instance.ts';

/** A line that adds no folder empties its library. */
export interface LibraryLine {
  readonly library: 'symbols' | 'sources';
  readonly add?: LibraryFolder;
}

type Datum = { readonly line: number } & (
  { readonly kind: 'string' | 'word'; readonly text: string } | { readonly kind: 'list'; readonly items: Datum[] }
);

const MAX_NESTING = 100;
const MAX_PATH = 4096;

const TOKEN = /\s+|;.*|#\|[^]*?(?:\|#|$)|#![^]*?(?:!#|$)|#\\.|[()]|"(?:[^"\\]|\\[^])*"?|[^\s()";]+/g;

function readData(text: string, file: string): Datum[] {
  const open: { line: number; items: Datum[] }[] = [{ line: 1, items: [] }];
  let line = 1;
  const fail = (reason: string, at = line): never => {
    throw new InputError(reason, { file, line: at, column: 1 });
  };
  for (const [token] of text.matchAll(TOKEN)) {
    const { items } = open[open.length - 1];
    if (token === '(') {
      const list = { kind: 'list' as const, line, items: [] };
      items.push(list);
      if (open.push(list) > MAX_NESTING) fail(`brackets nest more than ${MAX_NESTING} deep`);
    } else if (token === ')') {
      if (open.length === 1) fail('this ")" closes nothing');
      open.pop();
    } else if (token.startsWith('"')) {
      if (token.length < 2 || !token.endsWith('"')) fail('a closing quote is missing');
      items.push({ kind: 'string', line, text: token.slice(1, -1).replace(/\\([^])/g, '$1') });
    } else if (!/^(\s|;|#[|!])/.test(token)) {
      items.push({ kind: 'word', line, text: token });
    }
    line += token.split('\n').length - 1;
  }
  if (open.length > 1) fail('a closing ")" is missing', open[1].line);
  return open[0].items;
}

const headOf = (datum: Datum): string | undefined =>
  datum.kind === 'list' && datum.items[0]?.kind === 'word' ? datum.items[0].text : undefined;

/** What Scheme puts between the pieces of a path. */
const JOINERS = new Map([
  ['build-path', '/'],
  ['string-append', ''],
]);

/** A path that is spelled out, whole or in pieces. Undefined when only running the file would tell. */
function pathIn(datum: Datum | undefined, defined: ReadonlyMap<string, string>): string | undefined {
  if (!datum) return undefined;
  if (datum.kind !== 'list') return datum.kind === 'string' ? datum.text : defined.get(datum.text);
  const joiner = JOINERS.get(headOf(datum) ?? '');
  const pieces = datum.items.slice(1).map((piece) => pathIn(piece, defined));
  const length = pieces.reduce((sum, piece) => sum + (piece?.length ?? Infinity), 0);
  return joiner === undefined || length > MAX_PATH ? undefined : pieces.join(joiner);
}

const LIBRARY_LINE = /^(reset-)?(component|source)-library(-search)?$/;

/** `variables` are those of the environment, which a path may name as `${HOME}`. */
export function readGafrc(
  text: string,
  file: string,
  variables: ReadonlyMap<string, string>,
  warn: Warn,
): LibraryLine[] {
  const defined = new Map<string, string>();
  const expand = (path: string): string =>
    path.replace(/\$\{(\w+)\}|^~(?=\/)/g, (whole, name?: string) => variables.get(name ?? 'HOME') ?? whole);

  return readData(text, file).flatMap((datum): LibraryLine[] => {
    const head = headOf(datum);
    const [first, second] = datum.kind === 'list' ? datum.items.slice(1) : [];
    const match = LIBRARY_LINE.exec(head ?? '');
    const library = match?.[2] === 'component' ? 'symbols' : 'sources';
    if (match?.[1]) return [{ library }];

    const path = pathIn(head === 'define' ? second : first, defined);
    if (match && path !== undefined) {
      return [{ library, add: { path: joinPath(folderOf(file), expand(path)), deep: Boolean(match[3]) } }];
    }
    if (head === 'define' && first?.kind === 'word' && path !== undefined) defined.set(first.text, path);
    else
      warn(
        describeAt(
          { file, line: datum.line },
          `${head ? `(${head} …)` : 'this'} is Scheme, which Annular does not run`,
        ),
      );
    return [];
  });
}
