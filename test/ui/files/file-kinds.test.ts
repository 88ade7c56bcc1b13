import { expect, test } from 'vitest';
import { actionsForFiles, kindOf } from '../../../src/ui/files/file-kinds.ts';

test.each([
  ['LAMP.PCB', '', 'board'],
  ['lamp.new.pcb', '', 'design'],
  ['Pcb', '', 'resources'],
  ['lamp', '# release: pcb 4.2.2\nFileVersion[20091103]', 'board'],
  ['SO8', 'Element(0x00 "SO8" "" "" 0 0 0 100 0x00)', 'footprint'],
  ['keys.txt', '#override\nNone<Key>x: Mode(Via)', 'resources'],
  ['colours', '! mine\nPcb*pinColor: red', 'resources'],
  ['tidy.txt', '# first\nMessage("<a>: b")', 'script'],
  ['sheet', 'v 20130925 2\n', 'design'],
  ['netlist', 'GND\tU1-4 C1-2\n', 'netlist'],
  ['notes.txt', 'Buy more solder.', undefined],
])('%s is known for what it is', (name, text, kind) => expect(kindOf(name, text)).toBe(kind));

const actions = (...paths) => actionsForFiles(paths.map((path) => ({ path, kind: kindOf(path, '') })));

test('a board opens before its netlist is read, and its footprints only lie beside it', () => {
  expect(actions('a.net', 'b.fp', 'a.pcb')).toBe('LoadFrom(Layout,a.pcb)\nLoadFrom(Netlist,a.net)');
});

test('sheets are imported together, whatever their names hold', () => {
  expect(actions('a.sch', 'b) Quit(.sch')).toBe('Import(gnetlist,a.sch,"b) Quit(.sch")');
});
