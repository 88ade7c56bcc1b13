import { expect, test } from 'vitest';
import { changesBetween } from '../../src/board/changes.ts';
import { addFootprint, addObject, editBoard, putObject, removeObject } from '../../src/board/edit.ts';
import { allObjects, elementNamed, footprintOf, objectById, objectsOfKind, PAGE_SIZE } from '../../src/board/store.ts';
import { readLayout } from '../../src/formats/layout/read.ts';
import { layout, sampler, via } from '../support/boards.ts';

const read = (text) => readLayout(text, 'board.pcb').board;

test('an edit copies only the page that it touches', () => {
  const before = read(layout({ parts: via(1, 1).repeat(3 * PAGE_SIZE) }));
  const after = editBoard(before, (draft) => putObject(draft, { ...objectById(before, PAGE_SIZE), name: 'new' }));
  expect(after.pages.map((page, at) => page === before.pages[at])).toEqual([true, false, true]);
  expect(changesBetween(before, after).map((change) => [change.id, change.after.name])).toEqual([[PAGE_SIZE, 'new']]);
  expect(objectById(before, PAGE_SIZE).name).toBe('');
});

test('changes run both ways, and across a new page', () => {
  const before = read(layout({ parts: via(1, 1).repeat(PAGE_SIZE) }));
  const after = editBoard(before, (draft) => addObject(draft, objectById(before, 0)));
  expect(changesBetween(before, after)).toMatchObject([{ id: PAGE_SIZE, before: undefined }]);
  expect(changesBetween(after, before)).toMatchObject([{ id: PAGE_SIZE, after: undefined }]);
});

test('a label changes with its element', () => {
  const before = read(sampler);
  const element = elementNamed(before, 'R1');
  const after = editBoard(before, (draft) => putObject(draft, { ...element, name: 'R9' }));
  expect(changesBetween(before, after).map((change) => change.after.kind)).toEqual(['element', 'label']);
});

test('an element goes and comes with all that it is made of', () => {
  const board = read(sampler);
  const element = elementNamed(board, 'R1');
  const without = editBoard(board, (draft) => removeObject(draft, element));
  expect(allObjects(board).length - allObjects(without).length).toBe(5);
  const again = editBoard(without, (draft) => addFootprint(draft, footprintOf(board, element)));
  expect(footprintOf(again, objectsOfKind(again, 'element').at(-1))).toEqual(footprintOf(board, element));
});
