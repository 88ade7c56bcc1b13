import type { Point } from '../../geometry/point.ts';
import { signedArea } from '../../geometry/ring.ts';
import type { PolygonShape, Ring } from '../../geometry/shape.ts';

/** An outline that runs clockwise, or a hole that runs the other way. */
interface Border {
  readonly ring: Ring;
  /** The index of its leftmost corner. */
  readonly start: number;
  /** The outline's is 0, and the holes follow from left to right. A cut leads to a lower rank, so none go in circles. */
  rank: number;
  /** The cuts that end on it. */
  readonly cuts: Cut[];
}

/** A ray to the left from a hole's leftmost corner, and the nearest edge that it has hit so far. */
interface Cut {
  readonly hole: Border;
  readonly from: Point;
  x: number;
  target: Border | undefined;
  /** Counted from the target's `start`. */
  edge: number;
}

function borderOf(given: Ring, clockwise: boolean): Border {
  const ring = signedArea(given) > 0 === clockwise ? given : given.toReversed();
  let start = 0;
  for (let at = 1; at < ring.length; at++) if (ring[at].x < ring[start].x) start = at;
  return { ring, start, rank: 0, cuts: [] };
}

/** The first of some cuts, which are sorted from the top, that is at `y` or below. */
function firstFrom(cuts: readonly Cut[], y: number): number {
  let low = 0;
  let high = cuts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (cuts[middle].from.y < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Edges that run up the screen have copper on their right, so they are all that a ray to the left can hit first. */
function stopCuts(border: Border, cuts: readonly Cut[]): void {
  const { ring, start } = border;
  for (let edge = 0; edge < ring.length; edge++) {
    const a = ring[(start + edge) % ring.length];
    const b = ring[(start + edge + 1) % ring.length];
    if (b.y >= a.y) continue;
    for (let at = firstFrom(cuts, b.y); at < cuts.length && cuts[at].from.y <= a.y; at++) {
      const cut = cuts[at];
      const x = a.x + ((b.x - a.x) * (cut.from.y - a.y)) / (b.y - a.y);
      // A hole that touches an edge may lie a rounding error beyond it.
      if (x <= cut.x || x > cut.from.x + 1 || cut.hole.rank <= border.rank) continue;
      cut.x = x;
      cut.target = border;
      cut.edge = edge;
    }
  }
}

const alongBorder = (a: Cut, b: Cut): number => a.edge - b.edge || b.from.y - a.from.y;

/** Goes round the outline, and into each hole on the way. Holes hang on holes thousands deep, so it does not recurse. */
function walk(outline: Border): Point[] {
  const contour: Point[] = [];
  const stack = [{ border: outline, corners: 0, cutsTaken: 0, foot: outline.ring[outline.start] }];
  for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
    const { ring, start, cuts } = visit.border;
    const cut = cuts.at(visit.cutsTaken++);
    const until = cut ? cut.edge + 1 : ring.length;
    for (; visit.corners < until; visit.corners++) contour.push(ring[(start + visit.corners) % ring.length]);
    if (cut) {
      const foot = { x: cut.x, y: cut.from.y };
      contour.push(foot);
      stack.push({ border: cut.hole, corners: 0, cutsTaken: 0, foot });
    } else if (stack.pop() && stack.length) {
      contour.push(ring[start], visit.foot);
    }
  }
  return contour;
}

/**
 * One contour for a polygon with holes: each hole is joined to the contour on its left by a level cut of no width, as
 * the Gerber format allows. Clear polarity would be simpler, but would also wipe out other copper inside a hole.
 */
export function withCutIns(shape: PolygonShape): Ring {
  if (!shape.holes.length || shape.outline.length < 3) return shape.outline;
  const outline = borderOf(shape.outline, true);
  const cuts = shape.holes
    .filter((ring) => ring.length > 2)
    .map((ring): Cut => {
      const hole = borderOf(ring, false);
      return { hole, from: hole.ring[hole.start], x: -Infinity, target: undefined, edge: 0 };
    })
    .sort((a, b) => a.from.x - b.from.x);
  cuts.forEach(({ hole }, at) => (hole.rank = at + 1));
  const borders = [outline, ...cuts.map(({ hole }) => hole)];

  cuts.sort((a, b) => a.from.y - b.from.y);
  for (const border of borders) stopCuts(border, cuts);
  // Only a hole that lies outside the outline has nothing on its left.
  for (const cut of cuts.sort(alongBorder)) cut.target?.cuts.push(cut);
  return walk(outline);
}
