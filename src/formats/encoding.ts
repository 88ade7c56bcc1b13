import { InputError } from '../language/input-error.ts';
import { type Charset, decodeCharset, encodeCharset } from './charsets.ts';
import { binaryFormat } from './foreign.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { placeAt } from './place.ts';

/** How a file spelled its text, so that it can be saved the same way. */
export interface Encoding {
  readonly charset: Charset;
  readonly byteOrderMark: boolean;
  /** The most common one, when the file mixes them. */
  readonly lineEnd: '\n' | '\r\n' | '\r';
}

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
}

export const PLAIN_ENCODING: Encoding = { charset: 'utf-8', byteOrderMark: false, lineEnd: '\n' };

const BYTE_ORDER_MARK = '\ufeff';

/** Reads a file of any kind. Every line of the result ends in `\n`. */
export function decodeText(input: Uint8Array | string, file: string): DecodedText {
  const { text, encoding } = decodeVerbatim(input, file);
  return { text: text.replace(/\r\n?/g, '\n'), encoding };
}

/** Text that the charset cannot hold makes the file UTF-8. */
export function encodeText(text: string, encoding: Encoding = PLAIN_ENCODING): Uint8Array {
  return encodeVerbatim(text.replaceAll('\n', encoding.lineEnd), encoding);
}

/** As `decodeText`, but leaves line ends as they are. */
export function decodeVerbatim(input: Uint8Array | string, file: string): DecodedText {
  refuseOversize(input.length, file);
  const { marked, charset } = typeof input === 'string' ? { marked: input, ...PLAIN_ENCODING } : decode(input, file);
  const byteOrderMark = marked.startsWith(BYTE_ORDER_MARK);
  const text = byteOrderMark ? marked.slice(1) : marked;
  refuseDamage(text, file);
  return { text, encoding: { charset, byteOrderMark, lineEnd: commonLineEnd(text) } };
}

export function encodeVerbatim(text: string, encoding: Encoding): Uint8Array {
  return encodeCharset(encoding.byteOrderMark ? BYTE_ORDER_MARK + text : text, encoding.charset);
}

/** Lets a caller that knows a file's size refuse it before reading it. */
export function refuseOversize(size: number, file: string): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new InputError(`the file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`, { file });
}

function decode(bytes: Uint8Array, file: string): { marked: string; charset: Charset } {
  const format = binaryFormat(bytes);
  if (format) throw new InputError(`this is ${format}, not a text file`, { file, line: 1, column: 1 });
  const wide = utf16Order(bytes);
  const charsets: Charset[] = wide ? [wide] : ['utf-8', 'windows-1252'];
  for (const charset of charsets) {
    const marked = decodeCharset(bytes, charset);
    if (marked !== undefined) return { marked, charset };
  }
  const readable = new TextDecoder(wide).decode(bytes);
  throw new InputError('the UTF-16 text is damaged or cut short', placeAt(file, readable, readable.indexOf('\ufffd')));
}

/** Without a byte-order mark, UTF-16 shows in the zero halves of its first two characters. */
function utf16Order([a, b, c, d]: Uint8Array): Charset | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function refuseDamage(text: string, file: string): void {
  const zero = text.indexOf('\0');
  if (zero >= 0) throw new InputError('this is binary data, not text', placeAt(file, text, zero));
  // Looking for the plain strings first is many times faster.
  const conflict = text.includes('<<<<<<<') || text.includes('>>>>>>>') ? text.search(/^(<{7}|>{7})( |$)/m) : -1;
  if (conflict < 0) return;
  throw new InputError('git conflict marker: finish the merge first', { ...placeAt(file, text, conflict), length: 7 });
}

function commonLineEnd(text: string): Encoding['lineEnd'] {
  if (!text.includes('\r')) return '\n';
  const pairs = occurrences(text, '\r\n');
  const feeds = occurrences(text, '\n') - pairs;
  const returns = occurrences(text, '\r') - pairs;
  if (pairs >= feeds && pairs >= returns) return '\r\n';
  return feeds >= returns ? '\n' : '\r';
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
  return count;
}
