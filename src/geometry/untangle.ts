// The package's index would bring its offsetting and triangulation into every bundle.
import { ClipType, FillRule } from 'clipper2-ts/dist/Core.js';
import { Clipper64 } from 'clipper2-ts/dist/Engine.js';
import { boxesMeet } from './box.ts';
import { separation } from './distance.ts';
import { type Point, samePoint } from './point.ts';
import { signedArea } from './ring.ts';
import { type PolygonShape, type Ring, shapeBox, tracing } from './shape.ts';

const simplicity = new WeakMap<Ring, boolean>();

function edgesMeet(ring: Ring): boolean {
  const edges = tracing(ring, 0).map((shape, at) => ({ at, shape, box: shapeBox(shape) }));
  edges.sort((a, b) => a.box.minX - b.box.minX);
  return edges.some((edge, first) => {
    for (let next = first + 1; next < edges.length && edges[next].box.minX <= edge.box.maxX; next++) {
      const apart = Math.abs(edge.at - edges[next].at);
      if (apart === 1 || apart === edges.length - 1 || !boxesMeet(edge.box, edges[next].box)) continue;
      if (separation(edge.shape, edges[next].shape) < 1) return true;
    }
    return false;
  });
}

/** Most rings are, and asking is far quicker than untangling. */
function isSimple(ring: Ring): boolean {
  const simple = simplicity.get(ring) ?? !edgesMeet(cornersOf(ring));
  simplicity.set(ring, simple);
  return simple;
}

function covered(ring: Ring, rule: FillRule, without: readonly Ring[] = []): Ring[] {
  const clipper = new Clipper64();
  clipper.addSubject([[...ring]]);
  clipper.addClip(without.map((hole) => [...hole]));
  const rings: Point[][] = [];
  clipper.execute(ClipType.Difference, rule, rings);
  return rings;
}

const cornersOf = (ring: Ring): Point[] => ring.filter((point, at) => !samePoint(point, ring[(at + 1) % ring.length]));
const positive = (ring: Ring): Ring => (signedArea(ring) < 0 ? ring.toReversed() : ring);

/**
 * What a polygon covers, as rings that do not cross: outlines of positive area and holes of negative area. People
 * draw outlines that cross or double back on themselves, and holes that overlap or stick out.
 */
export function untangle({ outline, holes }: PolygonShape): Ring[] {
  const corners = cornersOf(outline);
  if (!holes.length && isSimple(outline)) {
    return signedArea(corners) ? [positive(corners)] : [];
  }
  const cutOut = holes.flatMap((hole) => covered(hole, FillRule.NonZero));
  return covered(corners, FillRule.NonZero, cutOut);
}

/** Less than a square micrometre comes of rounding, not of a slip of the hand. */
const LEAST_LOBE = 1e6;

/** The parts of a ring that run the other way round than the rest, as one half of a figure of eight does. */
export function reversedLobes(ring: Ring): Ring[] {
  if (isSimple(ring)) return [];
  return covered(positive(ring), FillRule.Negative).filter((lobe) => signedArea(lobe) > LEAST_LOBE);
}
