import { isDrilled, type Terminal } from '../board/objects.ts';
import { toScreen, type View } from '../editor/view.ts';
import { distance, midpoint } from '../geometry/point.ts';
import { legibleOn } from './colour.ts';
import type { Palette } from './palette.ts';

export const captionFont = (size: number): string => `600 ${size}px Inter, system-ui, sans-serif`;

/** Font sizes, in pixels. */
const SMALLEST = 7;
const LARGEST = 24;

/** Near enough the width of a letter, as a share of its size. Measuring each caption would cost more than drawing it. */
const LETTER_WIDTH = 0.66;

/** A net's name is cut to its last letters, which are those that tell the nets of a bus or a sheet apart. */
const LONGEST_NAME = 14;

const shortened = (name: string): string => (name.length > LONGEST_NAME ? `…${name.slice(1 - LONGEST_NAME)}` : name);

const sizeToFit = (words: string, length: number, height: number): number =>
  Math.floor(Math.min(LARGEST, height, length / (words.length * LETTER_WIDTH)));

interface CaptionLine {
  readonly words: string;
  readonly size: number;
  readonly x: number;
  readonly y: number;
}

/** A number with its net under it, or beside it on a slender land, or alone; as far as they fit and can be read. */
export function captionLines(number: string, net: string | undefined, length: number, breadth: number): CaptionLine[] {
  const name = net && shortened(net);
  if (name && length > 2.5 * breadth) {
    const words = `${number}  ${name}`;
    const size = sizeToFit(words, length * 0.95, Math.max(SMALLEST, breadth * 0.5));
    if (size >= SMALLEST && size < breadth * 0.8) return [{ words, size, x: 0, y: 0 }];
  } else if (name) {
    const nameSize = sizeToFit(name, length * 0.86, breadth * 0.26);
    const size = sizeToFit(number, length * 0.7, breadth * 0.32);
    if (Math.min(size, nameSize) >= SMALLEST) {
      return [
        { words: number, size, x: 0, y: -nameSize * 0.55 },
        { words: name, size: nameSize, x: 0, y: size * 0.55 },
      ];
    }
  }
  const size = sizeToFit(number, length * 0.8, breadth * (length > 2 * breadth ? 0.62 : 0.42));
  return number && size >= SMALLEST ? [{ words: number, size, x: 0, y: 0 }] : [];
}

/** Writes a pin's or pad's number and net on it, along its length and never upside down or mirrored. */
export function captionLand(
  context: CanvasRenderingContext2D,
  view: View,
  palette: Palette,
  land: Terminal,
  net?: string,
): void {
  const [a, b] = (land.kind === 'pad' ? [land.a, land.b] : [land.at, land.at]).map((end) => toScreen(view, end));
  const breadth = land.thickness / view.scale;
  const length = distance(a, b) + breadth;
  const lines = captionLines(land.number, net, length, breadth);
  if (!lines.length) return;

  const slope = Math.atan((b.y - a.y) / (b.x - a.x));
  const middle = midpoint(a, b);
  context.save();
  context.translate(middle.x, middle.y);
  const fitsUpright = lines.every(({ words, size }) => words.length * size * LETTER_WIDTH < 0.9 * breadth);
  if (length > 1.2 * breadth && !fitsUpright) context.rotate(Math.abs(slope) > 1.56 ? -Math.PI / 2 : slope);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.fillStyle = legibleOn(isDrilled(land) ? palette.hole : palette.pin);
  context.strokeStyle = palette.hole;
  for (const { words, size, x, y } of lines) {
    context.font = captionFont(size);
    context.lineWidth = size / 4;
    // On a pin the words cross both hole and copper.
    if (isDrilled(land)) context.strokeText(words, x, y + size * 0.06);
    context.fillText(words, x, y + size * 0.06);
  }
  context.restore();
}
