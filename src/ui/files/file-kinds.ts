import { netlisterFormat } from '../../formats/netlister/detect.ts';
import { extensionOf } from '../../formats/paths.ts';
import { callText } from '../../language/actions.ts';

/** In the order in which files that arrive together are dealt with. */
const KINDS = ['resources', 'board', 'netlist', 'design', 'footprint', 'script'] as const;
export type FileKind = (typeof KINDS)[number];

const BY_EXTENSION: ReadonlyMap<string, FileKind> = new Map([
  ['pcb', 'board'],
  ['kicad_pcb', 'board'],
  ['brd', 'board'],
  ['lht', 'board'],
  ['fp', 'footprint'],
  ['net', 'netlist'],
  ['sch', 'design'],
  ['tdx', 'design'],
  ['keymap', 'resources'],
  ['ad', 'resources'],
  ['cmd', 'script'],
  ['script', 'script'],
]);

/** Each is tried on the first line that is no comment. */
const SIGNS: readonly (readonly [RegExp, FileKind])[] = [
  [/^(FileVersion|PCB)\s*[[(]/, 'board'],
  [/^Element\s*[[(]/, 'footprint'],
  [/^[^"(]*<\w+>.*:|^[\w*.]*[*.]\w+\s*:/, 'resources'],
  [/^[a-z]\w*\(/i, 'script'],
];

/** What a file is, by its name or else by its text. gEDA users often leave the extension off. */
export function kindOf(name: string, text: string): FileKind | undefined {
  if (/^(Pcb|\.Xresources|\.Xdefaults)$/.test(name)) return 'resources';
  // gsch2pcb's list of new parts belongs on the open board.
  if (/\.new\.pcb$/i.test(name)) return 'design';
  const named = BY_EXTENSION.get(extensionOf(name));
  if (named) return named;
  const first = /^[ \t]*[^\s#!].*/m.exec(text)?.[0].trim().slice(0, 200) ?? '';
  const signed = SIGNS.find(([sign]) => sign.test(first))?.[1];
  if (signed) return signed;
  if (netlisterFormat(text) !== 'netlist') return 'design';
  return /\s\S+-\w/.test(first) ? 'netlist' : undefined;
}

function actionsFor(kind: FileKind, paths: readonly string[]): string[] {
  switch (kind) {
    case 'resources':
      return paths.map((path) => callText('LoadResources', path));
    case 'board':
      return paths.slice(0, 1).map((path) => callText('LoadFrom', 'Layout', path));
    case 'netlist':
      return paths.slice(0, 1).map((path) => callText('LoadFrom', 'Netlist', path));
    case 'design':
      return paths.length ? [callText('Import', 'gnetlist', ...paths)] : [];
    case 'footprint':
      return paths.slice(0, 1).map((path) => `${callText('LoadFrom', 'ElementToBuffer', path)} Mode(PasteBuffer)`);
    case 'script':
      return paths.map((path) => callText('ExecuteFile', path));
  }
}

/** The action text that does the natural thing with some files. Design files that come with a board only lie beside it. */
export function actionsForFiles(files: readonly { path: string; kind: FileKind | undefined }[]): string {
  const hasBoard = files.some(({ kind }) => kind === 'board');
  const kinds = hasBoard ? KINDS.slice(0, KINDS.indexOf('design')) : KINDS;
  const pathsOf = (kind: FileKind): string[] => files.filter((file) => file.kind === kind).map(({ path }) => path);
  return kinds.flatMap((kind) => actionsFor(kind, pathsOf(kind))).join('\n');
}
