import { type EventPattern, isModifierName, type ParsedEvent, readEventPattern, type Word } from './event-pattern.ts';
import { InputError, type Place } from './input-error.ts';
import {
  joinPassages,
  offsetInFile,
  type Passage,
  passageLines,
  type PlaceOf,
  slicePassage,
  trimPassage,
} from './passage.ts';
import { parse } from './translations.peggy';

/** How a table joins the bindings that are there already. */
export type Directive = 'replace' | 'override' | 'augment';

export interface Binding {
  readonly events: readonly EventPattern[];
  /** Not parsed. When empty, the events do nothing. */
  readonly actions: string;
  /** From a `# remark` after the actions: what they do, in plain words. */
  readonly caption?: string;
  readonly place: Place;
  /** Where in the file a column of `actions` is. */
  placeOfColumn(column: number): Place;
}

export interface TranslationTable {
  readonly directive: Directive;
  readonly bindings: readonly Binding[];
  /** One for each line that was left out. */
  readonly errors: readonly InputError[];
}

const DIRECTIVE = /^#(replace|override|augment)\b/i;
const CAPTION = /(?<=^|\s)# ([^"()]+)$/;
const STARTS_BINDING = /^[!:~@\w\s]*(<|".*"\s*[:,])/;

/** `!` starts both a comment and a binding with exact modifiers, such as `!Shift<Key>a`. */
function isComment(line: string): boolean {
  if (!line.startsWith('!')) return line.startsWith('#');
  const modifiers = /^!([:~@\w\s]*)<\w+>.*:/.exec(line)?.[1];
  if (modifiers === undefined) return true;
  // A word right after the "!" is more likely a mistyped modifier than the start of a remark.
  return /^\s/.test(modifiers) && !(modifiers.match(/\w+/g) ?? []).every(isModifierName);
}

/** A line carries on after a backslash, or in an indented line of actions, as pcb's manual prints them. */
function logicalLines(table: Passage): Passage[] {
  const lines: Passage[] = [];
  let continued = false;
  for (const physical of passageLines(table)) {
    const whole = trimPassage(physical);
    if (!whole.text || (isComment(whole.text) && !DIRECTIVE.test(whole.text))) continue;
    // A table that was cut out of a resource file still has its `\n\` endings.
    const ending = /(\\n)?\\?$/.exec(whole.text)?.[0] ?? '';
    const line = trimPassage(slicePassage(whole, 0, whole.text.length - ending.length));
    const onlyActions = /^\s+\w+\s*\(/.test(physical.text) && !STARTS_BINDING.test(line.text);
    const previous = continued || onlyActions ? lines.pop() : undefined;
    lines.push(previous ? joinPassages(previous, line) : line);
    continued = ending === '\\';
  }
  return lines;
}

function parseLine(line: Passage, placeOf: PlaceOf): { events: ParsedEvent[]; actions: Word } {
  try {
    return parse(line.text) as { events: ParsedEvent[]; actions: Word };
  } catch (error) {
    const { location } = error as { location: { start: { offset: number } } };
    const found = line.text.at(location.start.offset);
    const problem = found ? `unexpected "${found}"` : 'the line ends too soon';
    throw new InputError(`${problem}; a binding reads like Ctrl<Key>z: Undo()`, placeOf(location.start.offset));
  }
}

function readBinding(line: Passage, placeInFile: PlaceOf): Binding {
  const placeOf: PlaceOf = (index) => placeInFile(offsetInFile(line, index));
  const { events, actions } = parseLine(line, placeOf);
  const caption = CAPTION.exec(actions.text);
  return {
    events: events.map((event) => readEventPattern(event, placeOf)),
    actions: actions.text.slice(0, caption?.index).trimEnd(),
    caption: caption?.[1],
    place: placeOf(0),
    placeOfColumn: (column) => placeOf(actions.offset + column - 1),
  };
}

/** As in X, a faulty line is left out and the others count, and a table without a directive replaces. */
export function parseTranslationTable(table: Passage, placeInFile: PlaceOf): TranslationTable {
  let directive: Directive = 'replace';
  const bindings: Binding[] = [];
  const errors: InputError[] = [];
  for (const line of logicalLines(table)) {
    const heading = DIRECTIVE.exec(line.text);
    if (heading) directive = heading[1].toLowerCase() as Directive;
    const binding = trimPassage(slicePassage(line, heading?.[0].length ?? 0));
    try {
      if (binding.text) bindings.push(readBinding(binding, placeInFile));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  return { directive, bindings, errors };
}
