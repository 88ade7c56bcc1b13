import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withCutIns } from '../../src/fabrication/gerber/cut-ins.ts';
import { boxCorners } from '../../src/geometry/box.ts';
import { polygonArea, polygonHolds, ringHolds, signedArea } from '../../src/geometry/ring.ts';
import { polygon } from '../../src/geometry/shape.ts';

const CELL = 1000;
const CELLS = 5;
const outline = boxCorners({ minX: 0, minY: 0, maxX: CELL * CELLS, maxY: CELL * CELLS });

/** Holes that share their rows, and touch each other and the outline at their corners. */
const HOLES = [
  [],
  [
    [0, 500],
    [500, 0],
    [1000, 500],
    [500, 1000],
  ],
  [
    [200, 200],
    [200, 800],
    [800, 800],
    [800, 200],
  ],
  [
    [100, 100],
    [900, 500],
    [300, 900],
  ],
];

const holeAt = (kind, cell) =>
  HOLES[kind].map(([x, y]) => ({ x: x + (cell % CELLS) * CELL, y: y + Math.floor(cell / CELLS) * CELL }));

test('one contour covers just what a polygon with holes does, and its cuts are level', () => {
  const kinds = fc.array(fc.nat(HOLES.length - 1), { minLength: CELLS ** 2, maxLength: CELLS ** 2 });
  const coordinate = (offset) => fc.nat(CELL * CELLS - 1).map((whole) => whole + offset);
  const probes = fc.array(fc.record({ x: coordinate(0.313), y: coordinate(0.571) }), { minLength: 20 });
  const property = fc.property(kinds, probes, (chosen, points) => {
    const shape = polygon(
      outline,
      chosen.map(holeAt).filter((hole) => hole.length),
    );
    const contour = withCutIns(shape);
    expect(signedArea(contour)).toBeCloseTo(polygonArea(shape), 0);
    for (const point of points) expect(ringHolds(contour, point)).toBe(polygonHolds(shape, point));
    const height = (ring) => ring.reduce((sum, { y }, at) => sum + Math.abs(y - ring.at(at - 1).y), 0);
    expect(height(contour)).toBe([outline, ...shape.holes].map(height).reduce((a, b) => a + b));
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test('joins a row of holes that hang on each other, however long', () => {
  const count = 20_000;
  const holes = Array.from({ length: count }, (_, at) => HOLES[2].map(([x, y]) => ({ x: x + at * CELL, y })));
  const shape = polygon(boxCorners({ minX: 0, minY: 0, maxX: CELL * count, maxY: CELL }), holes);
  expect(signedArea(withCutIns(shape))).toBe(count * (CELL ** 2 - 600 ** 2));
});
