import type { Length } from '../geometry/length.ts';
import type { Point } from '../geometry/point.ts';

export interface Stroke {
  readonly a: Point;
  readonly b: Point;
  readonly thickness: Length;
}

export interface Glyph {
  /** The gap to the next letter. */
  readonly spacing: Length;
  /** As the file gives them. */
  readonly strokes: readonly Stroke[];
}

/** Glyphs by Unicode code point. */
export type Font = ReadonlyMap<number, Glyph>;
