import { foreignFormat } from '../formats/foreign.ts';
import { InputError } from '../language/input-error.ts';
import { MAX_DESIGN_OBJECTS } from './limits.ts';

/** One object of the file: its letter, its numbers, and a text's words or a component's symbol. */
export interface Entry {
  readonly type: string;
  readonly numbers: readonly number[];
  readonly text: string;
  readonly line: number;
}

/** What each letter stands for, and how many numbers follow it in the oldest files and in the newest. */
const TYPES: ReadonlyMap<string, readonly [name: string, least: number, most: number]> = new Map([
  ['v', ['version', 1, 2]],
  ['L', ['line', 5, 10]],
  ['G', ['picture', 7, 8]],
  ['B', ['box', 5, 16]],
  ['V', ['circle', 4, 15]],
  ['A', ['arc', 6, 11]],
  ['T', ['text', 7, 9]],
  ['N', ['net', 5, 5]],
  ['U', ['bus', 5, 6]],
  ['P', ['pin', 5, 7]],
  ['C', ['component', 5, 5]],
  ['H', ['path', 13, 13]],
  ['F', ['font character', 0, 0]],
]);

const MAX_LINE = 4096;

/** Some versions write a picture's proportions among its whole numbers. */
const DECIMAL = /^[-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;
const WHOLE = /^[-+]?\d{1,10}$/;
const STARTS_OBJECT = /^\s*(?:[A-Z](?:\s+-?\d+){4}|[{}[\]]\s*$)/;

const NO_VERSION = 'this is no gEDA schematic or symbol, which starts with a line such as "v 20130925 2"';

/** Splits gschem's format into objects: a line each, and for some types the lines that follow it. */
export class SheetScanner {
  readonly file: string;
  /** The last line that was read. */
  line = 0;
  private entries = 0;
  private readonly lines: readonly string[];

  constructor(text: string, file: string) {
    this.file = file;
    this.lines = text.replace(/\n$/, '').split('\n');
    if (this.done()) this.fail('the file is empty');
    if (!/^\s*v\s+\d/.test(this.lines[this.line])) {
      this.line++;
      const format = foreignFormat(text);
      this.fail(format ? `this is ${format}, not a gEDA schematic or symbol` : NO_VERSION);
    }
  }

  fail(reason: string, column = 1): never {
    throw new InputError(reason, { file: this.file, line: Math.max(1, this.line), column });
  }

  /** Passes over blank lines and comments. */
  done(): boolean {
    while (this.line < this.lines.length && /^\s*(#|$)/.test(this.lines[this.line])) this.line++;
    return this.line === this.lines.length;
  }

  /** Takes the next line if it is this bracket. */
  takes(bracket: string): boolean {
    if (this.done() || this.lines[this.line].trim() !== bracket) return false;
    this.line++;
    return true;
  }

  entry(): Entry {
    const source = this.lines[this.line++];
    if (++this.entries > MAX_DESIGN_OBJECTS) this.fail(`the file holds more than ${MAX_DESIGN_OBJECTS} objects`);
    if (source.length > MAX_LINE) this.fail(`an object's first line is longer than ${MAX_LINE} characters`, MAX_LINE);
    const [{ 0: type, index }, ...words] = source.replace(/(?<=[\d\s])#.*/, '').matchAll(/\S+/g);
    const [name, least, most] =
      TYPES.get(type) ?? this.fail(`expected an object, but found "${type.slice(0, 20)}"`, index + 1);
    const line = this.line;
    // gschem passes over whatever follows the numbers, and people put remarks there.
    const numbers = words.slice(0, most).map((word) => {
      if (!(type === 'G' ? DECIMAL : WHOLE).test(word[0])) {
        this.fail(`expected a whole number, but found "${word[0].slice(0, 20)}"`, word.index + 1);
      }
      return parseInt(word[0], 10);
    });
    if (numbers.length < least) this.fail(`this ${name} needs at least ${least} numbers`, source.length + 1);
    if (type !== 'C') return { type, numbers, text: this.body(type, numbers), line };
    if (words.length === least) this.fail('the component names no symbol', source.length + 1);
    const symbol = source.slice(words[least].index);
    return { type, numbers, text: /^.*?\.sym(?=\s|$)/i.exec(symbol)?.[0] ?? words[least][0], line };
  }

  private body(type: string, numbers: readonly number[]): string {
    if (type === 'T') return this.following(numbers[8] ?? 1, 'text');
    if (type === 'H') this.following(numbers[12], 'path');
    if (type === 'G') this.picture(numbers.at(-1) === 1);
    return '';
  }

  /** A blank line may be one of an object's own, or may have crept in: then the object's lines run on past it. */
  private following(count: number, what: string): string {
    if (count < 1) this.fail(`a ${what} has at least one line`);
    const lines: string[] = [];
    while (lines.length < count) lines.push(this.next(what).trimEnd());
    const written = lines.filter(Boolean);
    const before = written.length;
    while (written.length < count && !this.done() && !STARTS_OBJECT.test(this.lines[this.line])) {
      written.push(this.next(what).trimEnd());
    }
    return (written.length > before ? written : lines).join('\n');
  }

  /** The picture's file name, and if it is embedded, its data up to a full stop. */
  private picture(embedded: boolean): void {
    this.following(1, 'picture');
    while (embedded && this.next('picture').trim() !== '.');
  }

  private next(what: string): string {
    if (this.line === this.lines.length) this.fail(`the file ends inside a ${what}`);
    return this.lines[this.line++];
  }
}
