import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { readFile, writeFile } from '../../src/cli/disk.ts';
import { scratch, textOf } from './scratch.ts';

afterEach(() => vi.restoreAllMocks());

const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test("a save keeps the file's permissions", () => {
  const at = scratch({ 'a.pcb': 'old' });
  fs.chmodSync(at('a.pcb'), 0o662);
  writeFile(at('a.pcb'), 'new');
  expect([textOf(at('a.pcb')), fs.statSync(at('a.pcb')).mode & 0o777]).toEqual(['new', 0o662]);
});

test.each(['old.pcb', 'new.pcb'])('a save follows a link to %s', (name) => {
  const at = scratch({ 'real/old.pcb': 'old' });
  fs.symlinkSync(`real/${name}`, at('a.pcb'));
  writeFile(at('a.pcb'), 'new');
  expect([fs.lstatSync(at('a.pcb')).isSymbolicLink(), textOf(at('real', name))]).toEqual([true, 'new']);
});

// Root is refused nothing, so these faults are injected.
test.each([
  ['accessSync', 'EACCES', 'permission is denied'],
  ['openSync', 'EROFS', 'the disk is read-only'],
  ['writeFileSync', 'ENOSPC', 'the disk is full'],
  ['fsyncSync', 'EDQUOT', 'the disk quota is used up'],
  ['renameSync', 'EBUSY', 'another program holds the file'],
])('when %s fails with %s, the old file stays and nothing is left behind', (step, code, cause) => {
  const at = scratch({ 'a.pcb': 'old' });
  vi.spyOn(fs, step).mockImplementationOnce(failing(code));
  expect(() => writeFile(at('a.pcb'), 'new', 'a.pcb')).toThrow(`a.pcb: cannot write: ${cause}`);
  expect([textOf(at('a.pcb')), fs.readdirSync(at())]).toEqual(['old', ['a.pcb']]);
});

test('a folder, a missing file and an oversize file are refused', () => {
  const at = scratch({ 'big.pcb': '' });
  fs.truncateSync(at('big.pcb'), 2 ** 27 + 1);
  expect(() => readFile(at())).toThrow('this is a folder, not a file');
  expect(() => writeFile(at(), '')).toThrow('this is a folder, not a file');
  expect(() => readFile(at('a.pcb'))).toThrow('there is no such file');
  expect(() => readFile(at('big.pcb'))).toThrow('larger than the limit');
});
