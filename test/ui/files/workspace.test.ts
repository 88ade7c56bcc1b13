import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { OPEN_EXAMPLE } from '../../../src/ui/files/example.ts';
import { copyOf, looseTree } from '../../../src/ui/files/trees.ts';
import { createWorkspace } from '../../../src/ui/files/workspace.ts';
import { readableFiles } from '../../support/open.ts';

beforeEach(() => void vi.stubGlobal('addEventListener', () => undefined));
afterEach(() => void vi.unstubAllGlobals());

const bytes = (text) => new TextEncoder().encode(text);
const read = async (workspace, file) => new TextDecoder().decode(await workspace.files.read(file));
const tree = (texts) => looseTree(Object.entries(texts).map(([path, text]) => [path, copyOf(new Blob([text]))]));

function served(texts, confirmOverwrite = async () => false) {
  const disk = readableFiles(texts);
  return { disk, workspace: createWorkspace({ folder: '/lamp', files: disk, onChange() {} }, confirmOverwrite) };
}

test('a relative path starts in the place of the open board', async () => {
  const { workspace } = served({ 'a.net': 'served' });
  const root = workspace.mount('My lamp', tree({ 'a.pcb': '', 'a.net': 'dropped' }));
  expect(await read(workspace, 'a.net')).toBe('served');
  workspace.enter(`${root}/a.pcb`);
  expect(await read(workspace, 'a.net')).toBe('dropped');
  expect(await read(workspace, `${workspace.browsable().root}/a.net`)).toBe('served');
});

test('files of one name that were picked apart stay apart', async () => {
  const { workspace } = served({});
  const roots = ['one', 'other'].map((text) => workspace.mount('Files', tree({ 'a.pcb': text })));
  expect(await Promise.all(roots.map((root) => read(workspace, `${root}/a.pcb`)))).toEqual(['one', 'other']);
});

test('a folder named like a built-in place does not hide it', async () => {
  const { workspace } = served({});
  workspace.mount('example', tree({}));
  expect(await read(workspace, /,(.*)\)/.exec(OPEN_EXAMPLE)[1])).toContain('PCB[');
});

test('a path that leaves a picked folder does not land in the served one', async () => {
  const { workspace, disk } = served({});
  workspace.enter(workspace.mount('Files', tree({})));
  await expect(workspace.files.write('../a.pcb', bytes('x'))).rejects.toThrow('outside the folder');
  expect(await disk.list('.')).toBeUndefined();
});

test('a change that was read but not opened is not overwritten unasked', async () => {
  const { workspace, disk } = served({ 'a.pcb': 'first' });
  await workspace.files.read('a.pcb');
  workspace.anchor('a.pcb');
  await workspace.files.write('a.pcb', bytes('mine'));
  await disk.write('a.pcb', 'theirs');
  await workspace.files.read('./a.pcb');
  await expect(workspace.files.write('a.pcb', bytes('mine again'))).rejects.toThrow('changed on disk');
  expect(disk.text('a.pcb')).toBe('theirs');
});

test("another server's boards are out of reach", async () => {
  const { workspace } = served({ 'a.pcb': '' });
  const address = await workspace.addressOf('a.pcb');
  expect(await workspace.reach(address)).toBe('a.pcb');
  expect(workspace.canReach({ ...address, place: '/other' })).toBe(false);
});
