// Every reader, given a good file with a few seeded faults, either loads it or refuses it with an InputError.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACTIONS } from '../../actions/all.ts';
import { compileLine } from '../../src/editor/dispatch/compile.ts';
import { readResourceFile } from '../../src/editor/resources/resource-file.ts';
import { decodeText } from '../../src/formats/encoding.ts';
import { readFont } from '../../src/formats/font-file.ts';
import { readFootprints } from '../../src/formats/footprint-file.ts';
import { readLayout } from '../../src/formats/layout/read.ts';
import { layoutBytes, writeLayout } from '../../src/formats/layout/write.ts';
import { readNetlisterFile } from '../../src/formats/netlister/read.ts';
import { InputError } from '../../src/language/input-error.ts';
import { readGafrc } from '../../src/schematic/gafrc.ts';
import { readProjectFile } from '../../src/schematic/project-file.ts';
import { readSheet } from '../../src/schematic/read-sheet.ts';
import { readSettings } from '../../src/schematic/settings.ts';
import { OLD_SAMPLE, SAMPLE } from './layout/sample.ts';

/** Set FUZZ_RUNS for a longer search. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 300);

const SPLINTERS = [
  ...'()[]{}<>"\'\\,:;#!=-.~ \t\n\r\0\xff0',
  ...['-1', '1e999', '99999999999999999999', '0x', 'mm', '__proto__', 'constructor', 'Hole', '\\\n'],
];

const MUTATIONS = [
  (text, at) => text.slice(0, at),
  (text, at, size) => text.slice(0, at) + text.slice(at + size),
  (text, at, size) => text.slice(0, at + size) + text.slice(at),
  (text, at, _, splinter) => text.slice(0, at) + splinter + text.slice(at),
  (text, at, _, splinter) => text.slice(0, at) + text.slice(at).replace(/[\w.]+/, splinter),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/\n.*/, ''),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/\n.*/, '$&$&'),
];

const spread = (count) => fc.noBias(fc.nat(count));
const mutation = fc.tuple(fc.constantFrom(...MUTATIONS), spread(1e6), spread(40), fc.constantFrom(...SPLINTERS));

const mutated = (text, steps) =>
  steps.reduce((now, [mutate, at, size, splinter]) => mutate(now, at % (now.length + 1), size, splinter), text);

const start = (file) => fs.readFileSync(file, 'latin1').slice(0, 1500).replace(/\n.*$/, '\n');
const example = (name) => fs.readFileSync(`examples/night-light/${name}`, 'latin1');
const asText = (read) => (bytes, file) => read(decodeText(bytes, file).text, file);
const resources = asText((text, name) => readResourceFile({ name, text }));

/** A layout that loads also saves unchanged, and its canonical form loads. */
function loadAndSave(bytes, file) {
  const { board, source } = readLayout(bytes, file);
  expect(bytes.equals(layoutBytes(board, source))).toBe(true);
  expect(() => readLayout(writeLayout(board, source, { canonical: true }), file)).not.toThrow();
}

test.each([
  ['layout', SAMPLE, loadAndSave],
  ['old layout', OLD_SAMPLE, loadAndSave],
  [
    'footprint',
    /^Element[^]*?^\)/m.exec(OLD_SAMPLE)[0],
    (bytes, file) => [readFootprints, loadAndSave].map((read) => read(bytes, file)),
  ],
  ['font', /^Symbol[^]*?^\)/m.exec(SAMPLE)[0], readFont],
  ['netlist', example('night-light.net'), readNetlisterFile],
  ['tEDAx', 'tEDAx v1\nbegin netlist v1 n\n\tconn A R1 1\n\tvalue R1 1\\ k\nend netlist\n', readNetlisterFile],
  ['pcbfwd', 'Netlist(Clear)\nNetlist(Add,"A","R1-1")\nElementList(Need,"R1","0805","1k")\n', readNetlisterFile],
  ['schematic', example('night-light.sch'), readSheet],
  ['symbol', example('symbols/led.sym'), readSheet],
  ['gafrc', example('gafrc'), asText((text, file) => readGafrc(text, file, new Map(), () => {}))],
  [
    'lepton.conf',
    '[netlist.hierarchy]\nmangle-refdes-attribute=false\n',
    asText((text, file) => readSettings([{ file, text }])),
  ],
  ['project', 'schematics a.sch "b c.sch"\nelements-dir packages\n', asText(readProjectFile)],
  [
    'script',
    'ChangeSize(Selected,+5,mil) Select(ElementByName,"R.*"); Crosshair 1mm 2mm # done',
    asText((text) => compileLine(text, ACTIONS, 1)),
  ],
  ['keymap', start('keymaps/classic.keymap'), resources],
  [
    'resources',
    'Pcb.lineThickness: 12\nPcb*output.baseTranslations: #override \\n\\\n Ctrl<Key>a: Undo()\n',
    resources,
  ],
])('%s', (_, sample, read) => {
  read(Buffer.from(sample, 'latin1'), 'sample');
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (steps) => {
      try {
        read(Buffer.from(mutated(sample, steps), 'latin1'), 'sample');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { seed: 1, numRuns: RUNS },
  );
});
