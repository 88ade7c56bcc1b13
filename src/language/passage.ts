import type { Place } from './input-error.ts';

/** Text taken from a file. Escapes and continuations are gone, but each character knows where it stood. */
export interface Passage {
  readonly text: string;
  readonly offsets: readonly number[];
}

export function wholePassage(text: string): Passage {
  return { text, offsets: Array.from({ length: text.length }, (_, offset) => offset) };
}

export function slicePassage({ text, offsets }: Passage, start: number, end?: number): Passage {
  return { text: text.slice(start, end), offsets: offsets.slice(start, end) };
}

export function trimPassage(passage: Passage): Passage {
  const { text } = passage;
  return slicePassage(passage, text.length - text.trimStart().length, text.trimEnd().length);
}

/** Puts a space between the two. */
export function joinPassages(first: Passage, second: Passage): Passage {
  return {
    text: `${first.text} ${second.text}`,
    offsets: [...first.offsets, offsetInFile(first, first.text.length), ...second.offsets],
  };
}

export function passageLines(passage: Passage): Passage[] {
  return Array.from(passage.text.matchAll(/[^\r\n]+/g), ({ 0: line, index }) =>
    slicePassage(passage, index, index + line.length),
  );
}

/** An index past the end gives the place just after the last character. */
export function offsetInFile({ offsets }: Passage, index: number): number {
  return offsets.at(index) ?? (offsets.at(-1) ?? -1) + 1;
}

/** Turns an offset in a file into its line and column. */
export type PlaceOf = (offset: number) => Place;
