import type { Attribute } from '../../board/attributes.ts';
import type { BoardObject } from '../../board/objects.ts';
import type { Entry } from './entry.ts';
import type { Scanner } from './scanner.ts';
import { type Block, type Contents, emptyContents, type SourceMap, spanOf } from './source.ts';

/** What the readers of a layout's parts share. */
export interface Reading {
  readonly scanner: Scanner;
  /** An object's id is its place here. */
  readonly objects: BoardObject[];
  readonly map: SourceMap;
}

/** Adds an object whose text began at `start` and has just ended. */
export function addRead({ scanner, objects, map }: Reading, object: BoardObject, start = scanner.entry.start): void {
  objects.push(object);
  map.objects.push(start, scanner.at);
}

/** Reading that pauses between entries, so that a large file need not hold a page up. */
export type Steps<Result = void> = Generator<void, Result>;

export function finished<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

type EntryReader = (entry: Entry, contents: Contents) => void;

export const readBlock = (scanner: Scanner, read: EntryReader): Block => finished(blockInSteps(scanner, read));

/** Hands each entry in the block of the current entry to `read`, and notes where things stand. */
export function* blockInSteps(scanner: Scanner, read: EntryReader): Steps<Block> {
  const head = spanOf(scanner.entry);
  scanner.openBlock();
  const contents = emptyContents(scanner.at);
  while (scanner.nextInBlock()) {
    const { keyword } = scanner.entry;
    read(scanner.entry, contents);
    contents.ends.set(keyword, scanner.at);
    yield;
  }
  return { start: head.start, end: scanner.at, head, contents };
}

export function readAttribute(entry: Entry, contents: Contents): Attribute {
  entry.expectCount([2]);
  contents.attributes.push(spanOf(entry));
  return { name: entry.string(0), value: entry.string(1) };
}
