import { expect, test } from 'vitest';
import { FIRST_VIEW } from '../../src/editor/view.ts';
import { EMPTY_BOX } from '../../src/geometry/box.ts';
import { disc } from '../../src/geometry/shape.ts';
import { batchOf } from '../../src/render/gpu/batch.ts';
import { damageBetween, impressionsOf } from '../../src/render/gpu/damage.ts';

const SCREEN = { view: { ...FIRST_VIEW, scale: 1000, width: 200, height: 200 }, density: 1 };

/** Discs of 10 pixels' radius, so many pixels right of the middle. */
const discs = (...places) => batchOf(places.map((x) => disc({ x: x * 1000, y: 0 }, 10_000)));
const around = (x) => ({ minX: 100 + x - 13, minY: 87, maxX: 100 + x + 13, maxY: 113 });
const wash = (colour, figure) => ({ colour, fill: 1, stamps: [{ figures: [figure] }] });
const seen = (...washes) => impressionsOf({ washes, lines: [] });

test('only the shapes that came or went are damage, in whatever order the rest are', () => {
  const figure = { batch: discs(-50, 0, 50) };
  const before = seen(wash('#ff0000', figure));
  const damageWith = (...places) => {
    figure.batch = discs(...places);
    return damageBetween(SCREEN, before, seen(wash('#ff0000', figure)));
  };
  expect(damageWith(50, 0, -50)).toEqual(EMPTY_BOX);
  expect(damageWith(-50, 50)).toEqual(around(0));
  expect(damageWith(20, -50, 0, 50)).toEqual(around(20));
});

test('a wash that changes its colour or its place in the pile is damage', () => {
  const [left, right] = [{ batch: discs(-5) }, { batch: discs(5) }];
  const before = seen(wash('#ff0000', left), wash('#00ff00', right));
  expect(damageBetween(SCREEN, before, seen(wash('#ff0000', left), wash('#0000ff', right)))).toEqual(around(5));
  expect(damageBetween(SCREEN, before, seen(wash('#00ff00', right), wash('#ff0000', left)))).toEqual(around(-5));
});
