import type { Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/shape.ts';

/** A pixel is this many samples wide and high, so that its samples are the bits of a 16-bit word. */
export const SAMPLES_ACROSS = 4;
export const FULL = 0xffff;

const SAMPLE_COUNTS = new Uint8Array(FULL + 1);
for (let bits = 1; bits <= FULL; bits++) SAMPLE_COUNTS[bits] = SAMPLE_COUNTS[bits >> 1] + (bits & 1);

export const shareCovered = (bits: number): number => SAMPLE_COUNTS[bits] / SAMPLES_ACROSS ** 2;

/** Which samples of a picture some shapes cover. Whole samples unite exactly, so abutting shapes leave no seam. */
export class Coverage {
  readonly bits: Uint16Array;
  private readonly width: number;
  private readonly height: number;

  constructor(width: number, height: number) {
    this.bits = new Uint16Array(width * height);
    this.width = width;
    this.height = height;
  }

  /** Fills rings by the even-odd rule. `toSample` gives a point's place, counted in samples. */
  fill(rings: readonly Ring[], toSample: (point: Point) => Point): void {
    const crossings = new Map<number, number[]>();
    for (const ring of rings) {
      const corners = ring.map(toSample);
      corners.forEach((corner, at) => this.cross(corner, corners[(at + 1) % corners.length], crossings));
    }
    for (const [row, xs] of crossings) {
      xs.sort((a, b) => a - b);
      for (let at = 1; at < xs.length; at += 2) this.span(row, Math.round(xs[at - 1]), Math.round(xs[at]));
    }
  }

  private cross(a: Point, b: Point, crossings: Map<number, number[]>): void {
    const first = Math.max(0, Math.round(Math.min(a.y, b.y)));
    const end = Math.min(this.height * SAMPLES_ACROSS, Math.round(Math.max(a.y, b.y)));
    const slope = (b.x - a.x) / (b.y - a.y);
    for (let row = first; row < end; row++) {
      const x = a.x + (row + 0.5 - a.y) * slope;
      const xs = crossings.get(row);
      if (xs) xs.push(x);
      else crossings.set(row, [x]);
    }
  }

  private span(row: number, from: number, to: number): void {
    const first = Math.max(0, from);
    const last = Math.min(this.width * SAMPLES_ACROSS, to) - 1;
    if (last < first) return;
    const start = Math.floor(row / SAMPLES_ACROSS) * this.width;
    const shift = (row % SAMPLES_ACROSS) * SAMPLES_ACROSS;
    const firstPixel = start + Math.floor(first / SAMPLES_ACROSS);
    const lastPixel = start + Math.floor(last / SAMPLES_ACROSS);
    const head = (0xf << (first % SAMPLES_ACROSS)) & 0xf;
    const tail = 0xf >> (SAMPLES_ACROSS - 1 - (last % SAMPLES_ACROSS));
    for (let pixel = firstPixel; pixel <= lastPixel; pixel++) {
      const samples = (pixel === firstPixel ? head : 0xf) & (pixel === lastPixel ? tail : 0xf);
      this.bits[pixel] |= samples << shift;
    }
  }
}
