// pcb must see in what Annular writes the board that Annular saw.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { readLayout } from '../../src/formats/layout/read.ts';
import { writeLayout } from '../../src/formats/layout/write.ts';
import { newBoard } from '../../src/formats/new-board.ts';
import { scratch, textOf } from '../cli/scratch.ts';
import { OLD_SAMPLE, SAMPLE } from '../formats/layout/sample.ts';
import { open } from '../support/open.ts';

/** The layout as pcb writes it after reading it. */
function throughPcb(text) {
  const at = scratch({ 'in.pcb': text });
  const words = ['-x', 'bom', '--action-string', 'SaveTo(LayoutAs,out.pcb)', 'in.pcb'];
  const { stdout, stderr } = spawnSync('pcb', words, {
    cwd: at(),
    encoding: 'utf8',
    env: { ...process.env, HOME: at() },
  });
  expect(stdout + stderr).not.toMatch(/syntax error|Failed to load/);
  return textOf(at('out.pcb'));
}

const canonical = (text) => {
  const { board, source } = readLayout(text, 'a.pcb');
  return writeLayout(board, source, { canonical: true });
};

const KNOWN_FLAGS = SAMPLE.replace('future(1,2)', '').replace('"selected"', '""');

const EVERY_BIT = `PCB("" 900 900) Grid(10 0 0) Flags(0xfffff) Groups("1:2")
Via(100 100 40 20 "" 0xfffbb) Rat(1 2 0 3 4 1 0x10)
Element(0xffbb "" "" 9 9 1 120 0xffbb) (Pin(1 1 60 28 "" 0xffbb) Pad(0 0 9 0 8 "" 0xffbb) ElementArc(0 0 9 9 400 -90 1))
Layer(1 "a") (
  Line(0 0 9 9 10 20 0xffbb) Arc(9 9 5 5 1 2 -0.0 490 0xffbb) Text(0 0 1 "a" 0xfbbb)
  Rectangle(1 2 30 40 0xffbb) Polygon(0) ((0 0) (1 1))
)`;

test.each([KNOWN_FLAGS, OLD_SAMPLE, EVERY_BIT])('a canonical save is the same board to pcb (%#)', (text) => {
  expect(throughPcb(canonical(text))).toBe(throughPcb(text));
});

test('pcb opens a new board', () => {
  expect(throughPcb(writeLayout(newBoard({ name: 'New' })))).toContain('PCB["New" 6000.00mil 5000.00mil]');
});

test('an edited old file is to pcb what its canonical form is', async () => {
  const editor = open(OLD_SAMPLE, { files: { 'a.net': 'A U1-1 U1-2' } });
  await editor.run('LoadFrom(Netlist,a.net) AddRats(AllRats) Select(All) ChangeSize(SelectedPins,+5) MoveLayer(0,1)');
  await editor.run('Mode(Via) Crosshair(700,200) Mode(Notify)');
  await editor.run('SaveTo(LayoutAs,edited.pcb) SaveTo(LayoutAs,whole.pcb,Canonical)');
  expect(throughPcb(editor.files.text('edited.pcb'))).toBe(throughPcb(editor.files.text('whole.pcb')));
});
