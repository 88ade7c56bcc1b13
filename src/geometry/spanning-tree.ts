import Delaunator from 'delaunator';
import { DisjointSets } from './disjoint-sets.ts';
import { distance, type Point } from './point.ts';

type Link = readonly [number, number];

/** Up to this many points, trying every link is quicker than triangulating. */
const FEW_POINTS = 12;

function allLinks(count: number): Link[] {
  const links: Link[] = [];
  for (let from = 0; from < count; from++) for (let to = from + 1; to < count; to++) links.push([from, to]);
  return links;
}

/** The shortest link between any two sets of points is an edge of their Delaunay triangulation. */
function delaunayLinks(points: readonly Point[]): Link[] {
  const links: Link[] = [];
  const firstAt = new Map<string, number>();
  points.forEach(({ x, y }, index) => {
    const twin = firstAt.get(`${x} ${y}`);
    if (twin === undefined) firstAt.set(`${x} ${y}`, index);
    else links.push([twin, index]);
  });
  const distinct = [...firstAt.values()];
  const coordinates = Float64Array.from(distinct.flatMap((index) => [points[index].x, points[index].y]));
  const { triangles, halfedges, hull } = new Delaunator(coordinates);
  triangles.forEach((from, edge) => {
    const to = triangles[edge % 3 === 2 ? edge - 2 : edge + 1];
    if (edge > halfedges[edge]) links.push([distinct[from], distinct[to]]);
  });
  // Points on one line make no triangles, and the hull then lists them in order.
  if (!triangles.length)
    for (let at = 1; at < hull.length; at++) links.push([distinct[hull[at - 1]], distinct[hull[at]]]);
  return links;
}

/**
 * The shortest straight links that join all points, as pairs of their indexes. Points whose `clusters` are the
 * same value are joined already.
 */
export function spanningTree(points: readonly Point[], clusters: readonly unknown[]): Link[] {
  const candidates = (points.length <= FEW_POINTS ? allLinks(points.length) : delaunayLinks(points))
    .filter(([from, to]) => clusters[from] !== clusters[to])
    .map((link) => ({ link, length: distance(points[link[0]], points[link[1]]) }))
    .sort((a, b) => a.length - b.length);
  const joined = new DisjointSets<unknown>();
  return candidates.map(({ link }) => link).filter(([from, to]) => joined.join(clusters[from], clusters[to]));
}
