import type { Attributes } from '../../board/attributes.ts';
import type { Board } from '../../board/board.ts';
import type { Change } from '../../board/changes.ts';
import type { LengthSpelling } from '../length-spelling.ts';
import { attributeLine } from './format-objects.ts';
import type { Contents, SourceMap, Span } from './source.ts';
import type { TextPatch } from './text-patch.ts';

/** What the writers of a layout's changes share. */
export interface Saving {
  /** The board as the file has it. */
  readonly before: Board;
  readonly after: Board;
  readonly changes: readonly Change[];
  readonly map: SourceMap;
  readonly patch: TextPatch;
  readonly spell: LengthSpelling;
}

/** The order in which pcb writes entries, in the file and in its blocks. */
const KEYWORD_ORDER = [
  ...['FileVersion', 'PCB', 'Grid', 'Cursor', 'PolyArea', 'Thermal', 'DRC', 'Flags', 'Groups', 'Styles'],
  ...['Symbol', 'Attribute', 'Via', 'Element', 'Rat', 'Layer', 'NetList', 'Net'],
  ...['Line', 'Arc', 'Text', 'Polygon', 'Pin', 'Pad', 'ElementLine', 'ElementArc'],
];

/** Where the entries of a kind begin: after all those that come earlier in pcb's order. */
function startFor(keyword: string, { start, ends }: Contents): number {
  const earlier = KEYWORD_ORDER.slice(0, KEYWORD_ORDER.indexOf(keyword));
  return Math.max(start, ...earlier.map((other) => ends.get(other) ?? 0));
}

/** Where one more entry of a kind goes. */
export const placeFor = (keyword: string, contents: Contents): number =>
  contents.ends.get(keyword) ?? startFor(keyword, contents);

export const sameLines = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((line, at) => line === b[at]);

/** A list of entries in the file, and what it is to become. */
export interface ListChange<T> {
  readonly before: readonly T[];
  readonly spans: readonly Span[];
  readonly after: readonly T[];
  /** Entries with equal keys are one entry. */
  readonly key: (item: T) => string;
  readonly lines: (item: T) => string[];
  /** Where a first entry goes, and how deep it is indented. */
  readonly start: number;
  readonly depth: number;
}

/** Removes and inserts entries. Returns those that stay, as pairs of the old index and the new item. */
export function patchList<T>(patch: TextPatch, list: ListChange<T>): [number, T][] {
  // Latest first, so that `pop` gives the earliest.
  const indexes = new Map<string, number[]>();
  for (let index = list.before.length - 1; index >= 0; index--) {
    const key = list.key(list.before[index]);
    const same = indexes.get(key) ?? [];
    same.push(index);
    indexes.set(key, same);
  }

  const kept = new Map<number, T>();
  let last = -1;
  for (const item of list.after) {
    const index = indexes.get(list.key(item))?.pop() ?? -1;
    if (index > last) kept.set((last = index), item);
    else patch.insertAfter(last < 0 ? list.start : list.spans[last].end, list.lines(item), list.depth);
  }
  for (const [index, span] of list.spans.entries()) if (!kept.has(index)) patch.remove(span);
  return [...kept];
}

export function patchAttributes(
  patch: TextPatch,
  { before, after }: { before: Attributes; after: Attributes },
  contents: Contents,
  depth: number,
): void {
  if (before === after) return;
  const spans = contents.attributes;
  const start = startFor('Attribute', contents);
  const lines = (attribute: Attributes[number]): string[] => [attributeLine(attribute)];
  patchList(patch, { before, after, spans, key: attributeLine, lines, start, depth });
}
