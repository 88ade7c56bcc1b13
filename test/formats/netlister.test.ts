import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { netlisterFormat } from '../../src/formats/netlister/detect.ts';
import { readNetlisterFile } from '../../src/formats/netlister/read.ts';
import { InputError } from '../../src/language/input-error.ts';
import { VARIANTS } from './variants.ts';

const SAMPLES = {
  netlist: 'GND Power\tA/R1-1 \\\n R2-1\n',
  actions: `Netlist(Freeze)
Netlist(Clear)
Netlist(Add,GND,R1-1)
Netlist(Thaw)
ElementList(Start)
ElementList(Need,"R1","CONNECTOR 2 1","10 µF")
ElementSetAttr("R1","vendor","A, B")
ElementSetAttr("R1","device","unknown")
ChangePinName("R1", 1, "+")
ElementList(Done)
`,
  tEDAx: `tEDAx v1
begin drc v1 other
\tconn not a netlist
end drc
begin netlist v1 netlist
\tfootprint R1 CONNECTOR\\ 2\\ 1
\tvalue R1 10\\ µF
\tcomptag R1 vendor A,\\ B
\tpinname R1 1 +
\tconn GND R1 1
end netlist
`,
  layout:
    '# new\nPCB["" 600000 500000]\nElement(0 "SIP1" "J1" "unknown" 0 0 0 100 0)\n(\nPin(50 50 60 28 "1" 0x101)\nMark(50 50)\n)\n',
};

const read = (text) => readNetlisterFile(text, 'file');

describe("a netlister's file", () => {
  it.each(Object.entries(SAMPLES))('is told by its content to be %s', (format, text) => {
    expect(netlisterFormat(text)).toBe(format);
  });

  it('is a netlist even when its first net is called as an option is', () => {
    expect(netlisterFormat('quiet\tR1-1\n')).toBe('netlist');
    expect(netlisterFormat('quiet\nschematics a.sch\n')).toBe('project');
  });

  it('gives nets alone, from a netlist', () => {
    const nets = [{ name: 'GND', style: 'Power', pins: ['A/R1-1', 'R2-1'] }];
    expect(read(SAMPLES.netlist)).toEqual({ parts: [], listsAllParts: false, nets });
  });

  it.each(['actions', 'tEDAx'])('gives parts and nets, from %s', (format) => {
    const attributes = [{ name: 'vendor', value: 'A, B' }];
    expect(read(SAMPLES[format])).toEqual({
      parts: [
        { refdes: 'R1', footprint: 'CONNECTOR 2 1', value: '10 µF', attributes, pinNames: new Map([['1', '+']]) },
      ],
      listsAllParts: true,
      nets: [{ name: 'GND', style: '', pins: ['R1-1'] }],
    });
  });

  it('gives parts with their footprints, from a .new.pcb', () => {
    expect(read(SAMPLES.layout)).toMatchObject({
      parts: [{ refdes: 'J1', footprint: 'SIP1', value: undefined, drawn: { members: [{ number: '1' }] } }],
      listsAllParts: false,
    });
  });

  it.each([
    ['\\_RESET\\_', '_RESET_'],
    ['"SCK (PB5)"', 'SCK (PB5)'],
    ["Q' (", "Q' ("],
    ['"a b"', 'a b'],
  ])('gives the pin name %s', (label, name) => {
    const { parts } = read(`ChangePinName(U1, unknown, unknown)\nChangePinName(U1, 1, ${label})`);
    expect([...parts[0].pinNames]).toEqual([['1', name]]);
  });

  it.each(Object.entries(VARIANTS))('reads the same with %s', (_, vary) => {
    for (const text of Object.values(SAMPLES)) expect(read(vary(text))).toEqual(read(text));
  });

  it.each([
    ['file:9:1: the file is cut short', SAMPLES.actions.replace('ElementList(Done)', '')],
    ['file:2:1: no netlister writes this use of SaveTo', 'Netlist(Clear)\nSaveTo(Layout,x)'],
    ['file:1:1: this changes a netlist that it has not cleared', 'Netlist(Add,GND,R1-1)'],
    ['file:1:1: ElementList lacks an argument', 'ElementList(Need,R1)'],
    ['file:1:20: a closing ")" is missing', 'ElementList(Need,R1'],
    ['file:10:1: the file is cut short', SAMPLES.tEDAx.replace('end netlist', '')],
    ['file:10:1: "conn" needs 3 fields', SAMPLES.tEDAx.replace('GND R1 1', 'GND R1')],
    ['file:2:1: the line is over the limit', `tEDAx v1\n${'x '.repeat(1e6)}`],
    ['has no netlist block', 'tEDAx v1\n'],
    ['a KiCad netlist', '(export (version D)\n'],
  ])('is refused with "%s"', (message, text) => {
    expect(() => read(text)).toThrow(message);
  });

  it('is read or refused cleanly, whatever the damage', () => {
    const junk = fc.constantFrom('', '\n', '"', '(', ')', ',', '\\', ' ', '#');
    const damage = fc.tuple(fc.constantFrom(...Object.values(SAMPLES)), fc.nat(), fc.nat(20), junk);
    const property = fc.property(damage, ([text, spot, length, insert]) => {
      const at = spot % text.length;
      try {
        read(text.slice(0, at) + insert + text.slice(at + length));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 1000 });
  });
});
