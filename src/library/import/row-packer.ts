import type { Box } from '../../geometry/box.ts';
import type { Length } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';

/**
 * Lays boxes out as they come, in rows that run rightwards and downwards from a corner, so that none overlaps another.
 * Says how far to move each, in multiples of `step`.
 */
export function rowPacker(corner: Point, rowWidth: Length, step: Length): (box: Box) => Point {
  const upToStep = (length: Length): Length => Math.ceil(length / step) * step + 0;
  let [x, top, bottom] = [corner.x, corner.y, corner.y];
  return (box) => {
    if (x > corner.x && upToStep(x - box.minX) + box.maxX > corner.x + rowWidth) [x, top] = [corner.x, bottom];
    const by = { x: upToStep(x - box.minX), y: upToStep(top - box.minY) };
    x = box.maxX + by.x;
    bottom = Math.max(bottom, box.maxY + by.y);
    return by;
  };
}
