import { expect, test } from 'vitest';
import { FIRST_VIEW, toScreen } from '../../src/editor/view.ts';
import { boxCorners } from '../../src/geometry/box.ts';
import { mm } from '../../src/geometry/length.ts';
import { polygon } from '../../src/geometry/shape.ts';
import { batchOf, QUANTUM, quantised, triangulate } from '../../src/render/gpu/batch.ts';
import { boardCamera, dotSpacing } from '../../src/render/gpu/camera.ts';
import { captionLines } from '../../src/render/land-caption.ts';

const square = (from, to) => boxCorners({ minX: mm(from), minY: mm(from), maxX: mm(to), maxY: mm(to) });

function squareMillimetres({ points, indices }) {
  let twice = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2].map((corner) => points.subarray(2 * indices[at + corner]));
    twice += Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay));
  }
  return (twice / 2) * (QUANTUM / mm(1)) ** 2;
}

test('polygons and ready meshes share one list of triangles, and keep their holes', () => {
  const batch = batchOf([polygon(square(0, 10), [square(2, 4)])], [triangulate([polygon(square(20, 23))])]);
  expect(squareMillimetres(batch)).toBeCloseTo(100 - 4 + 9);
  expect([batch.box.minX, batch.box.maxX]).toEqual([0, mm(23)]);
});

test.each([false, true])("a shader's arithmetic is true at the closest zoom, 2 m out (flipped: %s)", (flipX) => {
  const view = { ...FIRST_VIEW, centre: { x: mm(2000) + 0.3, y: 0 }, scale: 100, flipX };
  const point = { x: mm(2000.012345), y: 0 };
  const { anchor, zoom, shift } = boardCamera({ view, density: 2 });
  const drawn = Math.fround(Math.fround((quantised(point.x) - anchor.x) | 0) * Math.fround(zoom.x) + shift.x);
  expect(drawn).toBeCloseTo((toScreen(view, point).x - view.width / 2) * 2, 1);
});

test('grid dots thin out in round multiples', () => {
  expect([1, 10, 30, 60, 400].map((scale) => dotSpacing(100, scale) / 100)).toEqual([1, 2, 5, 10, 50]);
});

test('a caption says as much as fits', () => {
  const words = (length, breadth) => captionLines('12', 'GND', length, breadth).map((line) => line.words);
  expect(words(6, 6)).toEqual([]);
  expect(words(20, 20)).toEqual(['12']);
  expect(words(60, 60)).toEqual(['12', 'GND']);
  expect(words(80, 16)).toEqual(['12  GND']);
});
