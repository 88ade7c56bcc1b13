import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseColour } from '../../../src/editor/resources/colour.ts';
import { readResourceFile } from '../../../src/editor/resources/resource-file.ts';
import { mil, mm } from '../../../src/geometry/length.ts';
import { describeAt } from '../../../src/language/input-error.ts';

const read = (...lines) => readResourceFile({ name: 'Pcb', text: lines.join('\n') });
const problemsOf = (...lines) => read(...lines).problems.map(({ place, text }) => describeAt(place, text));
const actionsOf = ({ tables }) => tables.flatMap(({ bindings }) => bindings.map(({ actions }) => actions));

describe('translations', () => {
  it('reads continuations and comments', () => {
    const file = read(
      '! My keys',
      'Pcb*masterForm*output.baseTranslations: \\',
      '  #override \\n\\',
      '  !Shift<Key>a: A() \\',
      '                B() \\n\\ ',
      '  <Key>backslash: C()',
      '!None<Key>b: Commented() \\n\\',
    );
    expect(file).toMatchObject({ tables: [{ directive: 'override' }], problems: [] });
    expect(actionsOf(file)).toEqual([expect.stringMatching(/^A\(\) +B\(\)$/), 'C()']);
  });

  it('leaves the tables of dialogs alone, and applies the base table first', () => {
    const file = read(
      'Pcb*output.translations: #override <Key>a: Second()',
      'Pcb*Text.baseTranslations: <Key>Return: Dialog()',
      'Pcb*output.baseTranslations: <Key>a: First()',
    );
    expect(actionsOf(file)).toEqual(['First()', 'Second()']);
  });

  it('names the line in the file of a fault in a table', () => {
    expect(problemsOf('Pcb*baseTranslations: \\', '<Key>a: A()\\n\\', '  <Key>Retrun: B()')).toEqual([
      'Pcb:3:8: unknown key Retrun; did you mean Return?',
    ]);
  });

  it('notices a lost continuation', () => {
    expect(problemsOf('Pcb*translations: <Key>a: A()', '  <Key>b: B()')).toEqual([
      'Pcb:2:3: this is no resource; does the line above lack its \\n\\ ending?',
    ]);
  });

  it('does not let a table of faults replace the keymap', () => {
    expect(read('<Kye>a: A()').tables).toEqual([]);
  });
});

describe('values', () => {
  it.each([
    ['Pcb.grid: 25', { grid: mil(25) }],
    ['pcb*Grid :\t0.5mm  ', { grid: mm(0.5) }],
    ['*bloat: 8', { Bloat: mil(8) }],
    ['saveInTMP: Off', { saveInTMP: false }],
    ['Pcb.stipllePolygons: True', { stipplePolygons: true }],
    ['Pcb.cross hairColor: red', { crosshairColor: '#ff0000' }],
    ['Pcb*output.background: black', { background: '#000000' }],
    ['Pcb.pinColor: XtDefaultForeground', { pinColor: undefined }],
    ['Pcb.layerName3: two\\040\\\nwords', { layerName3: 'two words' }],
    ['Pcb.size: 160mmx4000', { size: { width: mm(160), height: mil(4000) } }],
    ['Pcb.media: tabloit', { media: 'tabloid' }],
    [
      'Pcb.media: 8000x9000+500-250',
      { media: { width: mil(8000), height: mil(9000), marginX: mil(500), marginY: mil(250) } },
    ],
    ['Pcb.elementPath: .:parts: lib', { elementPath: ['.', 'parts', 'lib'] }],
    ['Pcb.pinoutFont2: -*-courier-bold-r-*-*-12-*-*', { pinoutFont: 'bold 12px "courier", monospace' }],
    ['Pcb.pinoutFont: italic 9px serif', { pinoutFont: 'italic 9px serif' }],
    ['Pcb.volume: 1\nPcb.volume: -20', { volume: -20 }],
    ['XTerm*background: blue\nPcb.geometry: 80x24\nPcb*menu.background: red', {}],
  ])('reads %j', (line, resources) => {
    expect(read(line)).toEqual({ tables: [], resources, problems: [] });
  });

  it.each([
    ['Pcb.lineThickness: 251', 'Pcb:2:20: lineThickness does not take "251"; it needs a length from 1 mil to 250 mil'],
    ['Pcb.volume: loud', 'Pcb:2:13: volume does not take "loud"; it needs a whole number from -100 to 100'],
    ['Pcb.saveInTMP:', 'Pcb:2:1: saveInTMP does not take ""; it needs true or false'],
    ['Pcb.viaColour: red', 'Pcb:2:1: unknown resource viaColour; did you mean viaColor?'],
    ['Pcb.__proto__: 1', 'Pcb:2:1: unknown resource __proto__'],
    ['Pcb.layerGroups: 1,2:2', 'Pcb:2:18: layerGroups does not take "1,2:2"'],
    ['Pcb.routeStyle: Odd,10,20,30', 'Pcb:2:17: routeStyle does not take'],
    ['Pcb.media: 1000x1000+600+0', 'Pcb:2:12: media does not take'],
    ['#include "more"', 'Pcb:2:1: #include is not followed'],
  ])('reports %s, and keeps the rest', (line, problem) => {
    expect(problemsOf('Pcb.zoom: 2', line)).toEqual([expect.stringContaining(problem)]);
    expect(read('Pcb.zoom: 2', line).resources).toEqual({ zoom: 2 });
  });

  it('says once that shell commands are ignored', () => {
    const names = ['element', 'file', 'font', 'library', 'libraryContents', 'rat', 'save', 'print'].map(
      (name) => `${name}Command`,
    );
    const lines = [...names.map((name) => `Pcb.${name}: |cat %f`), 'Pcb.filePath: boards:|ls'];
    expect(problemsOf(...lines)).toEqual([
      `Pcb:1:1: shell commands are never run, so these are ignored: ${names.join(', ')}, filePath`,
    ]);
    expect(read(...lines).resources).toEqual({ filePath: ['boards'] });
  });
});

it.each([
  ['#F80', '#ff8800'],
  ['#ffff80800000', '#ff8000'],
  ['rgb:f/80/0', '#ff8000'],
  ['Dark Slate Gray', '#2f4f4f'],
  ['green', '#00ff00'],
  ['gray50', '#7f7f7f'],
  ['red3', '#cd0000'],
  ['#12345', undefined],
  ['url(x)', undefined],
])('reads the colour %s', (text, colour) => {
  expect(parseColour(text)).toBe(colour);
});

it('gives every problem in any text a line of the file', () => {
  const pieces = [
    'Pcb*translations:',
    'Pcb.grid:',
    '<Key>',
    '<Btn1>',
    '!',
    '#',
    ':',
    ',',
    '"',
    '\\',
    '\\n',
    '\n',
    ' ',
    'a',
    '(2)',
    '😀',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), (parts) => {
      const text = parts.join('');
      for (const { place } of read(text).problems) expect(text.split('\n')[place.line - 1]).toBeDefined();
    }),
    { seed: 1, numRuns: 2000 },
  );
});
