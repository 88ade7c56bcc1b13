import { boxCorners, boxOfPoints, growBox } from './box.ts';
import { carve, loopOf, nudge } from './carve.ts';
import { contourOfRing, flatten, shiftContour } from './contour.ts';
import { roundedCut } from './cuts.ts';
import type { Length } from './length.ts';
import { patchesOf } from './patch.ts';
import type { Point } from './point.ts';
import type { Ring } from './shape.ts';

/** The areas that a pen of some radius shuts in as it follows some paths, however those overlap or cross. */
export function enclosures(paths: readonly (readonly Point[])[], radius: Length): Ring[] {
  const cuts = paths
    .flatMap((path) => path.slice(1).map((point, at) => roundedCut([path[at], point], radius)))
    .map((cut, at) => loopOf(shiftContour(cut, nudge(at))));
  const frame = loopOf(contourOfRing(boxCorners(growBox(boxOfPoints(paths.flat()), 2 * radius))));
  const patches = patchesOf(carve([[frame]], cuts));
  return patches.flatMap(({ outline }) => (outline === frame.contour ? [] : [flatten(outline)]));
}
