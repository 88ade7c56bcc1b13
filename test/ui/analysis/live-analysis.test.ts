import { expect, test, vi } from 'vitest';
import { allObjects } from '../../../src/board/store.ts';
import { InputError } from '../../../src/language/input-error.ts';
import { NO_BOARD, patchedBoard, patchesBetween } from '../../../src/ui/analysis/board-patch.ts';
import { createLiveAnalysis } from '../../../src/ui/analysis/live-analysis.ts';
import { serve } from '../../../src/ui/analysis/serve.ts';
import { BOARD } from '../../render/board.ts';
import { open } from '../../support/open.ts';

const EMPTY = 'PCB["" 50mm 50mm] Groups("1,c:2,s")';
const ROUTE = 'Mode(Line) Crosshair(540,500) Mode(Notify) Crosshair(4460,500) Mode(Notify) Mode(Cancel)';
const MOVE_VIA = 'Crosshair(1000,1000) MoveObject(+20,+0)';

/** Follows an editor with workers that run on this thread, but get only copies and only later. */
function following(text, { crashes = 0 } = {}) {
  const workers = [];
  function spawn() {
    const doomed = workers.length < crashes;
    const handle = serve((reply) => worker.onmessage({ data: structuredClone(reply) }));
    const worker = {
      requests: [],
      terminate: () => (worker.ended = true),
      postMessage(request) {
        worker.requests.push(request);
        setImmediate(() => {
          if (doomed) worker.onerror({ message: 'out of memory' });
          else if (!worker.ended) handle(structuredClone(request));
        });
      },
    };
    workers.push(worker);
    return worker;
  }
  const analysis = createLiveAnalysis(spawn);
  const editor = open(text, { analyst: analysis });
  analysis.follow(editor);
  const reach = (stage = 'done') =>
    vi.waitUntil(() => analysis.state.stage === stage, { interval: 1, timeout: 30_000 });
  return { editor, analysis, workers, reach };
}

test('pours come first, then rats, then violations', async () => {
  const { analysis, reach } = following(BOARD);
  const seen = [];
  analysis.subscribe(() => {
    const { pours, findings } = analysis.state;
    seen.push([pours.size, findings.rats.length, findings.violations.length].map(Boolean));
  });
  await reach();
  expect(seen).toEqual([
    [true, false, false],
    [true, true, false],
    [true, true, true],
  ]);
});

test('the state follows edits and undos', async () => {
  const { editor, analysis, reach } = following(BOARD);
  for (const actions of ['', ROUTE, 'SetRule(clearance,200mil)', 'Undo()', MOVE_VIA, 'Undo() Undo()']) {
    await editor.run(actions);
    await reach();
    expect(analysis.state.findings).toEqual(await editor.ask('findings'));
    expect(analysis.state.nets).toEqual(await editor.ask('nets'));
  }
  expect([...analysis.state.terminalNets.values()]).toEqual(['SIGNAL', 'SIGNAL']);
});

test('only what changed goes to the worker, and what did not change stays the same object', async () => {
  const { editor, analysis, workers, reach } = following(BOARD);
  await reach();
  const before = analysis.state;
  workers[0].requests.length = 0;
  await editor.run(MOVE_VIA);
  await reach();

  const [via] = editor.all('via');
  const patches = workers[0].requests.flatMap(({ patch }) => patch ?? []);
  expect(patches).toEqual([{ settings: {}, objects: [[via.id, via]] }]);
  expect(analysis.state.findings.rats).toBe(before.findings.rats);
  expect(analysis.state.terminalNets).toBe(before.terminalNets);
  const [[oldMeshes], [meshes]] = [before, analysis.state].map(({ pours }) => [...pours.values()]);
  const fresh = meshes.filter((mesh) => !oldMeshes.includes(mesh));
  expect(fresh.length).toBeGreaterThan(0);
  expect(fresh.length).toBeLessThan(meshes.length / 4);
});

test('edits made while the worker is busy are taken together', async () => {
  const { editor, workers, reach } = following(BOARD);
  for (let x = 0; x < 10; x++) await editor.run(`Mode(Via) Crosshair(${2000 + 100 * x},1000) Mode(Notify)`);
  await reach();
  expect(workers[0].requests.flatMap(({ topic }) => topic ?? [])).toEqual(['pours', 'nets', 'pours', 'rules']);
});

test('queries are answered for the board that they name', async () => {
  const { editor, analysis } = following(BOARD);
  const unrouted = editor.state.board;
  await editor.run(ROUTE);
  const answers = await Promise.all([editor.state.board, unrouted].map((board) => analysis.ask(board, 'rats')));
  expect(answers.map((rats) => rats.length)).toEqual([0, 1]);
});

test("another board starts afresh, and the last one's worker ends", async () => {
  const { editor, analysis, workers, reach } = following(BOARD);
  await reach();
  await editor.files.write('empty.pcb', EMPTY);
  await editor.run('LoadFrom(Layout,empty.pcb)');
  expect(analysis.state.pours.size).toBe(0);
  await reach();
  expect(analysis.state.findings.rats).toEqual([]);
  expect(workers.map(({ ended }) => Boolean(ended))).toEqual([true, false]);
});

test('a worker that crashes is replaced', async () => {
  const { analysis, reach } = following(BOARD, { crashes: 1 });
  await reach();
  expect(analysis.state.findings.rats).toHaveLength(1);
});

test('a second crash on one board stops the analysis until the next edit', async () => {
  const { editor, analysis, reach } = following(BOARD, { crashes: 2 });
  await reach('stopped');
  expect(analysis.state.failure).toBe('out of memory');
  await editor.run(MOVE_VIA);
  await reach();
  expect(analysis.state.failure).toBeUndefined();
});

test('a board that the engine refuses is not tried again, and the reason is told', async () => {
  const heap = Array.from({ length: 2600 }, (_, at) => `Via[${20e6 + at}nm 20mm 1mm 0.5mm 0 0.5mm "" ""]`);
  const { editor, analysis, workers, reach } = following([BOARD, ...heap].join('\n'));
  await reach('stopped');
  expect([analysis.state.failure, workers.length]).toEqual([expect.stringContaining('too many objects'), 1]);
  await expect(analysis.ask(editor.state.board, 'violations')).rejects.toBeInstanceOf(InputError);
});

test('stopping fails open queries, and a restart drops what is no longer so', async () => {
  const { editor, analysis, reach } = following(BOARD);
  await reach();
  await editor.run(ROUTE);
  const answer = analysis.ask(editor.state.board, 'violations');
  analysis.stop();
  await expect(answer).rejects.toThrow('stopped');
  expect(analysis.state).toMatchObject({ stage: 'stopped', findings: { rats: [{ net: 'SIGNAL' }] } });
  analysis.restart();
  await reach();
  expect(analysis.state.findings.rats).toEqual([]);
});

test('Cancel() ends a worker that is busy, and leaves an idle one alone', async () => {
  const { editor, analysis, workers, reach } = following(BOARD);
  await reach();
  await editor.run('Cancel()');
  expect([analysis.state.stage, workers[0].ended]).toEqual(['done', undefined]);

  await editor.run(`${MOVE_VIA} Cancel()`);
  expect([analysis.state.stage, workers[0].ended]).toEqual(['stopped', true]);

  analysis.restart();
  await reach();
  await Promise.all([editor.run('DRC()'), editor.run('Cancel()')]);
  expect([analysis.state.stage, workers[1].ended]).toEqual(['done', true]);
});

test('a large board goes in several patches, and arrives whole', () => {
  const vias = Array.from({ length: 4500 }, (_, at) => `Via[${at}mil 0 40mil 20mil 0 20mil "" ""]`);
  const { board } = open([EMPTY, ...vias].join('\n')).state;
  const patches = [...patchesBetween(NO_BOARD, board)];
  const copy = patches.reduce(patchedBoard, NO_BOARD);
  expect(patches).toHaveLength(3);
  expect({ ...copy, pages: allObjects(copy) }).toEqual({ ...board, pages: allObjects(board) });
});
