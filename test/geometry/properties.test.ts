import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BoxIndex } from '../../src/geometry/box-index.ts';
import { boxAround, boxCorners, boxesMeet } from '../../src/geometry/box.ts';
import { carve, loopOf, nudge } from '../../src/geometry/carve.ts';
import { contourOfRing, shiftContour } from '../../src/geometry/contour.ts';
import { roundedCut } from '../../src/geometry/cuts.ts';
import { closestApproach, distanceToShape, gapBetween } from '../../src/geometry/distance.ts';
import { forMeetingPairs } from '../../src/geometry/meeting-pairs.ts';
import { patchesOf, patchHolds } from '../../src/geometry/patch.ts';
import { distance } from '../../src/geometry/point.ts';
import { capsule, pointOnArc, squareEnded } from '../../src/geometry/shape.ts';
import { spanningTree } from '../../src/geometry/spanning-tree.ts';
import { runs } from '../copper/arbitraries.ts';

const STEP = 100_000;
const steps = (most, least = 0) => fc.integer({ min: least, max: most }).map((count) => count * STEP);
const place = fc.record({ x: steps(12), y: steps(12) });
const segment = fc.tuple(place, place, steps(2, 1));
const eighths = (least) => fc.integer({ min: least, max: 8 }).map((count) => (count * Math.PI) / 4);
const anyShape = fc.oneof(
  segment.map((sizes) => capsule(...sizes)),
  segment.map((sizes) => squareEnded(...sizes)),
  fc.record({
    kind: fc.constant('arc'),
    centre: place,
    bend: steps(6, 1),
    start: eighths(0),
    sweep: eighths(1),
    radius: steps(1),
  }),
);

/** Points along a shape's centre line or outline, at most 10 µm apart. */
function samples(shape) {
  const shares = Array.from({ length: 401 }, (_, at) => at / 400);
  const along = (a, b) => shares.map((share) => ({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) }));
  if (shape.kind === 'arc') return shares.map((share) => pointOnArc(shape, shape.start + share * shape.sweep));
  if (shape.kind === 'capsule') return along(shape.a, shape.b);
  return shape.outline.flatMap((corner, at, ring) => along(corner, ring[(at + 1) % ring.length]));
}

it('measures the gap that sampling finds, and puts its place in the middle', () => {
  const sampled = (a, b) =>
    Math.max(0, Math.min(...samples(a).map((point) => distanceToShape(point, b))) - (a.radius ?? 0));
  const property = fc.property(anyShape, anyShape, (a, b) => {
    const excess = Math.min(sampled(a, b), sampled(b, a)) - gapBetween(a, b);
    expect(excess).toBeGreaterThan(-0.01);
    expect(excess).toBeLessThan(5000);
    const { gap, at } = closestApproach(a, b);
    for (const shape of [a, b]) expect(distanceToShape(at, shape)).toBeCloseTo(gap / 2, 1);
  });
  fc.assert(property, runs(80));
});

it('carves away just what lies within a cut, with twins and tangents among the cuts', () => {
  const frame = loopOf(contourOfRing(boxCorners({ minX: 0, minY: 0, maxX: 12 * STEP, maxY: 12 * STEP })));
  const probes = Array.from({ length: 400 }, (_, at) => ({
    x: 31_007 + (at % 20) * 59_003,
    y: 17_011 + Math.floor(at / 20) * 60_013,
  }));
  const property = fc.property(fc.array(segment, { maxLength: 12 }), (segments) => {
    const cuts = segments.map(([a, b, radius], at) => {
      const cut = roundedCut([a, b], radius / 2 + 1);
      return loopOf(shiftContour(cut, nudge(at)));
    });
    const patches = patchesOf(carve([[frame]], cuts));
    const wrong = probes.filter((probe) => {
      const margin = Math.min(
        ...segments.map(([a, b, radius]) => distanceToShape(probe, capsule(a, b, 0)) - radius / 2),
      );
      return Math.abs(margin) > 3 && patches.filter((patch) => patchHolds(patch, probe)).length !== Number(margin > 0);
    });
    expect(wrong).toEqual([]);
  });
  fc.assert(property, runs(100));
});

it('spans points as shortly as brute force, also when they are collinear or coincide', () => {
  const onLine = fc
    .tuple(fc.array(steps(9), { maxLength: 30, size: 'max' }), fc.constantFrom(0, 1, -3))
    .map(([xs, slope]) => xs.map((x) => ({ x, y: slope * x })));
  const points = fc.oneof(onLine, fc.array(place, { maxLength: 40, size: 'max' }));
  const property = fc.property(points, fc.array(fc.nat(30), { minLength: 40, maxLength: 40 }), (all, labels) => {
    const clusters = labels.slice(0, all.length);
    const cost = (from, to) => (clusters[from] === clusters[to] ? 0 : distance(all[from], all[to]));
    let shortest = 0;
    const waiting = new Map(all.slice(1).map((_, at) => [at + 1, cost(0, at + 1)]));
    while (waiting.size) {
      const [next, length] = [...waiting].reduce((a, b) => (b[1] < a[1] ? b : a));
      shortest += length;
      waiting.delete(next);
      for (const [other, known] of waiting) waiting.set(other, Math.min(known, cost(next, other)));
    }
    const tree = spanningTree(all, clusters);
    expect(tree).toHaveLength(Math.max(0, new Set(clusters).size - 1));
    expect(tree.reduce((sum, [from, to]) => sum + cost(from, to), 0)).toBeCloseTo(shortest, 3);
  });
  fc.assert(property, runs(200));
});

it('finds in an edited index what brute force finds, across repackings', () => {
  const changes = fc.array(fc.tuple(place, fc.nat(), fc.nat(3)), { minLength: 900, maxLength: 900 });
  const property = fc.property(changes, (all) => {
    const index = new BoxIndex();
    const live = [];
    all.forEach(([centre, pick, choice], id) => {
      if (choice) index.add((live[live.length] = { id, box: boxAround(centre, STEP / 2) }));
      else if (live.length) index.remove(live.splice(pick % live.length, 1)[0]);
      const box = boxAround(centre, STEP);
      const ids = (items) => `${items.map((item) => item.id).sort((a, b) => a - b)}`;
      expect(ids(index.search(box))).toBe(ids(live.filter((item) => boxesMeet(item.box, box))));
    });
  });
  fc.assert(property, runs(3));
});

it('shakes a cut that lies flush with an edge, and still carves it', () => {
  const frame = loopOf(contourOfRing(boxCorners({ minX: 0, minY: 0, maxX: 12 * STEP, maxY: 12 * STEP })));
  const flush = roundedCut(
    [-2, 4].map((x) => ({ x: x * STEP, y: STEP })),
    STEP,
  );
  const [patch] = patchesOf(carve([[frame]], [loopOf(flush)]));
  expect(patch.area / STEP ** 2).toBeCloseTo(144 - 8 - Math.PI / 2, 4);
});

it('pairs the boxes that brute force pairs, each once', () => {
  const property = fc.property(
    fc.array(fc.tuple(place, steps(3), fc.nat(3)), { maxLength: 120, size: 'max' }),
    (all) => {
      const boxes = all.map(([centre, reach]) => boxAround(centre, reach));
      const masks = Int32Array.from(all, ([, , mask]) => mask);
      const found = [];
      forMeetingPairs(Float64Array.from(boxes.flatMap(Object.values)), masks, (a, b) =>
        found.push(`${Math.max(a, b)} ${Math.min(a, b)}`),
      );
      const brute = boxes.flatMap((box, a) =>
        boxes.slice(0, a).flatMap((other, b) => (boxesMeet(box, other) && masks[a] & masks[b] ? `${a} ${b}` : [])),
      );
      expect(found.sort().join()).toBe(brute.sort().join());
    },
  );
  fc.assert(property, runs(20));
});
