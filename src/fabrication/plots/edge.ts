import { hasFlag } from '../../board/flags.ts';
import { centreOfLand } from '../../board/shapes.ts';
import { type Box, boxAround, boxCorners, boxOfPoints } from '../../geometry/box.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { enclosures } from '../../geometry/enclosures.ts';
import { mm } from '../../geometry/length.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { ringHolds, signedArea } from '../../geometry/ring.ts';
import { polygon, type PolygonShape, type Ring, type Shape } from '../../geometry/shape.ts';
import { centreLine } from '../flatten.ts';
import { type Artwork, landsOf, outlineMarks, shapesIn } from './marks.ts';

/** Outlines are drawn by hand, and their strokes often fail to meet by a little. */
const WIDEST_GAP = mm(0.3);
const CHORD_ERROR = mm(0.005);

type Path = readonly Point[];

/** Follows paths from end to end, and gives the chains that close. */
function closedChains(paths: readonly Path[]): Ring[] {
  const ends = new BoxIndex<{ box: Box; path: Path; onward: Path }>();
  for (const path of paths) {
    for (const onward of [path, path.toReversed()]) ends.add({ box: boxAround(onward[0], 0), path, onward });
  }

  const unused = new Set(paths);
  const rings: Ring[] = [];
  for (const first of unused) {
    unused.delete(first);
    const chain = [...first];
    for (;;) {
      const tip = chain[chain.length - 1];
      const [next] = ends
        .search(boxAround(tip, WIDEST_GAP))
        .filter(({ path }) => unused.has(path))
        .sort((a, b) => distance(tip, a.onward[0]) - distance(tip, b.onward[0]));
      const gap = chain.length > 2 ? distance(tip, chain[0]) : Infinity;
      const closes = gap <= (next ? distance(tip, next.onward[0]) : WIDEST_GAP);
      if (closes) rings.push(chain);
      if (closes || !next) break;
      unused.delete(next.path);
      chain.push(...next.onward);
    }
  }
  return rings;
}

/** A ring inside another is a cut-out. */
function nest(rings: readonly Ring[]): PolygonShape[] {
  const pieces: { outline: Ring; holes: Ring[] }[] = [];
  for (const ring of rings.toSorted((a, b) => Math.abs(signedArea(b)) - Math.abs(signedArea(a)))) {
    const around = pieces.find(({ outline }) => ringHolds(outline, ring[0]));
    if (around) around.holes.push(ring);
    else pieces.push({ outline: ring, holes: [] });
  }
  return pieces.map(({ outline, holes }) => polygon(outline, holes));
}

function cuts(artwork: Artwork): Shape[] {
  const marks = outlineMarks(artwork);
  const strokes = marks.filter(({ object }) => object?.kind !== 'text');
  return shapesIn(strokes.length ? strokes : marks);
}

/** The box round the middle of the outline's strokes: the size of the finished board. */
export function edgeBox(artwork: Artwork): Box {
  return boxOfPoints(cuts(artwork).flatMap((shape) => centreLine(shape, CHORD_ERROR)));
}

const pathsOf = (artwork: Artwork): Path[] => cuts(artwork).map((shape) => centreLine(shape, CHORD_ERROR));

/** Closed shapes are the board, and no cut-outs in an open outline, if they hold most of its lands or of its drawing. */
function areTheBoard({ board }: Artwork, pieces: readonly PolygonShape[], paths: readonly Path[]): boolean {
  const areaOfBox = (points: readonly Point[]): number => signedArea(boxCorners(boxOfPoints(points)));
  if (!pieces.length) return false;
  if (areaOfBox(pieces.flatMap(({ outline }) => outline)) > areaOfBox(paths.flat()) / 2) return true;
  const centres = landsOf(board).flatMap((land) => (hasFlag(land, 'hole') ? [] : centreOfLand(land)));
  return centres.filter((at) => pieces.some(({ outline }) => ringHolds(outline, at))).length > centres.length / 2;
}

/** What is left of the laminate once the outline is cut, if that closes. */
export function closedBody(artwork: Artwork): PolygonShape[] | undefined {
  const paths = pathsOf(artwork);
  const chained = nest(closedChains(paths));
  if (areTheBoard(artwork, chained, paths)) return chained;
  // Strokes that overlap make no chain. This finds what they enclose, a little too small.
  const enclosed = nest(enclosures(paths, WIDEST_GAP / 2));
  return areTheBoard(artwork, enclosed, paths) ? enclosed : undefined;
}

/** As `closedBody`, but an outline that does not close gives its box. */
export function boardBody(artwork: Artwork): PolygonShape[] {
  const body = closedBody(artwork);
  if (body) return body;
  const paths = pathsOf(artwork);
  const cutOuts = nest(closedChains(paths)).map(({ outline }) => outline);
  return [polygon(boxCorners(boxOfPoints(paths.flat())), cutOuts)];
}
