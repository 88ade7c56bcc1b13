import type { Length } from '../../geometry/length.ts';
import { midpoint, type Point, samePoint } from '../../geometry/point.ts';
import { type Capsule, type PolygonShape, shapeBox } from '../../geometry/shape.ts';

/** A standard template with its sizes, such as `C,0.010000`, or the primitives of a macro. */
export type Aperture = { readonly standard: string } | { readonly macro: readonly string[] };

/** Writes a length in the file's unit. */
export type SizeWriter = (length: Length) => string;

export const circle = (diameter: Length, size: SizeWriter): Aperture => ({ standard: `C,${size(diameter)}` });

type LandShape = Capsule | PolygonShape;

/** A land is symmetric about its centre. */
export function landCentre(shape: LandShape): Point {
  if (shape.kind === 'capsule') return midpoint(shape.a, shape.b);
  return midpoint(shape.outline[0], shape.outline[shape.outline.length / 2]);
}

/** Is the same for lands of one aperture, and much quicker to work out. A disc's is its radius. */
export function landKey(shape: LandShape): number | string {
  const offset = (from: Point, to: Point): string => `${Math.round(to.x - from.x)},${Math.round(to.y - from.y)}`;
  if (shape.kind === 'capsule') {
    const { a, b, radius } = shape;
    return samePoint(a, b) ? radius : `${radius} ${offset(a, b)}`;
  }
  const { outline } = shape;
  return `${outline.length} ${offset(outline[0], outline[1])} ${offset(outline[1], outline[2])}`;
}

/** The aperture that makes a land when it is flashed at the land's centre. */
export function landAperture(shape: LandShape, size: SizeWriter): Aperture {
  const box = shapeBox(shape);
  const at = landCentre(shape);
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
  const offset = ({ x, y }: Point): string => `${size(x - at.x)},${size(at.y - y)}`;
  const standard = (template: string): Aperture => ({ standard: `${template},${size(width)}X${size(height)}` });

  if (shape.kind === 'capsule') {
    const { a, b } = shape;
    if (samePoint(a, b)) return circle(width, size);
    if (a.x === b.x || a.y === b.y) return standard('O');
    const thickness = size(2 * shape.radius);
    const ends = [a, b].map((end) => `1,1,${thickness},${offset(end)}`);
    return { macro: [`20,1,${thickness},${offset(a)},${offset(b)},0`, ...ends] };
  }

  const { outline } = shape;
  const isCorner = ({ x, y }: Point): boolean =>
    Math.abs(Math.abs(x - at.x) - width / 2) < 1 && Math.abs(Math.abs(y - at.y) - height / 2) < 1;
  if (outline.every(isCorner)) return standard('R');
  // The only lands with eight corners are regular and upright.
  if (outline.length === 8) return { standard: `P,${size(width / Math.cos(Math.PI / 8))}X8X22.5` };
  const corners = [...outline, outline[0]].map(offset).join(',');
  return { macro: [`4,1,${outline.length},${corners},0`] };
}

export function definition(code: number, aperture: Aperture): string {
  if ('standard' in aperture) return `%ADD${code}${aperture.standard}*%\n`;
  return `%AMLAND${code}*\n${aperture.macro.join('*\n')}*%\n%ADD${code}LAND${code}*%\n`;
}
