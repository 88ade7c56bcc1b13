// What the generators draw with. Data sheets give packages in millimetres, so every number here is one.
import { curveShapes, landShape } from '../board/shapes.ts';
import type { Footprint, Member, Unplaced } from '../board/objects.ts';
import { type Box, boxOfPoints, EMPTY_BOX, uniteBoxes } from '../geometry/box.ts';
import { mil, mm } from '../geometry/length.ts';
import { ORIGIN, type Point } from '../geometry/point.ts';
import { shapeBox, shapesBox } from '../geometry/shape.ts';

export type Drawing = Unplaced<Member>[];
export type Spot = readonly [x: number, y: number];
export type Size = readonly [across: number, down: number];

/** Packages whose names follow one pattern. */
export interface Family {
  readonly title: string;
  /** The names to list. A parametric family lists examples, and draws others too. */
  readonly names: readonly string[];
  /** Undefined when the name is not one of this family's. */
  draw(name: string): Drawing | undefined;
}

export const TENTH_INCH = 2.54;
export const fromMil = (count: number): number => count * 0.0254;

/** From the edge of a land to the middle of the nearest silk line. */
export const SILK_GAP = 0.35;

// These three pass the design rules that pcb gives a new board.
const SILK_WIDTH = mil(10);
const POUR_CLEARANCE = mil(20);
const RING = 0.35;

const MASK_GROWTH = mm(0.12);
const LABEL_HEIGHT = mm(1.7);

const point = ([x, y]: Spot): Point => ({ x: mm(x) + 0, y: mm(y) + 0 });

export function range(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, at) => first + at);
}

/** A family whose packages are the rows of a table. */
export function tabled<Row>(
  title: string,
  rows: Iterable<readonly [string, Row]>,
  draw: (row: Row) => Drawing,
): Family {
  const table = new Map(rows);
  return {
    title,
    names: [...table.keys()],
    draw(name) {
      const row = table.get(name);
      return row === undefined ? undefined : draw(row);
    },
  };
}

/** A family whose names hold its dimensions: `draw` gets the numbers that `pattern` captures. */
export function parametric(
  title: string,
  pattern: RegExp,
  names: readonly string[],
  draw: (...numbers: number[]) => Drawing | undefined,
): Family {
  return {
    title,
    names,
    draw(name) {
      const match = pattern.exec(name);
      return match ? draw(...match.slice(1).map(Number)) : undefined;
    },
  };
}

export function pad(number: number | string, [x, y]: Spot, [across, down]: Size): Unplaced<Member> {
  const width = Math.min(across, down);
  const [reachX, reachY] = [(across - width) / 2, (down - width) / 2];
  return {
    kind: 'pad',
    a: point([x - reachX, y - reachY]),
    b: point([x + reachX, y + reachY]),
    thickness: mm(width),
    clearance: POUR_CLEARANCE,
    mask: mm(width) + MASK_GROWTH,
    name: String(number),
    number: String(number),
    flags: ['square'],
  };
}

/** A plated hole. Pin 1 is square. */
export function pin(number: number | string, at: Spot, drill: number, diameter = drill + 2 * RING): Unplaced<Member> {
  return {
    kind: 'pin',
    at: point(at),
    thickness: mm(diameter),
    clearance: POUR_CLEARANCE,
    mask: mm(diameter) + MASK_GROWTH,
    drill: mm(drill),
    name: String(number),
    number: String(number),
    thermals: {},
    flags: number === 1 ? ['square'] : [],
  };
}

export function silkPath(...spots: Spot[]): Drawing {
  return spots.slice(1).map((spot, at) => ({
    kind: 'element-line',
    a: point(spots[at]),
    b: point(spot),
    thickness: SILK_WIDTH,
    flags: [],
  }));
}

export function silkBox([left, top]: Spot, [right, bottom]: Spot): Drawing {
  return silkPath([left, top], [right, top], [right, bottom], [left, bottom], [left, top]);
}

/** In pcb's degrees: 0 points left and 90 down. */
export function silkArc(centre: Spot, radius: number, start = 0, sweep = 360): Unplaced<Member> {
  const curve = { centre: point(centre), radiusX: mm(radius), radiusY: mm(radius), start, sweep };
  return { kind: 'element-arc', ...curve, thickness: SILK_WIDTH, flags: [] };
}

export const silkDot = (at: Spot): Unplaced<Member> => silkArc(at, 0.1);

export function silkPlus([x, y]: Spot): Drawing {
  return [...silkPath([x - 0.45, y], [x + 0.45, y]), ...silkPath([x, y - 0.45], [x, y + 0.45])];
}

/** Two silk lines, above and below the origin. */
export function silkRails(halfLength: number, y: number): Drawing {
  return [-y, y].flatMap((level) => silkPath([-halfLength, level], [halfLength, level]));
}

function memberBox(member: Unplaced<Member>): Box {
  if (member.kind === 'element-line') return boxOfPoints([member.a, member.b]);
  if (member.kind === 'element-arc') return shapesBox(curveShapes(member, member.thickness));
  return shapeBox(landShape(member, member.thickness));
}

/** Holds a footprint's lands and silk, but not its label. */
export const drawingBox = (members: Footprint['members']): Box => members.map(memberBox).reduce(uniteBoxes, EMPTY_BOX);

/** The mark is the drawing's origin, and the label stands above its left corner. */
export function footprintFrom(name: string, members: Drawing): Footprint {
  const { minX, minY } = drawingBox(members);
  return {
    element: { kind: 'element', at: ORIGIN, description: name, name: '', value: '', attributes: [], flags: [] },
    label: {
      kind: 'label',
      at: { x: Math.round(minX), y: Math.round(minY) - LABEL_HEIGHT },
      direction: 0,
      scale: 100,
      flags: [],
    },
    members,
  };
}
