import { boxCentre } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { type Capsule, type PolygonShape, shapeBox } from '../../geometry/shape.ts';

/** A standard template with its sizes, such as `C,0.010000`, or the primitives of a macro. */
export type Aperture = { readonly standard: string } | { readonly macro: readonly string[] };

/** Writes a length in the file's unit. */
export type SizeWriter = (length: Length) => string;

export const circle = (diameter: Length, size: SizeWriter): Aperture => ({ standard: `C,${size(diameter)}` });

/** The aperture that makes a land when it is flashed at the land's centre. */
export function flashOf(shape: Capsule | PolygonShape, size: SizeWriter): { aperture: Aperture; at: Point } {
  const box = shapeBox(shape);
  const at = boxCentre(box);
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
  const offset = ({ x, y }: Point): string => `${size(x - at.x)},${size(at.y - y)}`;
  const standard = (template: string): Aperture => ({ standard: `${template},${size(width)}X${size(height)}` });

  if (shape.kind === 'capsule') {
    const { a, b } = shape;
    if (a.x === b.x && a.y === b.y) return { at, aperture: circle(width, size) };
    if (a.x === b.x || a.y === b.y) return { at, aperture: standard('O') };
    const thickness = size(2 * shape.radius);
    const ends = [a, b].map((end) => `1,1,${thickness},${offset(end)}`);
    return { at, aperture: { macro: [`20,1,${thickness},${offset(a)},${offset(b)},0`, ...ends] } };
  }

  const { outline } = shape;
  const isCorner = ({ x, y }: Point): boolean =>
    Math.abs(Math.abs(x - at.x) - width / 2) < 1 && Math.abs(Math.abs(y - at.y) - height / 2) < 1;
  if (outline.every(isCorner)) return { at, aperture: standard('R') };
  // The only lands with eight corners are regular and upright.
  if (outline.length === 8) return { at, aperture: { standard: `P,${size(width / Math.cos(Math.PI / 8))}X8X22.5` } };
  const corners = [...outline, outline[0]].map(offset).join(',');
  return { at, aperture: { macro: [`4,1,${outline.length},${corners},0`] } };
}

export function definition(code: number, aperture: Aperture): string[] {
  if ('standard' in aperture) return [`%ADD${code}${aperture.standard}*%`];
  return [`%AMLAND${code}*\n${aperture.macro.join('*\n')}*%`, `%ADD${code}LAND${code}*%`];
}
