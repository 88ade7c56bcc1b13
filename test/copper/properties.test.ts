import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boxOf } from '../../src/board/shapes.ts';
import { allObjects, objectsOfKind } from '../../src/board/store.ts';
import { Copper } from '../../src/copper/copper.ts';
import { ObjectIndex } from '../../src/copper/object-index.ts';
import { boxesMeet, boxOfPoints } from '../../src/geometry/box.ts';
import { polygonArea } from '../../src/geometry/ring.ts';
import { edit, looseObject, place, runs, SEED_BOARD, statesOf, withObjects } from './arbitraries.ts';

const startBoard = fc
  .array(looseObject, { minLength: 4, maxLength: 14 })
  .map((objects) => withObjects(SEED_BOARD, objects));
const edits = fc.array(edit, { minLength: 6, maxLength: 14 });

function everything(copper, board) {
  const ids = allObjects(board).map(({ id }) => id);
  return {
    tiles: objectsOfKind(board, 'polygon').map(({ id }) => copper.pourTiles(id)),
    findings: copper.findings(),
    nets: copper.nets(),
    connections: ids.map((id) => `${copper.connectedTo([id])}`),
  };
}

it('knows after any edits, undos and redos what a fresh look at the board finds', () => {
  const property = fc.property(startBoard, edits, (start, changes) => {
    const copper = new Copper(start);
    everything(copper, start);
    for (const board of statesOf(start, changes)) {
      copper.update(board);
      const [followed, fresh] = [copper, new Copper(board)].map((engine) => everything(engine, board));
      if (JSON.stringify(followed) !== JSON.stringify(fresh)) expect(followed).toEqual(fresh);
    }
  });
  fc.assert(property, { ...runs(20), endOnFailure: true });
});

it('has the same copper in its tiles as in its whole islands', () => {
  const area = (shapes) => shapes.reduce((sum, shape) => sum + polygonArea(shape), 0);
  const property = fc.property(startBoard, (board) => {
    const copper = new Copper(board);
    for (const { id } of objectsOfKind(board, 'polygon')) {
      const tiled = area(copper.pourTiles(id).flatMap(({ shapes }) => shapes));
      // An arc that a seam cuts is flattened in other steps.
      expect(Math.abs(area(copper.pour(id)) - tiled)).toBeLessThan(1e10);
    }
  });
  fc.assert(property, runs(40));
});

it('finds in the R-tree what brute force finds', () => {
  const manyObjects = fc.array(looseObject, { minLength: 40, maxLength: 120 });
  const property = fc.property(
    manyObjects,
    fc.array(edit, { minLength: 60, maxLength: 90 }),
    place,
    place,
    (objects, changes, a, b) => {
      const start = withObjects(SEED_BOARD, objects);
      const index = new ObjectIndex(start);
      const box = boxOfPoints([a, b]);
      for (const board of statesOf(start, changes)) {
        index.update(board);
        const brute = allObjects(board).filter((object) => boxesMeet(boxOf(board, object), box));
        expect(
          index
            .search(box)
            .map(({ id }) => id)
            .join(),
        ).toBe(brute.map(({ id }) => id).join());
      }
    },
  );
  fc.assert(property, runs(8));
});
