// Imports other people's projects, which are kept outside the repository: PROJECTS names their folder.
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ACTIONS } from '../../actions/all.ts';
import { boxOf } from '../../src/board/shapes.ts';
import { allObjects, objectsOfKind } from '../../src/board/store.ts';
import { diskFiles, readFile } from '../../src/cli/disk.ts';
import { createEditor } from '../../src/editor/create-editor.ts';
import { readLayout } from '../../src/formats/layout/read.ts';
import { newBoard } from '../../src/formats/new-board.ts';
import { boxesMeet } from '../../src/geometry/box.ts';
import { readSources } from '../../src/schematic/read-sources.ts';

const { PROJECTS = '' } = process.env;

async function imported(layout) {
  const messages = [];
  const host = { files: diskFiles, say: ({ text }) => messages.push(text), quit: expect.unreachable };
  const editor = createEditor({ layout, host, actions: ACTIONS });
  await editor.run('Import()');
  const { board } = editor.state;
  const report = messages.join('\n');
  await editor.run('Import()');
  expect(editor.state.board, 'after a second import').toBe(board);
  return { board, report };
}

describe.skipIf(!fs.existsSync(PROJECTS)).each([
  { stem: 'cncfpga/cncfpga', leftOut: ['H1', 'H2'], missing: ['hole-fox-stack'] },
  { stem: 'bbctrl/buildbotics_controller', leftOut: [], missing: [] },
])('$stem', ({ stem, leftOut, missing }) => {
  const file = `${PROJECTS}/${stem}.pcb`;

  it('gives an empty board every part and net, and names the footprints that it lacks', async () => {
    const { circuit } = await readSources(diskFiles, [`${PROJECTS}/${stem}.sch`]);
    const { board, report } = await imported({ board: newBoard(), file });
    const elements = objectsOfKind(board, 'element');
    const wanted = circuit.parts.map(({ refdes }) => refdes).filter((refdes) => !leftOut.includes(refdes));
    expect(elements.map(({ name }) => name)).toEqual(wanted);
    expect(board.netlist).toEqual(circuit.nets.filter(({ pins }) => pins.length));
    expect([...report.matchAll(/(\S+): needed by/g)].map(([, name]) => name)).toEqual(missing);
    const boxes = elements.map((element) => boxOf(board, element));
    expect(boxes.filter((box) => boxes.some((other) => other !== box && boxesMeet(box, other)))).toEqual([]);
  });

  it('moves nothing on the finished board', async () => {
    const layout = readLayout(readFile(file), file);
    const { board } = await imported({ ...layout, file });
    const places = (of) => allObjects(of).map(({ name, value, attributes, ...place }) => place);
    expect(places(board)).toEqual(places(layout.board));
  });
});
