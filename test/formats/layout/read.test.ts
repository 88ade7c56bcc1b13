import { describe, expect, test } from 'vitest';
import { allObjects, objectsOfKind } from '../../../src/board/store.ts';
import { defaultFont } from '../../../src/formats/font-file.ts';
import { readLayout } from '../../../src/formats/layout/read.ts';
import { mil, mm } from '../../../src/geometry/length.ts';
import { OLD_SAMPLE, SAMPLE } from './sample.ts';

const HEAD = 'PCB["" 50mm 50mm] Groups("1,c:2,s")\n';
const read = (text) => readLayout(text, 'a.pcb');
const objects = (body) => allObjects(read(HEAD + body).board);
const onLayer = (body) => objects(`Layer(1 "top")(${body})`);
const member = (body) => objects(`Element(0 "" "" "" 0 0 0 100 0)(${body})`)[2];

describe('the current syntax', () => {
  const { board, warnings } = read(SAMPLE);
  const first = (kind) => objectsOfKind(board, kind)[0];

  test('settings', () => {
    expect(warnings).toEqual([]);
    expect(board).toMatchObject({ name: 'Sample', width: mm(50), height: mm(40), flags: ['nameonpcb', 'clearnew'] });
    expect(board.minIslandArea).toBeCloseTo(2e8, 0);
    expect(board.rules).toMatchObject({ silkWidth: mil(5), drill: mil(12), annularRing: mil(7) });
    expect(board.styles[1]).toMatchObject({ name: 'Power', thickness: mm(1), viaMask: 0 });
    expect(board.groups[2]).toEqual({ layers: [2], sides: ['bottom'] });
    expect(board.layers[1].attributes).toEqual([{ name: 'PCB::skip-drc', value: '1' }]);
    expect(board.netlist).toEqual([{ name: 'A', style: '', pins: ['R1-1', 'R1-2'] }]);
    expect([...board.font.keys()]).toEqual([33]);
  });

  test('ids are places in the file', () => {
    expect(allObjects(board).map(({ id }) => id)).toEqual([...Array(13).keys()]);
    expect(first('element')).toMatchObject({ id: 2, label: 3, members: [4, 5, 6, 7] });
  });

  test('vias', () => {
    const [through, buried] = objectsOfKind(board, 'via');
    expect(through.thermals).toEqual({ 0: 'solid', 1: 'diagonal', 2: 'diagonal' });
    expect(buried).toMatchObject({ span: [0, 1], flags: ['selected'] });
  });

  test('members and labels are in board coordinates', () => {
    expect(first('pin')).toMatchObject({ at: { x: mm(21), y: mm(20) }, number: '2', flags: ['future(1,2)'] });
    expect(first('label').at).toEqual({ x: mm(20), y: mm(18) });
  });

  test('holes and escapes', () => {
    expect(first('polygon').holes[0][1]).toEqual({ x: mm(45), y: mm(5) });
    expect(first('text')).toMatchObject({ text: 'say "hi"', layer: 4, direction: 1, scale: 120 });
  });
});

describe('older syntaxes', () => {
  test('numeric board flags, styles in mil and missing silk layers', () => {
    const { board } = read(OLD_SAMPLE);
    expect(board.flags).toEqual(['rubberband', 'nameonpcb', 'clearnew']);
    expect(board.styles[0]).toMatchObject({ thickness: mil(10), keepaway: mil(10) });
    expect(board.layers.map(({ type }) => type)).toEqual(['copper', 'copper', 'silk', 'silk']);
    expect(board.font).toBe(defaultFont());
    expect(objectsOfKind(board, 'text')[0].layer).toBe(3);
    expect(objectsOfKind(board, 'element')[0].at).toEqual({ x: mil(500), y: mil(500) });
  });

  test.each([
    ['Via(0 0 40 "" 2)', [30, 46, 16]],
    ['Via(0 0 40 20 "" 2)', [30, 46, 20]],
    ['Via(0 0 40 24 20 "" 2)', [24, 64, 20]],
    ['Via(0 0 40 24 50 20 "" 2)', [24, 50, 20]],
  ])('%s', (text, sizes) => {
    const [{ clearance, mask, drill, flags }] = objects(text);
    expect([clearance, mask, drill, flags]).toEqual([...sizes.map(mil), []]);
  });

  test('pins and pads without numbers are counted', () => {
    const all = objects('Element("" "" 0 0 0)(Pin(0 0 60 "x" 1) Pin(0 0 60 28 "y" "9" 1) Pad(0 0 1 0 8 "z" 0))');
    expect(all.slice(2).map(({ number }) => number)).toEqual(['1', '9', '2']);
  });

  test('a bit means what it means on that kind', () => {
    expect(member('Pad(0 0 1 0 8 "" 0x188)').flags).toEqual(['nopaste', 'onsolder', 'square']);
    expect(member('Pin(0 0 60 28 "" 0x50809)')).toMatchObject({
      flags: ['hole', 'octagon'],
      thermals: { 0: 'diagonal', 2: 'diagonal' },
    });
    expect(onLayer('Text[0 0 0 100 "a" "auto"]')[0].flags).toEqual(['onsolder']);
  });

  test('a rectangle is a polygon', () => {
    expect(onLayer('Rectangle(1 2 3 4 0x10)')[0].outline[2]).toEqual({ x: mil(4), y: mil(6) });
  });

  test('short rules take their ring from the line width', () => {
    expect(read('PCB("") DRC[100 200 300]').board.rules).toMatchObject({ annularRing: mil(3), drill: mil(15) });
  });

  test('unmarked sides go to the first two groups', () => {
    const { groups } = read('PCB("") Groups("1:2:3")').board;
    expect(groups.map(({ sides }) => sides)).toEqual([['bottom'], ['top'], []]);
  });

  test('layer types are guessed from names', () => {
    const { layers } = read(`${HEAD}Layer(1 "Outline")() Layer(2 "my notes")()`).board;
    expect(layers.map(({ type }) => type)).toEqual(['outline', 'notes', 'silk', 'silk']);
  });
});

test.each([
  ['100', 25_400],
  ['+100', 25_400],
  ['100.9', 25_400],
  ['0x64', 25_400],
  ['1.mm', mm(1)],
  ['.5mm', mm(0.5)],
  ['2 mil', mil(2)],
  ['1in', mil(1000)],
  ['3um', 3000],
  ['1.5e-1mm', 150_000],
  ['-2.5nm', -3],
  ['-0.0000', 0],
  ['0.10000000000000000001mm', 100_000],
])('the length %s', (spelling, length) => {
  expect(objects(`Via[${spelling} 0 1mm 0 0 0 "" ""]`)[0].at.x).toBe(length);
});

describe('what pcb puts right', () => {
  test("an element's arc runs counter-clockwise", () => {
    expect(member('ElementArc(0 0 5 5 400 -90 1)')).toMatchObject({ start: 310, sweep: 90 });
    expect(member('ElementArc(0 0 5 5 0 0 1)')).toMatchObject({ start: 0, sweep: 360 });
  });

  test('a via is at least as wide as its drill, and its span is in order', () => {
    expect(objects('Via[0 0 1mm 0 0 2mm 1 0 "" ""]')[0]).toMatchObject({ thickness: mm(2), span: [0, 1] });
  });

  test('empty texts, repeated arcs and thin polygons are dropped', () => {
    const arc = 'Arc(0 0 5 5 1 1 0 90 0)';
    const { board, warnings } = read(
      `${HEAD}Layer(1 "")(Text(0 0 0 100 "" 0) ${arc}\n${arc}\nPolygon(0)((0 0) (1 1)))`,
    );
    expect(allObjects(board)).toHaveLength(1);
    expect(warnings).toEqual([expect.stringMatching(/^a.pcb:3:1: this arc/), expect.stringMatching(/^a.pcb:4:1: /)]);
  });

  test('the grid attribute wins', () => {
    expect(read('PCB("") Grid(5 0 0) Attribute("PCB::grid::size" "0.1mm")').board.grid.step).toBe(mm(0.1));
  });
});

test('a footprint file opens as a board that holds it', () => {
  const { board } = read('Element["" "" "" "" 0 0 0 0 0 100 ""](Pin[-5mm 0 1mm 0 0 0 "" "1" ""])');
  const [{ at }] = objectsOfKind(board, 'pin');
  expect(at.x > 0 && at.x < board.width && at.y > 0 && at.y < board.height).toBe(true);
});

describe('a file that is cut between entries', () => {
  const before = (entry) => SAMPLE.slice(0, SAMPLE.indexOf(`\n${entry}`));

  test.each(['Via', 'Layer(2', 'Layer(3'])('is refused when pcb wrote it and it ends before %s', (entry) => {
    expect(() => read(before(entry))).toThrow(/^a.pcb:\d+:\d+: the file is cut short: it ends before layer \d of 5/);
  });

  test.each(['Symbol', 'Layer(5'])('gets a warning when it ends before %s', (entry) => {
    expect(read(before(entry)).warnings).toEqual([expect.stringContaining('may be cut short')]);
  });

  test('is not suspected in a small board that was written by hand', () => {
    expect(read(HEAD).warnings).toEqual([]);
  });
});

test('a version from the future gets a warning', () => {
  expect(read(SAMPLE.replace('20170218', '20991103')).warnings).toEqual([
    expect.stringMatching(/^a.pcb:2:1: .* newer/),
  ]);
});

describe('refusals', () => {
  test.each([
    ['', '1:1: the file is empty'],
    ['Via[0 0 1 1 1 1 "" ""]', '1:1: this layout has no PCB entry'],
    [`${HEAD}Via[1mm 2`, '2:10: the file is cut short'],
    [`${HEAD}Via[1mm 2m`, '2:11: the file is cut short'],
    [`${HEAD}Layer(1 "top")\n(\n`, '4:1: the file is cut short: expected ")"'],
    [`${HEAD}Via[1,5mm 0 1 1 1 1 "" ""]`, '2:6: decimal comma'],
    [`${HEAD}Via[1.2.3 0 1 1 1 1 "" ""]`, '2:8: expected'],
    [`${HEAD}Via[1furlong 0 1 1 1 1 "" ""]`, '2:6: unknown unit "furlong"'],
    [`${HEAD}Via[1 2 3]`, '2:1: Via takes 5, 6, 7, 8 or 10 fields, not 3'],
    [`${HEAD}Via["1" 0 1 1 1 1 "" ""]`, '2:5: expected a number'],
    [`${HEAD}Via[0 0 1 1 1 1 "a\n`, '2:17: this string has no closing quote'],
    [`${HEAD}Via[0 11m 1 1 1 1 "" ""]`, '2:7: this length is over the limit of 10 m'],
    [`${HEAD}Via[0 0 1 1 1 1 "" "thermal(0-99999)"]`, '2:20: "0-99999" is not a layer'],
    [`${HEAD}Line[0 0 1 1 1 1 ""]`, '2:1: "Line" does not belong in a layout'],
    [HEAD + HEAD, '2:1: a layout has only one PCB entry'],
    ['PCB("") Groups("1,c:999999,s")', '1:16: a layer group holds'],
    ['PCB("") Styles("Signal,0,25mm")', '1:16: a route style is'],
    [`${HEAD}<<<<<<< HEAD\n`, '2:1: git conflict marker'],
    ['(kicad_pcb (version 20221018))', '1:1: this is a KiCad board'],
    ['<?xml version="1.0"?>\n<!DOCTYPE eagle SYSTEM "eagle.dtd">', '1:1: this is an Eagle file'],
    ['# note\nha:pcb-rnd-board-v8 {', '1:1: this is a pcb-rnd lihata board'],
    ['v 20130925 2\n', '1:1: this is a gEDA schematic'],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(`a.pcb:${message}`);
  });

  test('too long a string', () => {
    expect(() => read(`PCB("${'a'.repeat(100_001)}")`)).toThrow('a.pcb:1:5: this string is over the limit');
  });

  test('too many objects', () => {
    expect(() => onLayer(`Polygon(0)(${'(0 0)'.repeat(2_000_000)})`)).toThrow('over the limit of 2000000 objects');
  });
});
