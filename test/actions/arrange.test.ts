import { expect, test } from 'vitest';
import { MIL } from '../../src/geometry/length.ts';
import { open } from '../support/open.ts';

const part = (name, x, y, size) =>
  `Element["" "" "${name}" "" ${x}mil ${y}mil 0 0 0 100 ""] ( Pin[10mil 0 ${size}mil 0 0 10mil "1" "1" ""] )`;

const BOARD = `PCB["" 2000mil 2000mil]
Groups("1,c:2,s")
${part('A', 100, 100, 40)} ${part('B', 200, 300, 80)} ${part('C', 700, 400, 120)}
Rat[110mil 100mil 0 210mil 300mil 0 ""]
Layer(1 "top") ( Line[210mil 300mil 710mil 400mil 10mil 20mil ""] )
`;

async function after(actions) {
  const editor = open(BOARD);
  await editor.run(`Select(ElementByName,".") ${actions}`);
  return editor;
}

const place = ({ x, y }) => `${x / MIL},${y / MIL}`;
const marks = (editor) => editor.all('element').map((element) => place(element.at));

test.each([
  ['Align(Left)', ['100,100', '120,300', '140,400']],
  ['Align(Right)', ['740,100', '720,300', '700,400']],
  ['Align(CenterX)', ['420,100', '420,300', '420,400']],
  ['Align(Top)', ['100,100', '200,120', '700,140']],
  ['Align(Bottom)', ['100,440', '200,420', '700,400']],
  ['Align(MarksY)', ['100,100', '200,100', '700,100']],
  ['Distribute(X)', ['100,100', '400,300', '700,400']],
  ['Distribute(X,Gaps)', ['100,100', '380,300', '700,400']],
  ['Distribute(Y,Marks)', ['100,100', '200,250', '700,400']],
  ['Align(Left) Undo()', ['100,100', '200,300', '700,400']],
])('%s', async (actions, expected) => {
  expect(marks(await after(actions))).toEqual(expected);
});

test('rats follow at both ends, and tracks do while the rubber band is on', async () => {
  const ends = (editor) => editor.all('rat', 'line').map(({ a, b }) => `${place(a)} ${place(b)}`);
  expect(ends(await after('Align(CenterX)'))).toEqual(['430,100 430,300', '210,300 710,400']);
  expect(ends(await after('Display(ToggleRubberBandMode) Align(CenterX)'))[1]).toBe('430,300 430,400');
});

test('a locked part stays, and too few objects are left as they are', async () => {
  const editor = await after('Crosshair(110,100) SetProperty(Object,locked,On) Align(MarksX) Distribute(Y)');
  expect(marks(editor)).toEqual(['100,100', '200,300', '200,400']);
  expect(editor.messages).toEqual(['Select three objects or more to distribute.']);
});
