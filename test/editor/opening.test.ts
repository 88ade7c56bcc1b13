import { expect, test } from 'vitest';
import { allObjects } from '../../src/board/store.ts';
import { Stopped } from '../../src/editor/dispatch/execute.ts';
import { boxOfObjects } from '../../src/editor/extent.ts';
import { inSlices, SLICE } from '../../src/editor/slices.ts';
import { uniteBoxes } from '../../src/geometry/box.ts';
import { open } from '../support/open.ts';

function* slowSteps(taken) {
  for (const step of [1, 2, 3]) {
    const end = performance.now() + SLICE + 1;
    while (performance.now() < end);
    taken.push(step);
    yield;
  }
  return 'read';
}

test('long work gives way between steps, and can be cancelled there', async () => {
  expect(await inSlices(slowSteps([]), new AbortController().signal)).toBe('read');

  const taken = [];
  const controller = new AbortController();
  const work = inSlices(slowSteps(taken), controller.signal);
  controller.abort();
  await expect(work).rejects.toThrow(Stopped);
  expect(taken).toEqual([1]);
});

test('a box of objects takes in those that only just stand out of the rest', () => {
  const { board } = open(`PCB["" 50mm 50mm] Groups("1,c:2,s")
    Via[10mm 10mm 1mm 0 0 0.5mm "" ""]
    Via[30mm 30mm 1mm 0 0 0.5mm "" ""]
    Via[10mm 20mm 0.1mm 0 0 2mm "" "hole"]
    Element["" "" "U1" "" 0 0 0 0 0 100 ""](Pad[28mm 20mm 29.2mm 21.2mm 2mm 0 0 "1" "1" "square"])
    Layer(1 "top")(Line[20mm 20mm 20mm 30mm 1.2mm 0 ""])`).state;
  const objects = allObjects(board).filter(({ kind }) => ['via', 'pad', 'line'].includes(kind));
  const each = objects.map((object) => boxOfObjects(board, [object]));
  expect(boxOfObjects(board, objects)).toEqual(each.reduce(uniteBoxes));
});
