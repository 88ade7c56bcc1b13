import { describe, expect, it } from 'vitest';
import { ACTIONS } from '../../../actions/all.ts';
import { caretAt } from '../../../src/ui/command-line/caret.ts';
import { namesFor } from '../../../src/ui/command-line/names.ts';
import { signaturesAfter } from '../../../src/ui/command-line/signature.ts';
import { argumentSuggestions, nameSuggestions } from '../../../src/ui/command-line/suggestions.ts';
import { defaultChoice, isPlainFault, judge } from '../../../src/ui/command-line/verdict.ts';
import { open } from '../../support/open.ts';

const COMMANDS = [
  { menu: 'File', label: 'New board…', action: 'New()' },
  { menu: 'View', label: 'Zoom to fit', action: 'Zoom()' },
  { menu: 'Check', label: 'Check design rules', action: 'DRC()' },
];

/** `|` is the caret. */
function typing(marked, names = []) {
  const line = marked.replace('|', '');
  const position = marked.indexOf('|');
  const caret = caretAt(line, position);
  const action = ACTIONS.byName.get(caret?.call?.name.toLowerCase());
  const words = action ? argumentSuggestions(line, caret, action, names) : [];
  return { line, position, suggestions: [...words, ...nameSuggestions(line, caret, ACTIONS, COMMANDS)] };
}

/** The line after the best suggestion is taken. */
function completed(marked, names = []) {
  const [best] = typing(marked, names).suggestions;
  return best && `${best.line.slice(0, best.position)}|${best.line.slice(best.position)}`;
}

describe('completion', () => {
  it.each([
    ['changesi|', 'ChangeSize(|'],
    ['abou|', 'About()|'],
    ['Undo() swaps|', 'Undo() SwapSides(|'],
    ['changesi|(Object,5)', 'ChangeSize|(Object,5)'],
    ['rn|', 'rn |'],
    ['Mode(li|', 'Mode(Line)|'],
    ['Mode(li|zard) Undo()', 'Mode(Line|) Undo()'],
    ['mode li|', 'mode Line|'],
    ['ChangeSize(obj|', 'ChangeSize(Object, |'],
    ['Scroll(1, 2, pa|', 'Scroll(1, 2, page)|'],
    ['SetResource(them|', 'SetResource(theme, |'],
    ['zoom fit|', 'Zoom()|'],
    ['design ru|', 'DRC()|'],
    ['Mode(Line)|', undefined],
    ['Undo() # mod|', undefined],
    ['Mdoe(|', undefined],
  ])('takes %s to %s', (before, after) => {
    expect(completed(before)).toBe(after);
  });

  it('quotes a name that needs it', () => {
    expect(completed('Netlist(find, sc|', [{ label: 'SCK, "A"' }])).toMatch(/^Netlist\(find, "SCK, \\"A\\""/);
  });

  it('leaves a folder open', () => {
    expect(completed('l my|', [{ label: 'my boards/', unfinished: true }])).toBe('l "my boards/|');
    expect(completed('l "my boards/|', [{ label: 'my boards/a.pcb' }])).toBe('l "my boards/a.pcb"|');
  });
});

it.each([
  ['w|', 'w'],
  ['Mode(Via|', 'Mode(Via)'],
  ['SetResource(theme, |', 'SetResource(theme)'],
  ['new lamp|', 'new lamp'],
  ['new boa|', 'New()'],
  ['check rules|', 'DRC()'],
  ['Mode|', 'Mode('],
])('takes Enter after %s to mean %s', (marked, meant) => {
  const { line, suggestions } = typing(marked);
  const verdict = judge(line, ACTIONS);
  expect(suggestions[defaultChoice(verdict, suggestions)]?.line ?? verdict.line).toBe(meant);
});

it.each([
  ['Mode(Lien)|', 'Lien'],
  ['Mode(Lien|)', 'Lien'],
  ['Mdoe(Line) Mode(|', 'Mdoe'],
  ['ChangeSize(Objetc, 5|', 'Objetc'],
  ['Mode(Li|', undefined],
  ['Mode(Li|)', undefined],
  ['ChangeSize(Object, |', undefined],
  ['ChangeSize(Object, 5mi|', undefined],
  ['Message("a|', undefined],
  ['check ru|', undefined],
])('underlines in %s: %s', (marked, word) => {
  const { line, position, suggestions } = typing(marked);
  const { fault } = judge(line, ACTIONS);
  expect(isPlainFault(fault, line, position, suggestions) ? line.slice(fault.start, fault.end) : undefined).toBe(word);
});

it('follows the parameter at the caret', () => {
  const current = (name, ...args) =>
    signaturesAfter(ACTIONS.byName.get(name), args).map((each) => each.current?.syntax);
  expect(current('zoom', 'Box', '1')).toEqual(['x1, y1']);
  expect(current('zoom', 'Box', '1', '2')).toEqual(['x2, y2']);
  expect(current('zoom', 'Found')).toEqual([undefined]);
  expect(current('zoom', 'Nonsense')).toEqual([]);
});

it('offers the board’s names and the folder’s files', async () => {
  const part = (name) => `Element["" "0805" "${name}" "1k" 0 0 0 0 0 100 ""]()`;
  const board = `PCB["" 1in 1in] Groups("1,c:2,s") ${part('R10')} ${part('R9')} NetList()(Net("GND" "")(Connect("R9-1")))`;
  const editor = open(board, { files: { 'parts/a.fp': '', '.hidden': '' } });
  const labels = async (kind, folder = '') => (await namesFor(editor, [kind], folder)).map(({ label }) => label);
  expect(await labels('element')).toEqual(['R9', 'R10']);
  expect(await labels('net')).toEqual(['GND']);
  expect(await labels('file')).toEqual(['board.pcb', 'parts/']);
  expect(await labels('file', 'parts/')).toEqual(['parts/a.fp']);
});
