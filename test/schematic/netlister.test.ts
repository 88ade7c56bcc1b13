import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/language/input-error.ts';
import { billOfMaterials, json, pcbNetlist, pcbPins } from '../../src/schematic/back-ends.ts';
import { readDesign } from '../../src/schematic/read-design.ts';
import { VARIANTS } from '../formats/variants.ts';
import { CASES } from './cases.ts';
import { block, filesOf, pin, place, port, rail, resistor, sheet, SYMBOLS, text, wire } from './sketch.ts';

const read = (files, sheets = ['top.sch'], installed?, options?) =>
  readDesign(filesOf({ ...SYMBOLS, ...files }, installed), sheets, options);
const spelled = ({ name, pins }) => [name, ...pins.map(({ refdes, number }) => `${refdes}-${number}`)].join(' ');
const netsOf = async (...args) => (await read(...args)).design.nets.map(spelled);
const top = (...objects) => ({ 'top.sch': sheet(...objects) });

describe('nets', () => {
  it.each(Object.entries(CASES))('%s', async (_, { files, sheets, nets }) => {
    expect(await netsOf(files, sheets)).toEqual(nets);
  });

  it('take the old spellings uref, pin#, slot# and label', async () => {
    const symbol = sheet(
      `P 300 0 0 0 1\n{\n${text('pin1=1')}${text('label=A')}}\n`,
      `P 700 0 1000 0 1\n{\n${text('pin2=2')}}\n`,
      text('slot1=1,2'),
      text('slot2=5,6'),
    );
    const files = {
      'symbols/old.sym': symbol,
      ...top(place('old', 0, 0, 'uref=U1', 'slot=2'), wire(0, 0, -100, 0, 'label=LOOP'), rail('GND', 1000, 0)),
    };
    expect(await netsOf(files)).toEqual(['GND U1-6', 'LOOP U1-5']);
    expect(pcbPins((await read(files)).design)).toContain('ChangePinName(U1, 5, A)');
  });

  it('are not named by a label beside a netname, nor by text that only looks like an attribute', async () => {
    const files = top(resistor('R1', 0, 0), wire(0, 0, 0, 90, 'label=A', 'netname=B', 'netname = A', 'netname='));
    expect(await netsOf(files)).toEqual(['B R1-1']);
  });
});

describe('symbols', () => {
  const STOCK = {
    '/lepton/sym/analog/stock.sym': sheet(pin(0, 0, 'pinnumber=S')),
    '/mine/stock.sym': sheet(pin(0, 0, 'pinnumber=M')),
  };
  const files = {
    ...STOCK,
    ...top(place('stock', 0, 0, 'refdes=U1', 'net=N:9'), wire(0, 0, 0, 90, 'netname=A')),
    gafrc: '',
  };
  const installed = { symbols: ['/lepton/sym'], home: '/mine' };

  it('come from an installed Lepton, unless the gafrc resets the library', async () => {
    expect(await netsOf(files, undefined, installed)).toContain('A U1-S');
    await expect(read({ ...files, gafrc: '(reset-component-library)' }, undefined, installed)).rejects.toThrow(
      'stock.sym',
    );
  });

  it('come first from a folder that the user gives', async () => {
    expect(await netsOf(files, undefined, installed, { symbolFolders: ['/mine'] })).toContain('A U1-M');
    expect(await netsOf({ ...files, gafrc: '(component-library "${HOME}")' }, undefined, installed)).toContain(
      'A U1-M',
    );
  });

  it('may have spaces, accents and capitals in their paths', async () => {
    const odd = {
      gafrc: '(component-library "mes symboles")',
      'mes symboles/résistance 1.SYM': SYMBOLS['symbols/two.sym'],
    };
    expect(await netsOf({ ...odd, ...top(place('résistance 1', 0, 0, 'refdes=R1', 'net=地:1')) })).toEqual(['地 R1-1']);
  });

  it('that are missing are an error that names them all', async () => {
    await expect(read(top(resistor('R1', 0, 0), place('lost', 0, 0), place('gone', 0, 0)))).rejects.toThrow(
      'top.sch:7:1: the symbols lost.sym, gone.sym are in no library',
    );
  });
});

describe('warns of', () => {
  it.each([
    ['gafrc:2: (system …) is Scheme', { gafrc: '; (load "x")\n(system "touch x")', ...top() }],
    ['(component-library-command …) is Scheme', { gafrc: '(component-library-command "ls" "cat" "x")', ...top() }],
    [
      'nowhere: there is no such library folder',
      { gafrc: `${SYMBOLS.gafrc}(component-library "nowhere")`, ...top(rail('A', 0, 0)) },
    ],
    ['gnetlistrc: is not read', { gnetlistrc: '(hierarchy-netattrib-mangle "disabled")', ...top() }],
    ['2 symbols are called R1', top(resistor('R1', 0, 0), resistor('R1', 0, 500))],
    [
      'U1 has more than one footprint',
      top(place('gate', 0, 0, 'refdes=U1'), place('gate', 0, 500, 'refdes=U1', 'slot=2', 'footprint=SO6')),
    ],
    ['two.sym has no refdes', top(place('two', 0, 0))],
    ['gate.sym has no slot 3', top(place('gate', 0, 0, 'refdes=U1', 'slot=3'))],
    ['net=GND names no pin', top(resistor('R1', 0, 0, 'net=GND'))],
    [
      'drops unnamed_net1, which joins 2 pins',
      top(resistor('R1', 0, 0), resistor('R2', 100, 0), place('open', 100, 0)),
    ],
    ['no port with refdes=OUT', { 'in.sch': sheet(port('IN', 0, 0)), ...top(block('A', 'in.sch', 0, 0)) }],
  ])('%s', async (warning, files) => {
    expect((await read(files)).warnings).toEqual([expect.stringContaining(warning)]);
  });

  it('nothing in a sound design', async () => {
    expect((await read(CASES['slots, and power pins that are not drawn'].files)).warnings).toEqual([]);
  });
});

describe('reads the same from files with', () => {
  const { files, nets } = CASES['rails that are global, and other separators and orders'];
  const more = {
    'blank lines throughout': (content) => content.replaceAll('\n', '\n\n'),
    'tabs between numbers': (content) => content.replace(/(?<=^[A-Z][ \d-]*) /gm, '\t'),
    'remarks after the numbers': (content) => content.replace(/^[NP] .*/gm, '$& #remark'),
  };
  it.each(Object.entries({ ...VARIANTS, ...more }))('%s', async (_, vary) => {
    const varied = Object.entries({ ...SYMBOLS, ...files }).map(([path, content]) => [path, vary(content)]);
    expect(await netsOf(Object.fromEntries(varied))).toEqual(nets);
  });
});

describe('refuses', () => {
  const chain = (count, each) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, at) => [
        at ? `${at}.sch` : 'top.sch',
        sheet(...(at < count - 1 ? each(`${at + 1}.sch`) : [])),
      ]),
    );

  it.each([
    ['top.sch:1:1: the file is empty', { 'top.sch': '' }],
    ['top.sch:1:1: this is a KiCad schematic', { 'top.sch': 'EESchema Schematic File Version 4\n' }],
    ['top.sch:1:1: this is an Eagle file', { 'top.sch': '<?xml version="1.0"?>\n<eagle>' }],
    ['top.sch:2:1: git conflict marker', top('<<<<<<< HEAD\n')],
    ['top.sch:2:5: expected a whole number, but found "1,5"', top('N 0 1,5 0 0 4\n')],
    ['top.sch:2:6: this net needs at least 5 numbers', top('N 0 0')],
    ['top.sch:2:1: expected an object, but found "Z"', top('Z 0 0\n')],
    ['the file ends inside the attributes that open on line 3', top(resistor('R1', 0, 0).slice(0, -2))],
    ['the file ends inside a text', top('T 0 0 5 10 1 1 0 0 999999999\nx\n')],
    ['the file ends inside a picture', top('G 0 0 1 1 0 0 1\na.png\nAAAA\n')],
    ['not by 45', top('C 0 0 1 45 0 two.sym\n')],
    ['symbols/two.sym:2:1: expected an object', { 'symbols/two.sym': sheet('?'), ...top(resistor('R1', 0, 0)) }],
    ['top.sch:2:1: the sheet lost.sch is neither', top(block('A', 'lost.sch', 0, 0))],
    [
      'top.sch includes itself: top.sch → b.sch → top.sch',
      { ...top(block('A', 'b.sch', 0, 0)), 'b.sch': sheet(block('B', 'top.sch', 0, 0)) },
    ],
    ['sheets nest more than 32 deep', chain(40, (next) => [block('A', next, 0, 0)])],
    [
      'the design holds more than 1000000',
      chain(30, (next) => [block('A', next, 0, 0), block('B', next, 0, 0), wire(0, 0, 1, 1).repeat(200)]),
    ],
    ['longer than 4096', top(`N ${'0 '.repeat(1e6)}`)],
    ['gafrc: this is too large', { gafrc: `"${'x'.repeat(2e6)}"`, ...top() }],
    ['symbols are embedded more than 16 deep', top('C 0 0 1 0 0 EMBEDDEDa.sym\n[\n'.repeat(10_000))],
    ['gafrc:2:1: a closing ")" is missing', { gafrc: '\n(component-library "a"', ...top() }],
    ['brackets nest more than 100 deep', { gafrc: '('.repeat(100_000), ...top() }],
    [
      'lepton.conf:2:1: traverse-hierarchy is true or false',
      { 'lepton.conf': '[netlist.hierarchy]\ntraverse-hierarchy=maybe', ...top() },
    ],
  ])('with "%s"', async (message, files) => {
    await expect(read(files)).rejects.toThrow(message);
  });

  it('cleanly whatever damage it does not read past', async () => {
    const whole = {
      ...SYMBOLS,
      ...CASES['rails that are global, and other separators and orders'].files,
      'inner.sch': CASES['drawings, paths, pictures and notes'].files['top.sch'],
    };
    const junk = fc.constantFrom(
      '',
      '\n',
      '{\n',
      '}\n',
      '[\n',
      ']\n',
      '-',
      '9999999999999',
      '"',
      '(',
      ')',
      '=',
      ' ',
      '#',
      '\nC',
      '\n#\n',
    );
    const damage = fc.tuple(fc.constantFrom(...Object.keys(whole)), fc.nat(), fc.nat(30), junk);
    const property = fc.asyncProperty(damage, async ([path, spot, length, insert]) => {
      const at = spot % whole[path].length;
      const damaged = whole[path].slice(0, at) + insert + whole[path].slice(at + length);
      await read({ ...whole, [path]: damaged }).catch((error) => expect(error).toBeInstanceOf(InputError));
    });
    await fc.assert(property, { seed: 6, numRuns: 1000 });
  });
});

describe('back ends', () => {
  it('continue a long net on further lines', async () => {
    const { design } = await read(
      top(...Array.from({ length: 60 }, (_, at) => resistor(`R${at}`, 0, at * 100, 'net=GND:1'))),
    );
    const lines = pcbNetlist(design).trimEnd().split('\n');
    expect(lines.map((line) => line.endsWith(' \\'))).toEqual([true, false]);
  });

  it('keep a value from running as a formula', async () => {
    const values = ['=1+1', '-12V', '+cmd|x', '@A1'];
    const { design } = await read(top(...values.map((value, at) => resistor(`R${at}`, 0, at * 100, `value=${value}`))));
    expect(billOfMaterials(design, ['value'])).toBe("refdes\tvalue\nR0\t'=1+1\nR1\t-12V\nR2\t'+cmd|x\nR3\t'@A1\n");
  });

  it('write parts and nets as JSON', async () => {
    const { design } = await read(top(resistor('R1', 0, 0, 'value=1k'), rail('GND', 0, 0)));
    expect(JSON.parse(json(design))).toEqual({
      version: 1,
      parts: [
        {
          refdes: 'R1',
          attributes: { refdes: 'R1', value: '1k', device: 'RESISTOR' },
          pins: [{ number: '1' }, { number: '2' }],
        },
      ],
      nets: [{ name: 'GND', pins: [{ refdes: 'R1', number: '1' }] }],
    });
  });
});
