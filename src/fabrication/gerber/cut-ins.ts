import { boxOfPoints } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { signedArea } from '../../geometry/ring.ts';
import type { PolygonShape, Ring } from '../../geometry/shape.ts';

/** A corner of a contour, and the edge that leaves it. */
interface Corner {
  readonly at: Point;
  next: Corner;
}

const ROWS_PER_HOLE = 2;

/** Links a ring's points into a loop, and returns its leftmost corner. */
function linkedCorners(ring: Ring, clockwise: boolean): Corner {
  const ordered = signedArea(ring) > 0 === clockwise ? ring : ring.toReversed();
  const last = { at: ordered[ordered.length - 1], next: undefined } as unknown as Corner;
  let first = last;
  let leftmost = last;
  for (let index = ordered.length - 2; index >= 0; index--) {
    first = { at: ordered[index], next: first };
    if (first.at.x <= leftmost.at.x) leftmost = first;
  }
  last.next = first;
  return leftmost;
}

/** Edges that run up the screen have copper on their right, so they are all that a ray to the left can hit first. */
class RisingEdges {
  private readonly rows: Corner[][];
  private readonly top: number;
  private readonly rowHeight: number;

  constructor({ outline, holes }: PolygonShape) {
    const { minY, maxY } = boxOfPoints(outline);
    this.rows = Array.from({ length: holes.length * ROWS_PER_HOLE + 1 }, () => []);
    this.top = minY;
    this.rowHeight = (maxY - minY + 1) / this.rows.length;
  }

  private add(corner: Corner): void {
    const low = corner.at.y;
    const high = corner.next.at.y;
    if (high >= low) return;
    for (let row = this.rowOf(high); row <= this.rowOf(low); row++) this.rows[row].push(corner);
  }

  /** Adds the edges from one corner up to another. */
  addPath(from: Corner, to: Corner): void {
    let corner = from;
    do this.add(corner);
    while ((corner = corner.next) !== to);
  }

  nearestLeftOf({ x, y }: Point): { edge: Corner; x: number } | undefined {
    let nearest: { edge: Corner; x: number } | undefined;
    for (const edge of this.rows[this.rowOf(y)]) {
      const a = edge.at;
      const b = edge.next.at;
      if (y > a.y || y < b.y || a.y === b.y) continue;
      const crossing = a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
      // A hole that touches an edge may lie a rounding error beyond it.
      if (crossing <= x + 1 && (!nearest || crossing > nearest.x)) nearest = { edge, x: crossing };
    }
    return nearest;
  }

  private rowOf(y: number): number {
    return Math.max(0, Math.min(this.rows.length - 1, Math.floor((y - this.top) / this.rowHeight)));
  }
}

/**
 * One contour for a polygon with holes: each hole is joined to the contour on its left by a level cut of no width, as
 * the Gerber format allows. Clear polarity would be simpler, but would also wipe out other copper inside a hole.
 */
export function withCutIns(shape: PolygonShape): Ring {
  if (!shape.holes.length || shape.outline.length < 3) return shape.outline;
  const edges = new RisingEdges(shape);
  const outline = linkedCorners(shape.outline, true);
  edges.addPath(outline, outline);

  const holes = shape.holes
    .filter((hole) => hole.length > 2)
    .map((hole) => linkedCorners(hole, false))
    .sort((a, b) => a.at.x - b.at.x);

  for (const leftmost of holes) {
    const hit = edges.nearestLeftOf(leftmost.at);
    // Only a hole that lies outside the outline has nothing on its left.
    if (!hit) continue;
    const foot = { x: hit.x, y: leftmost.at.y };
    const rejoin = { at: foot, next: hit.edge.next };
    const entry = { at: leftmost.at, next: leftmost.next };
    leftmost.next = rejoin;
    hit.edge.next = { at: foot, next: entry };
    edges.addPath(entry, rejoin.next);
  }

  const contour = [outline.at];
  for (let corner = outline.next; corner !== outline; corner = corner.next) contour.push(corner.at);
  return contour;
}
