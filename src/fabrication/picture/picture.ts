import { landShape } from '../../board/shapes.ts';
import type { Box } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import type { Shape } from '../../geometry/shape.ts';
import { isLand, type Marks } from '../plots/marks.ts';

/** Some shapes in one colour. */
export interface Coat {
  readonly name: string;
  /** `#rrggbb` */
  readonly colour: string;
  readonly shapes: readonly Shape[];
}

/** What SVG and PNG draw: coats from the lowest up, in board coordinates. */
export interface Picture {
  readonly box: Box;
  /** A coat may leave some places out. */
  readonly coats: readonly (Coat & { readonly except?: readonly Shape[] })[];
  /** The coats show only inside this, if it is given. */
  readonly body?: readonly Shape[];
  /** The background shows through these. */
  readonly holes: readonly Shape[];
  /** Without one, the picture is transparent. */
  readonly background?: string;
  /** The axis whose direction is reversed, to see the board from below. */
  readonly flip?: 'x' | 'y';
}

/** Red, green and blue, from 0 to 255. */
export function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** The colour that lies a share of the way from one to another. */
export function blend(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((channel, at) => Math.round(channel + (target[at] - channel) * share));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** How thick a land is drawn, which on a mask or a stencil is not the thickness of its copper. */
function drawnThickness(shape: Shape): Length {
  if (shape.kind !== 'polygon') return 2 * shape.radius;
  const { outline } = shape;
  const widths = outline.map((a, at) => {
    const b = outline[(at + 1) % outline.length];
    const opposite = outline[(at + outline.length / 2) % outline.length];
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    return length && Math.abs((b.x - a.x) * (opposite.y - a.y) - (b.y - a.y) * (opposite.x - a.x)) / length;
  });
  return Math.min(...widths);
}

/** The marks' shapes, with the edges of tracks and lands moved outwards. Pours stay as they are. */
export function bloated(marks: Marks, by: Length): Shape[] {
  return [...marks].flatMap(({ shapes, object }) =>
    shapes.map((shape) => {
      if (!by) return shape;
      if (shape.kind !== 'polygon') return { ...shape, radius: Math.max(0, shape.radius + by) };
      return isLand(object) ? landShape(object, Math.max(0, drawnThickness(shape) + 2 * by)) : shape;
    }),
  );
}
