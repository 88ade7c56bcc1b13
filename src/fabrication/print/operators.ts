import { INCH, type Length, MIL } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { arcEnds, type ArcShape, type Capsule, FULL_TURN, type Ring } from '../../geometry/shape.ts';
import { plainAscii } from '../exporter.ts';
import { decimal } from '../figures.ts';
import { splitArc } from '../flatten.ts';
import { channels, type Coat } from '../picture/picture.ts';
import { sortShapes } from '../picture/sort-shapes.ts';

/** Takes board coordinates to the paper's, whose Y grows upwards: x' = ax + cy + e and y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: Length, f: Length];

export interface Page {
  /** The plot's name, which also names its file. */
  readonly name: string;
  readonly width: Length;
  readonly height: Length;
  readonly matrix: Matrix;
  readonly coats: readonly Coat[];
  readonly legend?: { readonly at: Point; readonly words: string };
}

export const LEGEND_FONT = 'Legend';
export const points = (length: Length): number => (length * 72) / INCH;

const size = (length: Length): string => decimal(length / MIL, 2);
const place = ({ x, y }: Point): string => `${size(x)} ${size(y)}`;
const ringPath = (ring: Ring): string =>
  `${ring.map((corner, at) => `${place(corner)} ${at ? 'l' : 'm'}`).join('\n')} h`;

/** A Bézier curve over an eighth of a turn strays by four millionths of the radius. */
function arcPath(arc: ArcShape, widest = Math.PI / 4): string {
  const curves = splitArc(arc, widest).map((part) => {
    const [from, to] = arcEnds(part);
    const reach = (4 / 3) * Math.tan(part.sweep / 4);
    const handle = (end: Point, sign: number): Point => ({
      x: end.x - sign * reach * (end.y - part.centre.y),
      y: end.y + sign * reach * (end.x - part.centre.x),
    });
    return `${place(handle(from, 1))} ${place(handle(to, -1))} ${place(to)} c`;
  });
  return [`${place(arcEnds(arc)[0])} m`, ...curves].join('\n');
}

function discPath({ a, radius }: Capsule): string {
  return arcPath({ kind: 'arc', centre: a, bend: radius, start: 0, sweep: FULL_TURN, radius: 0 }, Math.PI / 2);
}

function strokePath(stroke: Capsule | ArcShape): string {
  return stroke.kind === 'arc' ? arcPath(stroke) : `${place(stroke.a)} m ${place(stroke.b)} l`;
}

function coatOperators({ colour, shapes }: Coat): string[] {
  const ink = channels(colour)
    .map((channel) => decimal(channel / 255, 3))
    .join(' ');
  const { polygons, discs, strokesByWidth } = sortShapes(shapes);
  return [
    `${ink} rg ${ink} RG`,
    ...polygons.map(({ outline, holes }) => `${[outline, ...holes].map(ringPath).join('\n')} f*`),
    ...discs.map((disc) => `${discPath(disc)} f*`),
    ...[...strokesByWidth].flatMap(([width, same]) => [
      `${size(width)} w`,
      ...same.map((one) => `${strokePath(one)} S`),
    ]),
  ];
}

/** A string of PostScript or PDF. */
export const literal = (words: string): string => `(${plainAscii(words).replace(/[()\\]/g, '\\$&')})`;

function legendOperators({ legend }: Page): string[] {
  if (!legend) return [];
  const at = [legend.at.x, legend.at.y].map((length) => decimal(points(length), 2)).join(' ');
  return [`0 0 0 rg BT /${LEGEND_FONT} 8 Tf ${at} Td ${literal(legend.words)} Tj ET`];
}

/** A page as PDF's drawing operators. PostScript files define the same words, so both formats draw alike. */
export function pageOperators(page: Page): string {
  const [a, b, c, d, e, f] = page.matrix;
  const matrix = [a * MIL, b * MIL, c * MIL, d * MIL, e, f].map((length) => decimal(points(length), 8));
  const drawing = page.coats.filter(({ shapes }) => shapes.length).flatMap(coatOperators);
  return [`q ${matrix.join(' ')} cm 1 J 1 j`, ...drawing, 'Q', ...legendOperators(page)].join('\n');
}
