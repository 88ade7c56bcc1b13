import type { Span } from './source.ts';

interface Splice extends Span {
  readonly text: string;
}

const isBlank = (character: string): boolean => character === ' ' || character === '\t';
const isLineEnd = (character: string): boolean => character === '\n' || character === '\r';

/** Collects changes to a text by its original offsets, and keeps its lines tidy. Changes must not overlap. */
export class TextPatch {
  private readonly splices: Splice[] = [];

  constructor(
    private readonly text: string,
    private readonly lineEnd: string,
  ) {}

  /** Lines after the first are indented as the span's own line is. */
  replace(span: Span, lines: readonly string[]): void {
    const indent = this.text.slice(this.blanksBefore(span.start), span.start);
    this.splices.push({ ...span, text: lines.join(this.lineEnd + indent) });
  }

  /** Takes the span's lines with it, unless something else stands on them. */
  remove(span: Span, { withBlankLine = false } = {}): void {
    const end = this.blanksAfter(span.end);
    const start = end === this.text.length || isLineEnd(this.text[end]) ? this.lineEndBefore(span.start) : undefined;
    if (start === undefined) this.splices.push({ ...span, text: '' });
    else this.splices.push({ start: (withBlankLine && this.lineEndBefore(start)) || start, end, text: '' });
  }

  /** Adds lines after the line that reaches `offset`. Those added at one place keep their order. */
  insertAfter(offset: number, lines: readonly string[], depth = 0): void {
    let at = this.blanksAfter(offset);
    if (this.text[at] === '#') while (at < this.text.length && !isLineEnd(this.text[at])) at++;
    else if (at < this.text.length && !isLineEnd(this.text[at])) at = offset;
    const text = lines.map((line) => this.lineEnd + '\t'.repeat(depth) + line).join('');
    this.splices.push({ start: at, end: at, text });
  }

  result(): string {
    const pieces: string[] = [];
    let copied = 0;
    for (const { start, end, text } of this.splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      pieces.push(this.text.slice(copied, start), text);
      copied = end;
    }
    return pieces.join('') + this.text.slice(copied);
  }

  /** Where the previous line's end begins, if only blanks lie between it and `offset`. */
  private lineEndBefore(offset: number): number | undefined {
    const at = this.blanksBefore(offset);
    if (!isLineEnd(this.text[at - 1])) return undefined;
    return at >= 2 && this.text.startsWith('\r\n', at - 2) ? at - 2 : at - 1;
  }

  private blanksBefore(offset: number): number {
    let at = offset;
    while (isBlank(this.text[at - 1])) at--;
    return at;
  }

  private blanksAfter(offset: number): number {
    let at = offset;
    while (isBlank(this.text[at])) at++;
    return at;
  }
}
