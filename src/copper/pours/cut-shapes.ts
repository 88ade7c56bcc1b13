import type { Contour } from '../../geometry/contour.ts';
import { bandCut, discCut, roundedCut } from '../../geometry/cuts.ts';
import type { Length } from '../../geometry/length.ts';
import { distance } from '../../geometry/point.ts';
import { type ArcShape, type Capsule, pointOnArc, type Shape } from '../../geometry/shape.ts';

/**
 * pcb draws a circle as 40 edges around it, whose corners reach this much further. Round cuts do so here too,
 * or a neck of a micrometre would hold an island that pcb drops.
 */
export const ROUND_EXCESS = 0.0031;

/** Outweighs the nudge that a cut gets, so that no copper stays between two cuts that just meet. */
const SURPLUS: Length = 1;

/** The most by which a cut of some radius exceeds its nominal size. */
export const overreach = (radius: Length): Length => radius * ROUND_EXCESS + 3 * SURPLUS;

/** What ends just where a clearance does is joined to the pour there, although the cut is a trifle wider. */
export const FLUSH: Length = overreach(0);

function capsuleCut({ a, b }: Capsule, radius: Length): Contour {
  const length = distance(a, b);
  if (!length) return discCut(a, radius * (1 + ROUND_EXCESS));
  const x = ((b.x - a.x) / length) * radius * ROUND_EXCESS;
  const y = ((b.y - a.y) / length) * radius * ROUND_EXCESS;
  const core = [
    { x: a.x - x, y: a.y - y },
    { x: b.x + x, y: b.y + y },
  ];
  return roundedCut(core, radius);
}

/** A thick arc may overlap itself, so it is cut as bands of under half a turn, with a disc over each end. */
function arcCuts(arc: ArcShape, radius: Length): Contour[] {
  const count = Math.floor(arc.sweep / 3) + 1;
  const sweep = arc.sweep / count;
  const starts = Array.from({ length: count + 1 }, (_, at) => arc.start + at * sweep);
  return [
    ...starts.slice(0, -1).map((start) => bandCut({ ...arc, start, sweep, radius })),
    ...starts.map((angle) => discCut(pointOnArc(arc, angle), radius * (1 + ROUND_EXCESS))),
  ];
}

/** Cuts that take out all within `gap` of a shape. A polygon must be convex. */
export function cutsAround(shape: Shape, gap: Length): Contour[] {
  if (shape.kind === 'polygon') return [roundedCut(shape.outline, Math.max(gap, 0) + SURPLUS)];
  const radius = shape.radius + gap + SURPLUS;
  if (radius <= SURPLUS) return [];
  return shape.kind === 'arc' ? arcCuts(shape, radius) : [capsuleCut(shape, radius)];
}
