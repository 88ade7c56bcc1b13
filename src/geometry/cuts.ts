import { closed, type Contour } from './contour.ts';
import type { Length } from './length.ts';
import { distance, type Point } from './point.ts';
import { type ArcShape, pointOnArc, type Ring } from './shape.ts';

// These make holes: contours of negative area.

export function discCut({ x, y }: Point, radius: Length): Contour {
  return closed([x + radius, y, x, y, -radius, x - radius, y, x, y, -radius]);
}

/** All within `radius` of a segment or of a convex ring of positive area. */
export function roundedCut(core: Ring, radius: Length): Contour {
  const edges: number[] = [];
  let from = core[0];
  for (let at = core.length - 1; at >= 0; at--) {
    const to = core[at];
    const scale = radius / distance(from, to);
    if (scale === Infinity) continue;
    const outX = (from.y - to.y) * scale;
    const outY = (to.x - from.x) * scale;
    edges.push(from.x + outX, from.y + outY, 0, 0, 0, to.x + outX, to.y + outY, to.x, to.y, -radius);
    from = to;
  }
  return edges.length ? closed(edges) : discCut(from, radius);
}

/** A point of a path, and the centre if the path leaves it along an arc of falling angle. */
export type Waypoint = readonly [start: Point, centre?: Point];

export function cutThrough(waypoints: readonly Waypoint[]): Contour {
  return closed(
    waypoints.flatMap(([start, centre]) =>
      centre ? [start.x, start.y, centre.x, centre.y, -distance(start, centre)] : [start.x, start.y, 0, 0, 0],
    ),
  );
}

/** A thick arc of at most half a turn, without its round ends. */
export function bandCut(arc: ArcShape): Contour {
  const { centre, start, sweep } = arc;
  const outer = { ...arc, bend: arc.bend + arc.radius };
  const inner = { ...arc, bend: arc.bend - arc.radius };
  const [from, to] = [pointOnArc(outer, start + sweep), pointOnArc(outer, start)];
  const edges = [from.x, from.y, centre.x, centre.y, -outer.bend, to.x, to.y, 0, 0, 0];
  if (inner.bend <= 0) return closed([...edges, centre.x, centre.y, 0, 0, 0]);
  const [back, home] = [pointOnArc(inner, start), pointOnArc(inner, start + sweep)];
  return closed([...edges, back.x, back.y, centre.x, centre.y, inner.bend, home.x, home.y, 0, 0, 0]);
}
