import { expect, test } from 'vitest';
import { boxOf, shapesOf } from '../../src/board/shapes.ts';
import { allObjects } from '../../src/board/store.ts';
import { flip, rotation } from '../../src/board/transform.ts';
import { readLayout } from '../../src/formats/layout/read.ts';
import { mil } from '../../src/geometry/length.ts';
import { inMil, layout } from '../support/boards.ts';

const FONT =
  "Symbol['L' 10mil]\n(\nSymbolLine[5mil 10mil 5mil 50mil 8mil]\nSymbolLine[5mil 50mil 25mil 50mil 8mil]\n)\n";
const pad = (fields) => `Element["" "" "" "" 0 0 0 0 0 100 ""]\n(\nPad[${fields}]\n)\n`;

function last({ parts = '', ...layers }) {
  const { board } = readLayout(layout({ parts: FONT + parts, ...layers }), 'board.pcb');
  const object = allObjects(board).at(-1);
  const box = (moved = object) => Object.values(boxOf(board, moved)).map(inMil);
  return { object, box, shapes: shapesOf(board, object) };
}

test.each([
  ['a quarter arc from the left to below', { top: 'Arc[0 0 100mil 100mil 10mil 0 0 90 ""]' }, [-105, -5, 5, 105]],
  ['a clockwise arc', { top: 'Arc[0 0 100mil 100mil 10mil 0 0 -90 ""]' }, [-105, -105, 5, 5]],
  ['an elliptical arc', { top: 'Arc[0 0 200mil 100mil 10mil 0 0 90 ""]' }, [-205, -5, 5, 105]],
  ['a square pad at 45°', { parts: pad('0 0 10mil 10mil 20mil 0 0 "" "1" "square"') }, [-14.14, -14.14, 24.14, 24.14]],
  ['an octagon', { parts: 'Via[0 0 40mil 0 0 20mil "" "octagon"]' }, [-20, -20, 20, 20]],
  ['text, from its highest stroke', { silk: 'Text[0 0 0 100 "LL" ""]' }, [-3, -3, 53, 43]],
  ['turned text', { silk: 'Text[0 0 1 100 "L" ""]' }, [-3, -23, 43, 3]],
  ['mirrored text', { silk: 'Text[0 0 0 100 "L" "onsolder"]' }, [-3, -43, 23, 3]],
  ['copper text, no thinner than the rule', { top: 'Text[0 0 0 100 "L" ""]' }, [-4, -4, 24, 44]],
  ['a letter that the font lacks, as a block', { silk: 'Text[0 0 0 100 "x" ""]' }, [0, 0, 20, 50]],
  ['a letter of two bytes that the font lacks, as two', { silk: 'Text[0 0 0 100 "é" ""]' }, [0, 0, 44, 50]],
])('%s', (_, parts, box) => expect(last(parts).box()).toEqual(box));

test('a hole has a box but no copper', () => {
  const hole = last({ parts: 'Via[0 0 40mil 0 0 20mil "" "hole"]' });
  expect([hole.shapes, hole.box()]).toEqual([[], [-10, -10, 10, 10]]);
});

test.each([
  ['an elliptical arc', { top: 'Arc[0 0 200mil 100mil 10mil 0 0 90 ""]' }],
  ['text', { silk: 'Text[10mil 0 0 100 "LL" ""]' }],
  ['mirrored text', { silk: 'Text[10mil 0 1 100 "LL" "onsolder"]' }],
])('%s turns and flips as its box does', (_, parts) => {
  const { object, box } = last(parts);
  const [left, top, right, bottom] = box();
  expect(box(rotation({ x: 0, y: 0 }, 90)(object))).toEqual([top, -right, bottom, -left]);
  expect(box(flip(0)(object))).toEqual([left, -bottom, right, -top]);
});

test('a square pad of no length keeps the angle that it is turned to', () => {
  const { object, box } = last({ parts: pad('0 0 0 0 100mil 0 0 "" "1" "square"') });
  expect(box(rotation({ x: mil(0), y: 0 }, 45)(object))[2]).toBeCloseTo(70.7, 0);
});
