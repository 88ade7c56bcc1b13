import { difference, FillRule, union } from 'clipper2-ts';
import { separation } from './distance.ts';
import { type Point, samePoint } from './point.ts';
import { signedArea } from './ring.ts';
import { capsule, type PolygonShape, type Ring } from './shape.ts';

/** Beyond this many corners, comparing every two edges is slower than untangling. */
const FEW_CORNERS = 48;

function isPlainlySimple(ring: Ring): boolean {
  if (ring.length > FEW_CORNERS) return false;
  const edges = ring.map((point, at) => capsule(point, ring[(at + 1) % ring.length], 0));
  for (let second = 2; second < edges.length; second++) {
    for (let first = second === edges.length - 1 ? 1 : 0; first < second - 1; first++) {
      if (separation(edges[first], edges[second]) < 1) return false;
    }
  }
  return true;
}

const cornersOf = (ring: Ring): Point[] => ring.filter((point, at) => !samePoint(point, ring[(at + 1) % ring.length]));
const positive = (ring: Ring): Ring => (signedArea(ring) < 0 ? ring.toReversed() : ring);

/**
 * What a polygon covers, as rings that do not cross: outlines of positive area and holes of negative area. People
 * draw outlines that cross or double back on themselves, and holes that overlap or stick out.
 */
export function untangle({ outline, holes }: PolygonShape): Ring[] {
  const corners = cornersOf(outline);
  if (!holes.length && isPlainlySimple(corners)) {
    return signedArea(corners) ? [positive(corners)] : [];
  }
  const cutOut = holes.flatMap((hole) => union([[...hole]], FillRule.NonZero));
  return difference([corners], cutOut, FillRule.NonZero);
}

/** Less than a square micrometre comes of rounding, not of a slip of the hand. */
const LEAST_LOBE = 1e6;

/** The parts of a ring that run the other way round than the rest, as one half of a figure of eight does. */
export function reversedLobes(ring: Ring): Ring[] {
  const corners = cornersOf(ring);
  if (isPlainlySimple(corners)) return [];
  return union([[...positive(corners)]], FillRule.Negative).filter((lobe) => signedArea(lobe) > LEAST_LOBE);
}
