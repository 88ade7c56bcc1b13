/* global annular */
import { gpuBuffers, run, settled } from './counts.js';
import { heapBytes } from './heap.js';
import { middleVia } from './work.js';

const EDITS_IN_A_ROUND = 100;
const ROUNDS = 200;
const NOTED_ROUNDS = [20, 100, ROUNDS];
const OPENINGS = 20;

async function held(page) {
  const heap = await heapBytes(page);
  const buffers = await gpuBuffers(page);
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
  return {
    'Page heap, MB': megabytes(heap.page),
    'Worker heap, MB': megabytes(heap.workers),
    'GPU buffers': buffers.count,
    'GPU buffers, MB': megabytes(buffers.bytes),
  };
}

/** Moves a via in many small edits, lets the screen and the analysis catch up, and undoes them likewise. */
async function editAndUndo(page, via, round) {
  const step = `+${round + 1},+0,nm`;
  const edits = Array(EDITS_IN_A_ROUND).fill(`Crosshair(${via}) MoveObject(${step})`);
  for (const lines of [edits, edits.map(() => 'Undo()')]) {
    await page.evaluate(async (all) => {
      for (const line of all) {
        const { board } = annular.editor.state;
        await annular.editor.run(line);
        if (annular.editor.state.board === board) throw new Error(`${line} changed nothing`);
      }
    }, lines);
    await settled(page);
  }
}

/** Each "before" follows a few rounds of the same work, so that code and caches have reached their size. */
export async function measureLeaks(page, file, otherFile) {
  const rows = {};
  const open = (name) => run(page, `LoadFrom(Layout,"${name}")`);
  for (let count = 0; count < OPENINGS + 4; count++) {
    await open(count % 2 ? file : otherFile);
    if (count === 3) rows['Before'] = await held(page);
  }
  rows[`After opening ${OPENINGS} boards`] = await held(page);

  const via = await middleVia(page);
  for (let round = 0; round < ROUNDS; round++) {
    await editAndUndo(page, via, round);
    const edits = (round + 1) * EDITS_IN_A_ROUND;
    if (NOTED_ROUNDS.includes(round + 1)) rows[`After ${edits} edits and as many undos`] = await held(page);
  }
  return rows;
}
