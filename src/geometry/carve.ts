import { type Box, boxesMeet, EMPTY_BOX, uniteBoxes } from './box.ts';
import {
  CENTRE_X,
  CENTRE_Y,
  closed,
  type Contour,
  contourBox,
  contourHolds,
  edgeMayMeet,
  endOf,
  nextEdge,
  RADIUS,
  shiftContour,
  STRIDE,
  X,
  Y,
} from './contour.ts';
import { crossings, findCrossings, headsInside } from './crossings.ts';
import type { Point } from './point.ts';

/** A contour with its box. A cut runs as a hole does, so it encloses all that is outside it. */
export interface Loop {
  readonly contour: Contour;
  readonly box: Box;
}

export const loopOf = (contour: Contour): Loop => ({ contour, box: contourBox(contour) });

/** Where one loop hands the result's boundary over to another. A corner is a stop on each of the two. */
interface Stop {
  readonly path: Path;
  readonly edge: number;
  readonly x: number;
  readonly y: number;
  /** Grows along the edge. */
  readonly progress: number;
  /** Set where the boundary leaves this path: the same corner on the path that it follows next. */
  readonly onward: Stop | undefined;
  /** Set where the boundary joins this path, until it is traced: the stop at which it leaves again. */
  until: Stop | undefined;
}

interface Path extends Loop {
  /** The loops of the area that this one helps to bound. A cut has none. */
  readonly area: readonly Loop[] | undefined;
  /** The cuts whose boxes meet this one's. */
  readonly cuts: Path[];
  readonly stops: Stop[];
}

const boxHas = (box: Box, x: number, y: number): boolean =>
  x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;

const loopHolds = ({ contour, box }: Loop, x: number, y: number): boolean =>
  boxHas(box, x, y) && contourHolds(contour, x, y);

function areaHolds(area: readonly Loop[], x: number, y: number): boolean {
  let inside = false;
  for (let at = 0; at < area.length; at++) if (loopHolds(area[at], x, y)) inside = !inside;
  return inside;
}

/** Whether a point that lies on `path`, and on `other`, is in every area and in no cut. */
function survives(areas: readonly (readonly Loop[])[], path: Path, other: Path, x: number, y: number): boolean {
  const { cuts } = path;
  for (let at = 0; at < cuts.length; at++) if (cuts[at] !== other && loopHolds(cuts[at], x, y)) return false;
  for (let at = 0; at < areas.length; at++) {
    if (areas[at] !== path.area && areas[at] !== other.area && !areaHolds(areas[at], x, y)) return false;
  }
  return true;
}

function addStop(path: Path, edge: number, x: number, y: number, onward: Stop | undefined): Stop {
  const dx = x - path.contour[edge + X];
  const dy = y - path.contour[edge + Y];
  const stop = { path, edge, x, y, progress: dx * dx + dy * dy, onward, until: undefined };
  path.stops.push(stop);
  return stop;
}

function findCorners(areas: readonly (readonly Loop[])[], bounds: Box, a: Path, b: Path): void {
  const endA = endOf(a.contour);
  const endB = endOf(b.contour);
  for (let edgeA = 0; edgeA < endA; edgeA += STRIDE) {
    if (!edgeMayMeet(a.contour, edgeA, b.box) || !edgeMayMeet(a.contour, edgeA, bounds)) continue;
    for (let edgeB = 0; edgeB < endB; edgeB += STRIDE) {
      for (let count = findCrossings(a.contour, edgeA, b.contour, edgeB); count > 0; count--) {
        const x = crossings[2 * count - 2];
        const y = crossings[2 * count - 1];
        if (!boxHas(bounds, x, y) || !survives(areas, b, a, x, y)) continue;
        if (headsInside(a.contour, edgeA, b.contour, edgeB, x, y)) {
          addStop(a, edgeA, x, y, addStop(b, edgeB, x, y, undefined));
        } else {
          addStop(b, edgeB, x, y, addStop(a, edgeA, x, y, undefined));
        }
      }
    }
  }
}

const inPathOrder = (a: Stop, b: Stop): number => a.edge - b.edge || a.progress - b.progress;

/** The boundary joins and leaves a path by turns. If it does not, rounding has misjudged a corner. */
function pairStops({ stops }: Path): boolean {
  stops.sort(inPathOrder);
  for (let at = 0; at < stops.length; at++) {
    const next = stops[(at + 1) % stops.length];
    if (!stops[at].onward === !next.onward) return false;
    if (next.onward) stops[at].until = next;
  }
  return true;
}

function trace(first: Stop): Contour {
  const edges: number[] = [];
  for (let stop: Stop | undefined = first; stop?.until;) {
    const until: Stop = stop.until;
    const { contour } = stop.path;
    let { edge } = stop;
    edges.push(stop.x, stop.y, contour[edge + CENTRE_X], contour[edge + CENTRE_Y], contour[edge + RADIUS]);
    if (edge !== until.edge || until.progress < stop.progress) {
      do {
        edge = nextEdge(contour, edge);
        for (let field = 0; field < STRIDE; field++) edges.push(contour[edge + field]);
      } while (edge !== until.edge);
    }
    stop.until = undefined;
    stop = until.onward;
  }
  return closed(edges);
}

/** Tells each path of the cuts near it, and returns the paths that may cross, two by two. */
function meetingPaths(paths: readonly Path[]): Path[] {
  const pairs: Path[] = [];
  for (let second = 1; second < paths.length; second++) {
    const b = paths[second];
    for (let first = 0; first < second; first++) {
      const a = paths[first];
      if (!boxesMeet(a.box, b.box) || (a.area && a.area === b.area)) continue;
      if (!a.area) b.cuts.push(a);
      if (!b.area) a.cuts.push(b);
      pairs.push(a, b);
    }
  }
  return pairs;
}

function tryCarving(areas: readonly (readonly Loop[])[], cuts: readonly Loop[]): Contour[] | undefined {
  const paths: Path[] = [];
  for (const area of areas)
    for (const { contour, box } of area) paths.push({ contour, box, area, cuts: [], stops: [] });
  for (const { contour, box } of cuts) paths.push({ contour, box, area: undefined, cuts: [], stops: [] });

  const pairs = meetingPaths(paths);
  const bounds = areas[0].reduce((all, { box }) => uniteBoxes(all, box), EMPTY_BOX);
  for (let at = 0; at < pairs.length; at += 2) findCorners(areas, bounds, pairs[at], pairs[at + 1]);
  if (!paths.every(pairStops)) return undefined;

  const contours: Contour[] = [];
  for (const path of paths) {
    if (!path.stops.length && survives(areas, path, path, path.contour[X], path.contour[Y]))
      contours.push(path.contour);
    for (const stop of path.stops) if (stop.until) contours.push(trace(stop));
  }
  return contours;
}

/** A shift of under half a nanometre each way, which looks random and is always the same for one seed. */
export function nudge(seed: number): Point {
  const scatter = (value: number): number => {
    let mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b);
    return (mixed ^ (mixed >>> 16)) / 2 ** 32;
  };
  return { x: scatter(2 * seed + 1), y: scatter(2 * seed + 2) };
}

const ATTEMPTS = 16;

function shaken(loops: readonly Loop[], seed: number, attempt: number): Loop[] {
  const { x, y } = nudge(seed * ATTEMPTS + attempt);
  const reach = 2 ** attempt / 16;
  return loops.map(({ contour }) => loopOf(shiftContour(contour, { x: x * reach, y: y * reach })));
}

/**
 * The outlines and holes of what lies in all the areas and in none of the cuts. An area's own loops must not cross.
 *
 * The result's corners are those crossings that no third loop hides, and its edges run from each to the next. That
 * takes loops which nowhere just touch, so callers `nudge` their cuts. Should rounding still misjudge a corner, the
 * stops do not pair up, and all but the first area are shaken by a further trifle.
 */
export function carve(areas: readonly (readonly Loop[])[], cuts: readonly Loop[]): Contour[] {
  let contours = tryCarving(areas, cuts);
  for (let attempt = 0; !contours && attempt < ATTEMPTS; attempt++) {
    contours = tryCarving(
      areas.map((area, at) => (at ? shaken(area, -at, attempt) : area)),
      cuts.flatMap((cut, at) => shaken([cut], at, attempt)),
    );
  }
  if (!contours) throw new RangeError('A pour lies too far from the origin to be cut.');
  return contours;
}
