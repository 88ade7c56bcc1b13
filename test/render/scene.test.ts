import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sheetBox } from '../../src/board/shapes.ts';
import { Copper } from '../../src/copper/copper.ts';
import { finished } from '../../src/formats/layout/reading.ts';
import { mil } from '../../src/geometry/length.ts';
import { CAPSULE_SIZE } from '../../src/render/gpu/batch.ts';
import { plateKey } from '../../src/render/plates.ts';
import { ListDrawing } from '../../src/render/scene/board-drawing.ts';
import { BoardScene } from '../../src/render/scene/board-scene.ts';
import { liveRats } from '../../src/render/scene/rats.ts';
import { createReporter } from '../../src/ui/analysis/reporter.ts';
import { open } from '../support/open.ts';
import { BOARD, frameOf } from './board.ts';

const batchesIn = ({ stamps }) => stamps.flatMap(({ figures }) => figures.map(({ batch }) => batch));

/** Each stroke and triangle that a painting would put on the screen, with its colour. */
function marksOf({ washes }) {
  const marks = [];
  for (const wash of washes) {
    for (const { capsules, arcs, points, indices } of batchesIn(wash)) {
      const corners = [...indices].flatMap((index) => [points[2 * index], points[2 * index + 1]]);
      for (const [numbers, size] of [
        [[...capsules], 5],
        [[...arcs], 6],
        [corners, 6],
      ]) {
        while (numbers.length) marks.push(`${wash.colour} ${numbers.splice(0, size)}`);
      }
    }
  }
  return marks.sort();
}

const STEPS = [
  'Crosshair(1000,1000) MoveObject(+2500,+100)',
  'Crosshair(500,500) MoveObject(+2000,+300)',
  'Crosshair(4500,200) Delete(Object)',
  'Crosshair(4500,500) Flip(Object)',
  'Mode(Line) Crosshair(100,900) Mode(Notify) Crosshair(3100,900) Mode(Notify) Mode(Cancel)',
  'Mode(Move) Crosshair(500,500) Mode(Notify)',
  'Mode(Cancel)',
  'Select(All)',
  'Unselect(All)',
  'Crosshair(500,200) Connection(Find)',
  'Display(Value)',
  'ToggleView(Mask)',
  'ToggleView(2)',
  'MoveLayer(1,0)',
  'Undo()',
  'Redo()',
];

test('after any edits the scene holds what a fresh one would', async () => {
  const property = fc.asyncProperty(fc.array(fc.constantFrom(...STEPS), { minLength: 8 }), async (steps) => {
    const editor = open(BOARD);
    const scene = new BoardScene();
    for (const step of ['', ...steps]) {
      await editor.run(step);
      const frame = frameOf(editor);
      expect(marksOf(finished(scene.update(frame)))).toEqual(marksOf(finished(new BoardScene().update(frame))));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test('an edit rebuilds only the chunk that it touches', async () => {
  const editor = open(BOARD);
  const scene = new BoardScene();
  const batches = () => finished(scene.update(frameOf(editor))).washes.flatMap(batchesIn);
  const before = new Set(batches());
  await editor.run('Crosshair(4500,200) ChangeSize(Object,+5)');
  const rebuilt = batches().filter((batch) => !before.has(batch));
  expect(rebuilt.map(({ box }) => box.minX)).toEqual([mil(4192.5)]);
});

test('a polygon on silk is drawn as the engine cuts it, in the colour of the silk', () => {
  const silk = 'Layer(5 "silk")(Polygon("")([0 0] [100mil 0] [100mil 100mil]))';
  const editor = open(`PCB["" 50mm 50mm] Groups("1,c:2:3,s") ${silk}`);
  const { board } = editor.state;
  const { meshes } = createReporter()(board, new Copper(board), 'pours');
  const frame = frameOf(editor, { pours: new Map([[editor.all('polygon')[0].id, meshes.added]]) });
  const scene = new BoardScene();
  finished(scene.update(frame));
  expect(meshes.added).not.toEqual([]);
  expect(scene.board.itemsNear({ kind: 'silk', side: 'top' }, sheetBox(board))).toEqual(meshes.added);
});

test('a sketch whose objects change places keeps them all', () => {
  const editor = open(BOARD);
  const { board } = editor.state;
  const [first, second] = editor.all('line');
  const drawing = new ListDrawing();
  finished(drawing.show(board, [first, second]));
  finished(drawing.show(board, [second, first]));
  const [plate] = drawing.platesInUse();
  const [figure] = finished(drawing.figuresOf(board, plate));
  expect([plateKey(plate), figure.batch.capsules.length / CAPSULE_SIZE]).toEqual(['tracks0', 2]);
});

test('a rat follows the part that is carried', async () => {
  const editor = open(BOARD);
  const findings = await editor.ask('findings');
  const ends = (which) =>
    liveRats(frameOf(editor, { findings }), which).map(({ from, to }) => [from.y, to.y].sort((a, b) => a - b));
  expect([ends('resting').length, ends('dragged').length]).toEqual([1, 0]);
  const [[before, other]] = ends('resting');

  await editor.run('Mode(Move) Crosshair(500,500) Mode(Notify) Crosshair(500,700)');
  expect(ends('resting')).toEqual([]);
  expect(ends('dragged')).toEqual([[other, before + mil(200)]]);
});

test("a net's rats can be hidden", async () => {
  const editor = open(BOARD);
  await editor.run('Netlist(norats,SIGNAL)');
  expect(liveRats(frameOf(editor, { findings: await editor.ask('findings') }), 'resting')).toEqual([]);
});
