import { hasFlag } from '../../board/flags.ts';
import type { Pin, ThermalStyle, Via } from '../../board/objects.ts';
import type { Contour } from '../../geometry/contour.ts';
import { cutThrough } from '../../geometry/cuts.ts';
import type { Length } from '../../geometry/length.ts';
import { add, ORIGIN, type Point, rotatePoint } from '../../geometry/point.ts';
import { capsule, disc, polygon } from '../../geometry/shape.ts';
import { cutsAround, ROUND_EXCESS } from './cut-shapes.ts';

/**
 * A thermal is four equal cut-outs with a spoke between each two. Each function here makes one cut-out, between
 * spokes that run along the x and y axes, or around the x axis where it says so.
 */
interface Quarter {
  /** Puts a point that is given about the land's centre on the board. */
  readonly place: (x: number, y: number) => Point;
  /** The direction of the x axis on the board, in radians. */
  readonly heading: number;
  /** From the centre to the land's edge, and to the pour. */
  readonly inner: Length;
  readonly outer: Length;
  /** The board's thermal scale times the clearance, which is twice the gap. */
  readonly spoke: Length;
}

const OCTAGON_SLOPE = Math.tan(Math.PI / 8);

// A cut-out with straight sides reaches in to where the spokes cross. The land covers that part.

function roundWedge({ place, outer, spoke }: Quarter): Contour[] {
  const side = spoke / 2;
  const far = Math.sqrt((outer * (1 + ROUND_EXCESS)) ** 2 - side ** 2);
  if (!(far > side)) return [];
  return [cutThrough([[place(side, side)], [place(side, far), place(0, 0)], [place(far, side)]])];
}

function octagonWedge({ place, outer, spoke }: Quarter): Contour[] {
  const side = spoke / 2;
  const corner = outer * OCTAGON_SLOPE;
  const far = Math.min(outer, outer + corner - side);
  if (far <= side) return [];
  const corners = side < corner ? [place(outer, corner), place(corner, outer)] : [];
  return cutsAround(polygon([place(side, side), place(far, side), ...corners, place(side, far)]), 0);
}

function squareCorner({ place, inner, outer }: Quarter, side: Length): Contour {
  const straights = side < inner;
  return cutThrough([
    [place(side, side)],
    ...(straights ? [[place(side, outer)] as const] : []),
    [place(inner, outer), place(inner, inner)],
    [place(outer, inner)],
    ...(straights ? [[place(outer, side)] as const] : []),
  ]);
}

const squareWedge = (quarter: Quarter): Contour[] => [
  squareCorner(quarter, Math.min(quarter.spoke / 2, quarter.inner)),
];

/** Around the x axis. */
function squareSideWedge({ place, outer, spoke }: Quarter): Contour[] {
  const tip = spoke * Math.SQRT1_2;
  if (tip >= outer) return [];
  return cutsAround(polygon([place(tip, 0), place(outer, tip - outer), place(outer, outer - tip)]), 0);
}

// A cut-out with round ends is a slot along the middle of the gap.

const middleOf = ({ inner, outer }: Quarter): Length => (inner + outer) / 2;

/** Half the gap, unless slots whose ends are `apart` would then leave too little of a spoke, or overlap. */
function slotRadius({ inner, outer, spoke }: Quarter, apart: Length): Length {
  const thinnestSpoke = Math.min(spoke / 2, inner);
  return Math.min(outer - inner, apart - thinnestSpoke) / 2;
}

function roundSlot(quarter: Quarter): Contour[] {
  const { place, heading, inner, outer, spoke } = quarter;
  const bend = middleOf(quarter);
  const between = Math.min((outer - inner + spoke) / bend, Math.PI / 2);
  const radius = slotRadius(quarter, 2 * bend * Math.sin(between / 2));
  const sweep = Math.PI / 2 - between;
  if (!sweep) return cutsAround(disc(place(bend * Math.SQRT1_2, bend * Math.SQRT1_2), radius), 0);
  return cutsAround({ kind: 'arc', centre: place(0, 0), bend, start: heading + between / 2, sweep, radius }, 0);
}

function slotThrough(points: readonly Point[], radius: Length): Contour[] {
  return points.slice(1).flatMap((point, at) => cutsAround(capsule(points[at], point, radius), 0));
}

function octagonSlot(quarter: Quarter): Contour[] {
  const { place, spoke } = quarter;
  const middle = middleOf(quarter);
  const corner = middle * OCTAGON_SLOPE;
  const end = Math.min(spoke, corner);
  const points = [place(middle, end), place(middle, corner), place(corner, middle), place(end, middle)];
  return slotThrough(points, slotRadius(quarter, 2 * end));
}

function squareCornerSlot(quarter: Quarter): Contour[] {
  const { place, inner, spoke } = quarter;
  const middle = middleOf(quarter);
  const end = Math.min(spoke, inner);
  const radius = slotRadius(quarter, 2 * end);
  return [
    ...slotThrough([place(middle, end), place(middle, inner)], radius),
    squareCorner(quarter, inner),
    ...slotThrough([place(inner, middle), place(end, middle)], radius),
  ];
}

/** Around the x axis. */
function squareSideSlot(quarter: Quarter): Contour[] {
  const { place, inner, spoke } = quarter;
  const middle = middleOf(quarter);
  const end = Math.max(inner - spoke, 0);
  return slotThrough([place(middle, -end), place(middle, end)], slotRadius(quarter, (middle - end) * Math.SQRT2));
}

type Relief = Exclude<ThermalStyle, 'solid'>;
type Recipe = readonly [cutOut: (quarter: Quarter) => Contour[], degrees: number];

const RECIPES: Record<'round' | 'square' | 'octagon', Record<Relief, Recipe>> = {
  round: {
    upright: [roundWedge, 0],
    diagonal: [roundWedge, 45],
    'upright-round': [roundSlot, 0],
    'diagonal-round': [roundSlot, 45],
  },
  square: {
    upright: [squareWedge, 0],
    diagonal: [squareSideWedge, 0],
    'upright-round': [squareCornerSlot, 0],
    'diagonal-round': [squareSideSlot, 0],
  },
  // pcb does not round an octagon's diagonal spokes.
  octagon: {
    upright: [octagonWedge, 0],
    diagonal: [octagonWedge, 45],
    'upright-round': [octagonSlot, 0],
    'diagonal-round': [octagonWedge, 45],
  },
};

export function thermalCuts(land: Pin | Via, style: ThermalStyle | undefined, scale: number): Contour[] {
  if (!style || style === 'solid' || land.clearance <= 0) return [];
  const outline = hasFlag(land, 'square') ? 'square' : hasFlag(land, 'octagon') ? 'octagon' : 'round';
  const [cutOut, offset] = RECIPES[outline][style];
  const inner = land.thickness / 2;
  return [0, 90, 180, 270].flatMap((turn) =>
    cutOut({
      place: (x, y) => add(land.at, rotatePoint({ x, y }, ORIGIN, -(turn + offset))),
      heading: ((turn + offset) * Math.PI) / 180,
      inner,
      outer: inner + land.clearance / 2,
      spoke: scale * land.clearance,
    }),
  );
}
