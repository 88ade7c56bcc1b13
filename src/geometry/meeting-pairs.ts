/** Where the sides of box n are, from 4n on. */
const [MIN_X, MIN_Y, MAX_X, MAX_Y] = [0, 1, 2, 3];

/**
 * Visits once every two boxes that meet and whose masks share a bit. It sweeps level strips from left to right,
 * which for all pairs at once is several times quicker than asking an R-tree about each box.
 */
export function forMeetingPairs(
  boxes: Float64Array,
  masks: Int32Array,
  visit: (first: number, second: number) => void,
): void {
  const order = Array.from(masks.keys()).sort((a, b) => boxes[4 * a + MIN_X] - boxes[4 * b + MIN_X]);
  let [top, bottom] = [Infinity, -Infinity];
  for (const at of order) {
    top = Math.min(top, boxes[4 * at + MIN_Y]);
    bottom = Math.max(bottom, boxes[4 * at + MAX_Y]);
  }
  const strips: number[][] = Array.from({ length: Math.ceil(Math.sqrt(order.length) / 4) }, () => []);
  const height = (bottom - top + 1) / strips.length;
  const stripAt = (y: number): number => Math.floor((y - top) / height);
  for (const at of order) {
    const last = stripAt(boxes[4 * at + MAX_Y]);
    for (let strip = stripAt(boxes[4 * at + MIN_Y]); strip <= last; strip++) strips[strip].push(at);
  }

  const sweep = (members: readonly number[], strip: number): void => {
    for (let first = 0; first < members.length; first++) {
      const a = members[first];
      for (let second = first + 1; second < members.length; second++) {
        const b = members[second];
        if (boxes[4 * b + MIN_X] > boxes[4 * a + MAX_X]) break;
        const from = Math.max(boxes[4 * a + MIN_Y], boxes[4 * b + MIN_Y]);
        const to = Math.min(boxes[4 * a + MAX_Y], boxes[4 * b + MAX_Y]);
        // Two boxes may share several strips. The one in which their overlap starts names them.
        if (from <= to && masks[a] & masks[b] && stripAt(from) === strip) visit(a, b);
      }
    }
  };
  strips.forEach(sweep);
}
