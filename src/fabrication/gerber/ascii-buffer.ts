const MINUS = 0x2d;
const ZERO = 0x30;
const X = 0x58;
const Y = 0x59;

/** The sign and the digits of any safe integer fit in this. */
const LONGEST_INTEGER = 17;

/** Each of these puts something into `bytes`, and returns the offset after it. `text` must be ASCII. */
function putText(bytes: Uint8Array, start: number, text: string): number {
  for (let at = 0; at < text.length; at++) bytes[start + at] = text.charCodeAt(at);
  return start + text.length;
}

function putInteger(bytes: Uint8Array, start: number, value: number): number {
  // Division is several times quicker in 32 bits, which hold two metres.
  let rest = Math.abs(value) | 0;
  if (rest !== Math.abs(value)) return putText(bytes, start, String(value));
  // The first digit goes over the sign, unless that is needed.
  bytes[start] = MINUS;
  const first = value < 0 ? start + 1 : start;
  let end = first + 1;
  for (let above = rest; above >= 10; above = (above / 10) | 0) end++;
  for (let at = end - 1; at >= first; at--) {
    bytes[at] = ZERO + (rest % 10);
    rest = (rest / 10) | 0;
  }
  return end;
}

/** Text that is built as bytes. A plot has millions of numbers, and making a string of each takes most of its time. */
export class AsciiBuffer {
  private bytes = new Uint8Array(1 << 16);
  private length = 0;

  write(text: string): void {
    this.reserve(text.length);
    this.length = putText(this.bytes, this.length, text);
  }

  /** Writes whole numbers as `X1Y2`, and then some text. */
  writePlace(x: number, y: number, text: string): void {
    this.reserve(2 * (1 + LONGEST_INTEGER) + text.length);
    const { bytes, length } = this;
    bytes[length] = X;
    const middle = putInteger(bytes, length + 1, x);
    bytes[middle] = Y;
    this.length = putText(bytes, putInteger(bytes, middle + 1, y), text);
  }

  /** All that was written, after a heading. */
  after(heading: string): Uint8Array {
    const whole = new Uint8Array(heading.length + this.length);
    new TextEncoder().encodeInto(heading, whole);
    whole.set(this.bytes.subarray(0, this.length), heading.length);
    return whole;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(4 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
