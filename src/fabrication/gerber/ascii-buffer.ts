const MINUS = 0x2d;
const ZERO = 0x30;

/** The sign and the digits of any safe integer fit in this. */
const LONGEST_INTEGER = 17;

/** Text that is built as bytes. A plot has millions of numbers, and making a string of each takes most of its time. */
export class AsciiBuffer {
  private bytes = new Uint8Array(1 << 16);
  private length = 0;

  /** `text` must be ASCII. */
  write(text: string): void {
    this.reserve(text.length);
    for (let at = 0; at < text.length; at++) this.bytes[this.length++] = text.charCodeAt(at);
  }

  writeInteger(value: number): void {
    this.reserve(LONGEST_INTEGER);
    const { bytes } = this;
    if (value < 0) bytes[this.length++] = MINUS;
    let rest = Math.abs(value);
    const start = this.length++;
    for (let bound = 10; bound <= rest; bound *= 10) this.length++;
    for (let at = this.length - 1; at >= start; at--) {
      const tens = Math.floor(rest / 10);
      bytes[at] = ZERO + rest - tens * 10;
      rest = tens;
    }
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
