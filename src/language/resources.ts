import { type Passage, trimPassage } from './passage.ts';
import { parse } from './resources.peggy';

export interface ResourceLine {
  readonly kind: 'resource';
  /** The widgets between the application and the resource: `output` in `Pcb*output.translations`. */
  readonly widgets: readonly string[];
  readonly name: string;
  readonly offset: number;
  readonly value: Passage;
}

/** An `#include`, or a line that is no resource. */
export interface OtherLine {
  readonly kind: 'include' | 'stray';
  readonly offset: number;
}

interface ParsedResource {
  readonly kind: 'resource';
  readonly name: string;
  readonly offset: number;
  readonly value: readonly { readonly text: string; readonly offset: number }[];
}

const APPLICATION = /^(pcb|annular|\?)$/i;

/** Tells a resource file from a bare translation table, by its first line that is not a comment. */
export function isResourceFile(text: string): boolean {
  const first = /^[ \t]*[^\s!#].*/m.exec(text)?.[0] ?? '';
  return /^[\w.*?\s-]+:(?!\s*<)|translations\s*:/i.test(first);
}

/** Leaves out what is meant for other applications, so that a whole `.Xresources` can be read. */
export function parseResourceFile(text: string): (ResourceLine | OtherLine)[] {
  const lines = parse(text) as (ParsedResource | OtherLine)[];
  return lines.flatMap((line): (ResourceLine | OtherLine)[] => {
    if (line.kind !== 'resource') return [line];
    const path = line.name.split(/[.*]+/);
    const name = path.pop() ?? '';
    const [application, ...widgets] = path;
    if (application && !APPLICATION.test(application)) return [];
    const value = {
      text: line.value.map(({ text }) => text).join(''),
      offsets: line.value.map(({ offset }) => offset),
    };
    return [{ kind: 'resource', widgets, name, offset: line.offset, value: trimPassage(value) }];
  });
}
