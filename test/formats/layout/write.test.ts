import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addFootprint, addObject, editBoard, putObject, putSettings, removeObject } from '../../../src/board/edit.ts';
import { allObjects, footprintOf, objectsOfKind, withBelongings } from '../../../src/board/store.ts';
import { translation } from '../../../src/board/transform.ts';
import { defaultFont } from '../../../src/formats/font-file.ts';
import { parseGroups } from '../../../src/formats/layer-groups.ts';
import { readLayout } from '../../../src/formats/layout/read.ts';
import { writeLayout } from '../../../src/formats/layout/write.ts';
import { newBoard } from '../../../src/formats/new-board.ts';
import { mil, mm } from '../../../src/geometry/length.ts';
import { OLD_SAMPLE, SAMPLE } from './sample.ts';

const read = (text) => readLayout(text, 'a.pcb');
const first = (board, kind) => objectsOfKind(board, kind)[0];

function saved(text, recipe) {
  const { board, source } = read(text);
  return writeLayout(
    editBoard(board, (draft) => recipe(draft, board)),
    source,
  );
}

/** The lines that a save removes and adds. */
function difference(text, recipe) {
  const added = saved(text, recipe).split('\n');
  const removed = text.split('\n').filter((line) => !(added.includes(line) && added.splice(added.indexOf(line), 1)));
  return [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)];
}

const change = (kind, fields) => (draft, board) => putObject(draft, { ...first(board, kind), ...fields });
const move = (object, by) => (draft, board) => {
  for (const part of withBelongings(board, object(board))) putObject(draft, translation(by)(part));
};
const LINE = {
  kind: 'line',
  layer: 1,
  flags: [],
  a: { x: 0, y: 0 },
  b: { x: mil(5), y: 1 },
  thickness: mm(1),
  clearance: 0,
};

/** Puts the drawing layers in a new order; an index that is left out is removed, and a name is a new layer. */
const restack = (order) => (draft, board) => {
  const count = board.layers.length;
  const whole = [...order, count - 2, count - 1];
  const layers = whole.map((old) => board.layers[old] ?? { name: old, type: 'copper', attributes: [] });
  putSettings(draft, {
    layers,
    groups: parseGroups(
      `1,c:${order
        .map((_, at) => at + 1)
        .slice(1)
        .join(':')},s`,
    ),
  });
  for (const object of objectsOfKind(board, 'line', 'arc', 'text', 'polygon')) {
    if (whole.includes(object.layer)) putObject(draft, { ...object, layer: whole.indexOf(object.layer) });
    else removeObject(draft, object);
  }
};

describe('a save with its source', () => {
  test.each([SAMPLE, OLD_SAMPLE])('changes nothing without an edit', (text) => {
    expect(saved(text, () => {})).toBe(text);
    expect(saved(text, (draft, board) => allObjects(board).forEach((one) => putObject(draft, { ...one })))).toBe(text);
  });

  test('adds no marks of the editing session', () => {
    expect(difference(SAMPLE, change('line', { flags: ['clearline', 'selected', 'found'] }))).toEqual([]);
  });

  test('rewrites a changed line, and keeps its comment', () => {
    const drill = (draft, board) => putObject(draft, { ...objectsOfKind(board, 'via')[1], drill: 300_001 });
    expect(difference(SAMPLE, drill)[1]).toBe(
      '+Via[12.0000mm 10.0000mm 36.00mil 20.00mil 0.0000 0.300001mm 0 1 "" ""] # buried',
    );
  });

  test('moves an element by its head alone', () => {
    expect(
      difference(
        SAMPLE,
        move((board) => first(board, 'element'), { x: mm(1), y: 0 }),
      ),
    ).toEqual([
      '-Element["" "0805" "R1" "10µ" 20.0000mm 20.0000mm 0.0000 -2.0000mm 0 100 ""]',
      '+Element["" "0805" "R1" "10µ" 21.0000mm 20.0000mm 0.0000 -2.0000mm 0 100 ""]',
    ]);
  });

  test('keeps the unknown flags of a changed pin', () => {
    expect(difference(SAMPLE, change('pin', { thermals: { 2: 'upright' } }))[1]).toMatch(
      /"future\(1,2\),thermal\(2\+\)"]$/,
    );
  });

  test('brings an absolute element up to date as a whole', () => {
    expect(saved(OLD_SAMPLE, change('pad', { name: 'x' }))).toContain(`
Element["" "DIP" "U1" "7400" 50000 50000 0 -10000 0 100 ""]
(
	# pin one is square
	Pin[0 0 6000 3000 6600 2800 "1" "1" "square"]
	Pad[10000 0 12000 0 2000 3000 2600 "x" "2" "square"]
	ElementLine [-5000 -5000 15000 -5000 1000]
)`);
  });

  test("puts a new object in its layer, in the file's own units where they are exact", () => {
    const add = (draft) => addObject(draft, LINE);
    expect(saved(SAMPLE, add)).toContain('"1")\n\tLine[0.0000 0.0000 5.00mil 0.000001mm 1.0000mm 0.0000 ""]\n)');
    expect(saved(OLD_SAMPLE, add)).toContain('(\n\tLine[0 0 500 0.000001mm 1.0000mm 0 ""]\n\tPolygon');
  });

  test('declares a layer when it gets its first object', () => {
    expect(difference(OLD_SAMPLE, (draft) => addObject(draft, { ...LINE, layer: 2 }))[0]).toBe(
      '+Layer(3 "bottom silk")',
    );
  });

  test('refuses what could not be read again', () => {
    expect(() => saved(SAMPLE, change('line', { thickness: mm(10_001) }))).toThrow('over the limit');
  });

  test('removes lines whole', () => {
    expect(saved(SAMPLE, (draft, board) => removeObject(draft, first(board, 'element')))).toContain('# buried\nRat[');
  });

  test('does not bring back the repeat of a removed arc', () => {
    const twice = SAMPLE.replace(/\tArc.*\n/, '$&$&');
    expect(saved(twice, (draft, board) => removeObject(draft, first(board, 'arc')))).not.toContain('\tArc');
  });

  test("inserts a missing setting in pcb's order", () => {
    expect(saved(OLD_SAMPLE, (draft) => putSettings(draft, { thermalScale: 0.75 }))).toContain(
      'Cursor(5 5 2)\nThermal[0.750000]\nFlags(',
    );
  });

  test("keeps pcb's grid attribute in step", () => {
    const text = SAMPLE.replace('"author" "Zoë"', '"PCB::grid::size" "25.00mil"');
    const regrid = (draft, board) => putSettings(draft, { grid: { ...board.grid, step: mm(1) } });
    expect(read(saved(text, regrid)).board.grid.step).toBe(mm(1));
  });

  test('changes a netlist pin by pin', () => {
    const netlist = [{ name: 'A', style: '', pins: ['R1-1', 'R2-1'] }];
    expect(difference(SAMPLE, (draft) => putSettings(draft, { netlist }))).toEqual([
      '-\t\tConnect("R1-2")',
      '+\t\tConnect("R2-1")',
    ]);
  });

  test('renames a layer by its head alone, and keeps one that the groups do not count', () => {
    const text = `${OLD_SAMPLE}Layer(5 "lost")(Line(0 0 1 1 1 0))\n`;
    const rename = (draft) => (draft.layers[0].name = 'back');
    expect(difference(text, rename)).toEqual(['-Layer(1 "solder")', '+Layer(1 "back")']);
    expect(objectsOfKind(read(saved(text, restack([0, 1, 'new']))).board, 'line')).toHaveLength(1);
  });

  test('declares a new layer, even an empty one with the default name', () => {
    expect(saved(SAMPLE, restack([0, 1, 2, 'signal3']))).toContain('Layer(4 "signal3" "copper")');
  });

  test('swaps layers by their heads alone', () => {
    expect(difference(SAMPLE, restack([2, 1, 0])).slice(2)).toEqual([
      '+Layer(3 "top" "copper")',
      '+Layer(1 "bottom" "copper")',
    ]);
  });

  test('keeps a footprint file a footprint until it gains anything else', () => {
    const text = 'Element["" "" "" "" 0 0 0 0 0 100 ""]\n(\n\tPin[0 0 6000 0 0 2800 "" "1" ""]\n)\n';
    expect(saved(text, change('pin', { name: 'a' }))).toBe(text.replace('"" "1"', '"a" "1"'));
    expect(saved(text, change('element', { value: 'v' }))).toBe(text.replace('"" 0 0', '"v" 0 0'));
    expect(allObjects(read(saved(text, (draft) => addObject(draft, LINE))).board)).toHaveLength(4);
  });
});

describe('a whole save', () => {
  test('uses the current syntax, and leaves a board without a font so', () => {
    const { board, source } = read(OLD_SAMPLE);
    expect(writeLayout(board, source, { canonical: true })).not.toMatch(
      /^\s*(Element|Via|Line|Pin|Pad|Symbol)\s*\(|Symbol/m,
    );
  });

  test('gives a new board the font, without the glyphs that pcb refuses', () => {
    const text = writeLayout(newBoard());
    expect(text).toContain('Symbol[181 ');
    expect(text).not.toContain('Symbol[937 ');
    expect(read(text).board.font).toBe(defaultFont());
  });
});

test('any edits read back as they were made', () => {
  const pick = (objects, seed) => objects[seed % objects.length];
  const wholes = (board) => allObjects(board).filter((object) => !('element' in object));
  const words = (seed) => ['a', 'b "c"', 'Ω\\'].slice(seed % 4);
  const attributes = (seed) => words(seed).map((name) => ({ name, value: `${seed % 2}` }));
  const edits = [
    (seed) => (draft, board) => move(() => pick(wholes(board), seed), { x: seed, y: -seed })(draft, board),
    (seed) => (draft, board) => wholes(board).length > 1 && removeObject(draft, pick(wholes(board), seed)),
    (seed) => (draft, board) => addObject(draft, { ...LINE, layer: seed % board.layers.length }),
    (seed) => (draft, board) => {
      const object = pick(wholes(board), seed);
      if (object.kind === 'element') addFootprint(draft, footprintOf(board, object));
      else if ('layer' in object) putObject(draft, { ...object, layer: (seed >> 4) % board.layers.length });
      else addObject(draft, object);
    },
    (seed) => (draft, board) =>
      first(board, 'element') && change('element', { attributes: attributes(seed) })(draft, board),
    (seed) => (draft) => putSettings(draft, { name: `${seed}`, thermalScale: 0.25, attributes: attributes(seed) }),
    (seed) => (draft) =>
      putSettings(draft, { netlist: words(seed).map((name) => ({ name, style: '', pins: words(seed >> 2) })) }),
    (seed) => (draft, board) => {
      const layers = board.layers.with(seed % 3, { name: `L${seed}`, type: 'notes', attributes: attributes(seed) });
      putSettings(draft, { layers });
    },
    (seed) => (draft, board) => {
      restack(
        pick(
          [
            [1, 0],
            [0, 'new', 1],
            ['x', 'y'],
          ],
          seed,
        ),
      )(draft, board);
      addObject(draft, LINE);
    },
  ];
  const texts = [SAMPLE, OLD_SAMPLE].flatMap((text) => [
    text,
    text.replaceAll('\n', '\r\n'),
    text.replace(/#.*/g, '').replaceAll('\n', ' '),
  ]);
  const sortedLines = (board) =>
    writeLayout(board)
      .split(/\n(?!\t|\(|\))/)
      .map((entry) => entry.split('\n').sort().join())
      .sort();

  fc.assert(
    fc.property(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(9999))),
      (text, steps) => {
        const { board, source } = read(text);
        const edited = steps.reduce((now, [edit, seed]) => editBoard(now, (draft) => edit(seed)(draft, now)), board);
        expect(sortedLines(read(writeLayout(edited, source)).board)).toEqual(sortedLines(edited));
        expect(sortedLines(read(writeLayout(edited)).board)).toEqual(sortedLines(edited));
      },
    ),
    { seed: 1, numRuns: 120 },
  );
});
