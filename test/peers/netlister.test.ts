import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { diskFiles } from '../../src/cli/disk.ts';
import { findInstalled } from '../../src/cli/installed.ts';
import { readNetlisterFile } from '../../src/formats/netlister/read.ts';
import { billOfMaterials, pcbNetlist, pcbPins, tedax } from '../../src/schematic/back-ends.ts';
import { circuitOf } from '../../src/schematic/circuit.ts';
import { readDesign } from '../../src/schematic/read-design.ts';
import { scratch, textOf } from '../cli/scratch.ts';
import { CASES } from '../schematic/cases.ts';
import { SYMBOLS } from '../schematic/sketch.ts';

const installed = await findInstalled({ PATH: process.env.PATH, HOME: '/nowhere' });
const files = { ...diskFiles, installed: async () => installed };

const COLUMNS = ['device', 'value', 'footprint'];
const LEPTON_EXAMPLES = '/usr/share/doc/lepton-eda/examples';
const PCBFWD = '/usr/share/gEDA/scheme/gnet-pcbfwd.scm';
/** pcb's back end uses three names that Lepton no longer gives a back end. */
const FORWARD = `
(use-modules (netlist schematic) (netlist schematic toplevel))
(define gnetlist:get-all-unique-nets (@@ (netlist) gnetlist:get-all-unique-nets))
(define gnetlist:get-all-connections (@@ (netlist) gnetlist:get-all-connections))
(primitive-load "${PCBFWD}")
(define (forward output)
  (set! packages (schematic-package-names (toplevel-schematic)))
  (pcbfwd (string-append output ".cmd")))`;

const run = (program, args, cwd) =>
  promisify(execFile)(program, args, { cwd, env: { ...process.env, LC_ALL: 'C.UTF-8' } });

/** One run of lepton-netlist writes all four, through a back end that calls each of its own. */
const ALL_FOUR = `
(for-each (lambda (name) (primitive-load-path (string-append "gnet-" name ".scm"))) '("PCB" "pcbpins" "tEDAx" "bom"))
(define (all output)
  (for-each (lambda (write) (write output) (display "=====\\n")) (list PCB pcbpins tEDAx bom)))`;

async function lepton(folder, sheets) {
  const at = scratch({ 'gnet-all.scm': ALL_FOUR });
  const args = ['-q', '-f', at('gnet-all.scm'), '-O', `attribs=${COLUMNS}`, '-o', at('out'), ...sheets];
  await run('lepton-netlist', args, folder);
  return textOf(at('out')).split('=====\n');
}

/** Lepton renames a pin called `unknown` for each pin that is not drawn, and lists a net's tags in another order. */
const withoutUndrawnPins = (script) => script.replace(/^.*, unknown, unknown\)\n/gm, '');
const sortingTags = (text) => text.replace(/(\tnettag .*\n)+/, (tags) => tags.split('\n').sort().join('\n'));

async function expectAgreement(folder, sheets) {
  const [nets, pins, exchange, bill] = await lepton(folder, sheets);
  const { design } = await readDesign(
    files,
    sheets.map((name) => `${folder}/${name}`),
  );
  expect(pcbNetlist(design)).toBe(nets);
  expect(pcbPins(design)).toBe(withoutUndrawnPins(pins));
  expect(sortingTags(tedax(design))).toBe(sortingTags(exchange));
  expect(billOfMaterials(design, COLUMNS)).toBe(bill);
  return { design, nets, pins, exchange };
}

describe('as lepton-netlist does, netlists', () => {
  it.each(Object.entries(CASES))('%s', async (_, { files: own, sheets = ['top.sch'] }) => {
    await expectAgreement(scratch({ ...SYMBOLS, ...own })(), sheets);
  });

  // Slim container images leave documentation out.
  it.skipIf(!fs.existsSync(LEPTON_EXAMPLES)).each([
    ['gTAG', 'gTAG.sch'],
    ['RF_Amp', 'MSA-2643.sch'],
    ['TwoStageAmp', 'TwoStageAmp.sch'],
    ['lightning_detector', 'lightning.sch'],
  ])("Lepton's example %s", async (folder, sheet) => {
    await expectAgreement(`${LEPTON_EXAMPLES}/${folder}`, [sheet]);
  });

  it('stock symbols', async () => {
    const gate = (slot) =>
      `C ${slot * 1300} ${slot * -200} 1 0 0 7400-1.sym\n{\nT 0 0 5 10 1 1 0 0 1\nrefdes=U1\nT 0 0 5 10 1 1 0 0 1\nslot=${slot}\n}\n`;
    const { nets } = await expectAgreement(scratch({ 'top.sch': `v 20130925 2\n${gate(1)}${gate(2)}` })(), ['top.sch']);
    expect(nets).toContain('U1-3 U1-4');
  });
});

describe('reads what the real tools write for the example:', () => {
  const example = fs.realpathSync('examples/night-light');
  const summary = ({ parts }, ...fields) => parts.map((part) => ['refdes', ...fields].map((field) => part[field]));

  it('PCB, pcbpins and tEDAx', async () => {
    const { design, nets, pins, exchange } = await expectAgreement(example, ['night-light.sch']);
    const circuit = circuitOf(design);
    expect(readNetlisterFile(nets, 'a').nets).toEqual(circuit.nets);
    expect(summary(readNetlisterFile(pins, 'b'), 'pinNames')).toEqual(summary(circuit, 'pinNames'));
    const exchanged = readNetlisterFile(exchange, 'c');
    expect(exchanged.nets).toEqual(circuit.nets);
    expect(summary(exchanged, 'footprint', 'value', 'attributes')).toEqual(
      summary(circuit, 'footprint', 'value', 'attributes'),
    );
  });

  it('pcbfwd', async () => {
    const at = scratch({ 'gnet-forward.scm': FORWARD });
    await run('lepton-netlist', ['-q', '-f', at('gnet-forward.scm'), '-o', at('out'), 'night-light.sch'], example);
    const { design } = await readDesign(files, [`${example}/night-light.sch`]);
    expect(readNetlisterFile(textOf(at('out.cmd')), 'out.cmd')).toEqual(circuitOf(design));
  });

  it('.new.pcb', async () => {
    const at = scratch({ 'board.pcb': 'PCB["" 100000 100000]\n' });
    fs.cpSync(example, at(), { recursive: true });
    await run('lepton-sch2pcb', ['-o', 'board', 'night-light.sch'], at());
    const { design } = await readDesign(files, [at('night-light.sch')]);
    const fresh = readNetlisterFile(textOf(at('board.new.pcb')), 'board.new.pcb');
    expect(summary(fresh, 'footprint', 'value')).toEqual(summary(circuitOf(design), 'footprint', 'value'));
    expect(fresh.parts.every(({ drawn }) => drawn.members.length)).toBe(true);
  });
});
