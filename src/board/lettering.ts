import { boxCorners, boxOfPoints } from '../geometry/box.ts';
import type { Length } from '../geometry/length.ts';
import { ORIGIN, type Point, rotatePoint } from '../geometry/point.ts';
import { capsule, polygon, type Shape } from '../geometry/shape.ts';
import { hasFlag } from './flags.ts';
import type { Font } from './font.ts';
import type { Lettering } from './objects.ts';

/** pcb sets every glyph against its own left edge, and the font's highest stroke on the text's origin. */
interface Metrics {
  readonly glyphs: ReadonlyMap<number, { readonly left: Length; readonly width: Length }>;
  readonly top: Length;
  /** The block that stands for a letter which the font lacks. */
  readonly block: { readonly width: Length; readonly height: Length };
}

const UTF_8 = new TextEncoder();
const measured = new WeakMap<Font, Metrics>();

function measure(font: Font): Metrics {
  const glyphs = new Map<number, { left: Length; width: Length }>();
  const block = { width: 0, height: 0 };
  let top = Infinity;
  for (const [code, { strokes }] of font) {
    if (!strokes.length) continue;
    const box = boxOfPoints(strokes.flatMap(({ a, b }) => [a, b]));
    glyphs.set(code, { left: box.minX, width: box.maxX - box.minX });
    block.width = Math.max(block.width, box.maxX - box.minX);
    block.height = Math.max(block.height, box.maxY);
    top = Math.min(top, box.minY);
  }
  const metrics = { glyphs, block, top: glyphs.size ? top : 0 };
  measured.set(font, metrics);
  return metrics;
}

/** The strokes of some words, none thinner than `minThickness`. */
export function letteringShapes(font: Font, words: string, lettering: Lettering, minThickness: Length): Shape[] {
  const { glyphs, top, block } = measured.get(font) ?? measure(font);
  const scale = lettering.scale / 100;
  const flip = hasFlag(lettering, 'onsolder') ? -1 : 1;
  const { x: cos, y: sin } = rotatePoint({ x: scale, y: 0 }, ORIGIN, lettering.direction * 90);
  const { x: atX, y: atY } = lettering.at;
  const place = (x: Length, y: Length): Point => ({ x: atX + x * cos - y * sin, y: atY + flip * (x * sin + y * cos) });
  // pcb draws a stroke at half the thickness that the font gives it.
  const weight = Math.floor(lettering.scale / 2);

  const shapes: Shape[] = [];
  let pen = 0;
  for (const letter of words) {
    const code = letter.codePointAt(0) ?? 0;
    const glyph = font.get(code);
    if (!glyph) {
      // pcb takes text byte by byte, and so draws a block for each byte that the letter has in UTF-8.
      for (let count = UTF_8.encode(letter).length; count > 0; count--) {
        const corners = boxCorners({ minX: pen, minY: 0, maxX: pen + block.width, maxY: block.height });
        shapes.push(polygon(corners.map(({ x, y }) => place(x, y))));
        pen += block.width * 1.2;
      }
      continue;
    }
    const { left, width } = glyphs.get(code) ?? { left: 0, width: 0 };
    for (const { a, b, thickness } of glyph.strokes) {
      const drawn = Math.max((thickness * weight) / 100, minThickness);
      shapes.push(capsule(place(pen + a.x - left, a.y - top), place(pen + b.x - left, b.y - top), drawn / 2));
    }
    pen += width + glyph.spacing;
  }
  return shapes;
}
