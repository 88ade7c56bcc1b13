import fs from 'node:fs';
import { expect, test } from 'vitest';
import { InputError, memoryFiles, newLayout, openLayout, readDesign } from '../../src/api/annular.ts';

const FOLDER = 'examples/night-light';
const BYTES = fs.readFileSync(`${FOLDER}/night-light.pcb`);

function exampleFiles() {
  const names = fs.readdirSync(FOLDER, { recursive: true }).filter((name) => fs.statSync(`${FOLDER}/${name}`).isFile());
  return memoryFiles(Object.fromEntries(names.map((name) => [name, fs.readFileSync(`${FOLDER}/${name}`)])));
}

test('reads, edits, checks and writes a board', async () => {
  const layout = openLayout(BYTES);
  expect((await layout.check()).rats).toHaveLength(6);
  await layout.run('Mode(Line) Crosshair(1850,750) Mode(Notify) Crosshair(1850,1000) Mode(Notify) Mode(None)');
  expect((await openLayout(layout.write()).check()).rats).toHaveLength(5);
  await layout.run('Undo()');
  expect(Buffer.from(layout.write())).toEqual(BYTES);
});

test('each run gets its own messages, and a fault is an InputError', async () => {
  const layout = newLayout({ files: memoryFiles({ one: 'Message(one)' }) });
  const runs = await Promise.all([layout.run('ExecuteFile(one)'), layout.run('Message(two)')]);
  expect(runs.map((messages) => messages.map(({ text }) => text))).toEqual([['one'], ['two']]);
  await expect(layout.run('Nonsense()')).rejects.toThrow(InputError);
});

test('exports into its files', async () => {
  const files = memoryFiles();
  const { paths } = await openLayout(BYTES, { files }).export('gerber', ['--gerberfile', 'fab/lamp']);
  expect(paths).toContain('fab/lamp.top.gbr');
  expect(await files.list('fab')).toHaveLength(paths.length);
});

test('reads a schematic, and imports it', async () => {
  const files = exampleFiles();
  const { design } = await readDesign(files, ['night-light.sch']);
  const layout = newLayout({ files });
  await layout.run('Import(night-light.sch)');
  expect([layout.objects('element').length, layout.board.netlist.length]).toEqual([design.parts.length, 13]);
});
