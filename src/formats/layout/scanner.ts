import { MIL, MM, unitSize } from '../../geometry/length.ts';
import { describeAt, InputError } from '../../language/input-error.ts';
import { MAX_OBJECTS, MAX_STRING } from '../limits.ts';
import { placeAt } from '../place.ts';
import * as Char from './characters.ts';
import { BARE, Entry, MAX_FIELDS, STRING } from './entry.ts';

/** Up to here a whole number is exact, and so is one division by a power of ten. */
const EXACT_DIGITS = 15;
const HEX = /0x[\da-f]+/iy;
const EXPONENT = /e[-+]?\d+/iy;
const CHARACTER = /'(.)'/uy;

/** Finding a warning's line takes a pass over the file, and nobody reads hundreds. */
const MAX_WARNINGS = 50;

/** Cuts layout text into entries, `Keyword[field …]`, and the blocks in round brackets that follow some of them. */
export class Scanner {
  /** The entry that was read last. */
  readonly entry: Entry;
  readonly warnings: string[] = [];
  /** The offset of the next character. */
  at = 0;
  /** Whether any length has had a unit. */
  sawUnits = false;
  private entryCount = 0;

  constructor(
    readonly text: string,
    readonly file: string,
  ) {
    this.entry = new Entry(text, file);
  }

  /** Reads the next entry, or returns false at the end of the file. */
  nextInFile(): boolean {
    this.skipSpace();
    if (this.at >= this.text.length) return false;
    this.readEntry();
    return true;
  }

  /** Steps into the block that must come next. */
  openBlock(): void {
    if (this.skipSpace() !== Char.OPEN_ROUND) this.unexpected(`"(" to open the contents of ${this.entry.keyword}`);
    this.at++;
  }

  /** Reads the next entry, or steps out of the block and returns false. */
  nextInBlock(): boolean {
    const char = this.skipSpace();
    if (char === Char.CLOSE_ROUND) {
      this.at++;
      return false;
    }
    if (this.at >= this.text.length) this.unexpected('")"');
    this.readEntry();
    return true;
  }

  warn(text: string, offset = this.entry.start): void {
    if (this.warnings.length < MAX_WARNINGS)
      this.warnings.push(describeAt(placeAt(this.file, this.text, offset), text));
    else this.warnings[MAX_WARNINGS] = describeAt({ file: this.file }, 'further warnings are left out');
  }

  fail(reason: string, offset = this.at): never {
    throw new InputError(reason, placeAt(this.file, this.text, offset));
  }

  private unexpected(wanted: string): never {
    const { text, at } = this;
    if (at >= text.length) this.fail(`the file is cut short: expected ${wanted}`);
    if (/^\d,\d/.test(text.slice(at - 1, at + 2))) this.fail('decimal comma: write numbers with a point, as in 1.5');
    this.fail(`expected ${wanted}, not ${JSON.stringify(/^\w+|^[^]/u.exec(text.slice(at, at + 30))?.[0])}`);
  }

  /** Skips blanks and comments, and returns the character after them. */
  private skipSpace(): number {
    const { text } = this;
    let inComment = false;
    for (let at = this.at; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char === Char.LINE_FEED || char === Char.RETURN) inComment = false;
      else if (char === Char.HASH) inComment = true;
      else if (char > Char.SPACE && char !== Char.NO_BREAK_SPACE && !inComment) {
        this.at = at;
        return char;
      }
    }
    this.at = text.length;
    return 0;
  }

  private skipLetters(): void {
    while (Char.isLetter(this.text.charCodeAt(this.at))) this.at++;
  }

  /** A polygon's corner is an entry without a keyword, and `Hole` is one without fields. */
  private readEntry(): void {
    const { entry, text } = this;
    if (++this.entryCount > MAX_OBJECTS) this.fail(`the file is over the limit of ${MAX_OBJECTS} objects`);
    entry.start = this.at;
    entry.count = 0;
    this.skipLetters();
    // Most entries are of the same kind as the one before.
    const repeated = this.at - entry.start === entry.keyword.length && text.startsWith(entry.keyword, entry.start);
    if (!repeated) entry.keyword = text.slice(entry.start, this.at);
    if (entry.keyword !== 'Hole') this.readFields();
    entry.end = this.at;
  }

  private readFields(): void {
    const { entry } = this;
    const open = this.skipSpace();
    if (open !== Char.OPEN_ROUND && open !== Char.OPEN_SQUARE) {
      this.unexpected(entry.keyword ? `"[" or "(" after "${entry.keyword.slice(0, 30)}"` : 'a keyword');
    }
    entry.square = open === Char.OPEN_SQUARE;
    const close = entry.square ? Char.CLOSE_SQUARE : Char.CLOSE_ROUND;
    this.at++;
    for (let char = this.skipSpace(); char !== close; char = this.skipSpace()) {
      if (entry.count === MAX_FIELDS) this.unexpected(entry.square ? '"]"' : '")"');
      const field = entry.count++;
      entry.offsets[field] = this.at;
      if (char === Char.QUOTE) this.readString(field);
      else if (char === Char.APOSTROPHE) this.readCharacter(field);
      else this.readMeasure(field);
    }
    this.at++;
  }

  private readString(field: number): void {
    const { text } = this;
    let escaped = false;
    let end = this.at + 1;
    for (let char = text.charCodeAt(end); char !== Char.QUOTE; char = text.charCodeAt(++end)) {
      if (char === Char.BACKSLASH) {
        escaped = true;
        char = text.charCodeAt(++end);
      }
      if (end >= text.length) this.fail('the file is cut short: this string has no closing quote');
      if (char === Char.LINE_FEED || char === Char.RETURN) this.fail('this string has no closing quote');
    }
    if (end - this.at > MAX_STRING) this.fail(`this string is over the limit of ${MAX_STRING} characters`);
    const spelled = text.slice(this.at + 1, end);
    this.entry.strings[field] = escaped ? spelled.replace(/\\(.)/gs, '$1') : spelled;
    this.entry.units[field] = STRING;
    this.at = end + 1;
  }

  private readCharacter(field: number): void {
    const quoted = this.take(CHARACTER) ?? this.fail('expected one character between single quotes');
    this.entry.numbers[field] = quoted.codePointAt(1) ?? 0;
    this.entry.units[field] = BARE;
  }

  private readMeasure(field: number): void {
    const { text, entry } = this;
    const hex = (text.charCodeAt(this.at + 1) | 0x20) === Char.SMALL_X ? this.take(HEX) : undefined;
    entry.numbers[field] = hex ? Number(hex) : this.readDecimal();
    if (!(Math.abs(entry.numbers[field]) <= Number.MAX_SAFE_INTEGER)) entry.fail('this number is too large', field);
    entry.units[field] = this.readUnit();
  }

  private readDecimal(): number {
    const { text, at: start } = this;
    const sign = text.charCodeAt(start);
    let at = sign === Char.MINUS || sign === Char.PLUS ? start + 1 : start;
    let value = 0;
    let divisor = 1;
    let digits = 0;
    let inFraction = false;
    let char = text.charCodeAt(at);
    for (; Char.isDigit(char) || (char === Char.DOT && !inFraction); char = text.charCodeAt(++at)) {
      if (char === Char.DOT) inFraction = true;
      else {
        value = value * 10 + (char - Char.ZERO);
        digits++;
        if (inFraction) divisor *= 10;
      }
    }
    if (digits === 0 && at < text.length) this.unexpected(`a number, a string or "${this.entry.square ? ']' : ')'}"`);
    this.at = at;
    if (digits === 0 || char === Char.DOT) this.unexpected('the rest of the entry');
    const hasExponent = (char | 0x20) === Char.SMALL_E && this.take(EXPONENT) !== undefined;
    if (hasExponent || digits > EXACT_DIGITS) return Number(text.slice(start, this.at));
    return (sign === Char.MINUS ? -value : value) / divisor;
  }

  private readUnit(): number {
    const { text } = this;
    while (text.charCodeAt(this.at) === Char.SPACE || text.charCodeAt(this.at) === Char.TAB) this.at++;
    const start = this.at;
    this.skipLetters();
    if (this.at === start) return BARE;
    this.sawUnits = true;
    if (this.at === start + 2 && text.startsWith('mm', start)) return MM;
    if (this.at === start + 3 && text.startsWith('mil', start)) return MIL;
    if (this.at === text.length) this.unexpected('the rest of the entry');
    const name = text.slice(start, this.at);
    return unitSize(name) ?? this.fail(`unknown unit "${name.slice(0, 30)}"`, start);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text)?.[0];
    if (match) this.at += match.length;
    return match;
  }
}
