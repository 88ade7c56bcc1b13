// Small designs and their nets. The peer tests check each against lepton-netlist too.
import { block, bus, pin, place, port, rail, resistor, sheet, text, turned, wire } from './sketch.ts';

const PAIR = [resistor('R1', 0, 0), resistor('R2', 500, 0)];

const INNER = sheet(
  port('IN', 0, 0),
  resistor('R1', 0, 0),
  wire(100, 0, 500, 0, 'netname=MID'),
  resistor('R2', 500, 0),
  port('OUT', 600, 0),
  resistor('C1', 0, 500),
  rail('GND', 0, 500),
  wire(100, 500, 100, 700),
);

const TWO_BLOCKS = {
  'inner.sch': INNER,
  'top.sch': sheet(
    block('A', 'inner.sch', 0, 0),
    block('B', 'inner.sch', 100, 0),
    resistor('R9', 200, 0),
    rail('GND', 300, 0),
  ),
};

const hierarchy = (...settings) => `[netlist.hierarchy]\n${settings.join('\n')}\n`;
const TWO_NAMES = sheet(...PAIR, wire(100, 0, 500, 0, 'netname=ALPHA'), rail('ZULU', 300, 0));

const DRAWINGS = [
  'L 0 0 10 10 3 0 0 0 -1 -1\nB 0 0 10 10 3 0 0 0 -1 -1 0 -1 -1 -1 -1 -1\n',
  'V 0 0 10 3 0 0 0 -1 -1 0 -1 -1 -1 -1 -1\nA 0 0 10 0 90 3 0 0 0 -1 -1\n# a comment\n',
  'H 3 0 0 0 -1 -1 1 -1 -1 -1 -1 -1 4\nM 0,0\nL 10,10\nC 1,2 3,4 5,6\nz\n',
  'G 0 0 100 100 0 0 0\nphoto.png\n',
  'G 0 0 100 100 0 0 1\ndot.png\niVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==\n.\n',
  text('a note\n\nN 0 0 600 0 4\n}'),
];

export const CASES = {
  'a wire from pin to pin': {
    files: { 'top.sch': sheet(...PAIR, wire(100, 0, 500, 0)) },
    nets: ['unnamed_net1 R1-2 R2-1'],
  },
  'pins that touch': {
    files: { 'top.sch': sheet(resistor('R1', 0, 0), resistor('R2', 100, 0)) },
    nets: ['unnamed_net1 R1-2 R2-1'],
  },
  'a wire, and a pin, that end on the middle of a wire': {
    files: { 'top.sch': sheet(...PAIR, wire(100, -50, 100, 300), wire(500, 0, 500, 200), wire(500, 200, 100, 200)) },
    nets: ['unnamed_net1 R1-2 R2-1'],
  },
  'wires that cross, and a wire that ends on the middle of a slanted one': {
    files: {
      'top.sch': sheet(
        ...PAIR,
        wire(100, 0, 300, 200),
        wire(500, 0, 500, 100),
        wire(500, 100, 200, 100),
        wire(0, 0, 0, -100),
        wire(0, -100, 400, -100),
        wire(400, -100, 400, 500),
      ),
    },
    nets: ['unnamed_net1 R1-1', 'unnamed_net2 R1-2', 'unnamed_net3 R2-1'],
  },
  'every turn and mirroring': {
    files: {
      'top.sch': sheet(
        ...[0, 90, 180, 270].flatMap((angle) =>
          [0, 1].map((mirror) => turned(angle, mirror, 'corner', 0, 0, `refdes=U${angle + mirror}`)),
        ),
        rail('EAST', 100, 0),
        rail('NORTH', 0, 100),
        rail('FAR_EAST', 200, 0),
        rail('FAR_NORTH', 0, 200),
      ),
    },
    nets: [
      'EAST U0-1 U181-1',
      'FAR_EAST U270-2 U271-2',
      'FAR_NORTH U0-2 U1-2',
      'NORTH U90-1 U271-1',
      'unnamed_net1 U1-1 U180-1',
      'unnamed_net2 U90-2 U91-2',
      'unnamed_net3 U91-1 U270-1',
      'unnamed_net4 U180-2 U181-2',
    ],
  },
  'drawings, paths, pictures and notes': {
    files: { 'top.sch': sheet(...DRAWINGS, ...PAIR, wire(100, 0, 500, 0)) },
    nets: ['unnamed_net1 R1-2 R2-1'],
  },
  'an embedded symbol, which is in place already': {
    files: {
      'top.sch': sheet(
        `C 900 900 1 90 1 EMBEDDEDgone.sym\n[\n${pin(100, 0, 'pinnumber=7')}${text('net=GND:8')}]\n{\n${text('refdes=U1')}}\n`,
        resistor('R1', 0, 0),
      ),
    },
    nets: ['GND U1-8', 'unnamed_net1 R1-2 U1-7'],
  },
  'a pin whose second end is the live one': {
    files: {
      'symbols/back.sym': sheet(`P 0 0 100 0 1 0 1\n{\n${text('pinnumber=1')}}\n`),
      'top.sch': sheet(place('back', 0, 0, 'refdes=U1'), resistor('R1', 0, 0)),
    },
    nets: ['unnamed_net1 R1-2 U1-1'],
  },
  'names that join sheets': {
    sheets: ['top.sch', 'second.sch'],
    files: {
      'top.sch': sheet(resistor('R1', 0, 0), wire(0, 0, 0, 90, 'netname=CLK'), wire(100, 0, 100, 90)),
      'second.sch': sheet(resistor('R2', 0, 0), rail('CLK', 0, 0), wire(100, 0, 100, 90)),
    },
    nets: ['CLK R1-1 R2-1', 'unnamed_net1 R1-2', 'unnamed_net2 R2-2'],
  },
  'net= before netname=': { files: { 'top.sch': TWO_NAMES }, nets: ['ZULU R1-2 R2-1'] },
  'netname= first, and a name for unnamed nets': {
    files: {
      'lepton.conf': '[netlist]\nnet-naming-priority=netname-attribute\ndefault-net-name = N\n',
      'top.sch': TWO_NAMES + wire(0, 0, 0, 90),
    },
    nets: ['ALPHA R1-2 R2-1', 'N1 R1-1'],
  },
  'two names on one net, which join two others': {
    files: {
      'top.sch': sheet(
        ...PAIR,
        wire(0, 0, 0, 90, 'netname=D10', 'netname=D9'),
        wire(500, 0, 500, 90, 'netname=D10'),
        wire(600, 0, 600, 90, 'netname=D9'),
      ),
    },
    nets: ['D9 R1-1 R2-1 R2-2'],
  },
  'slots, and power pins that are not drawn': {
    files: { 'top.sch': sheet(place('gate', 0, 0, 'refdes=U1'), place('gate', 100, 0, 'refdes=U1', 'slot=2')) },
    nets: ['GND U1-5', 'VCC U1-6', 'unnamed_net1 U1-2 U1-3'],
  },
  "net= that overrides the symbol's, and names drawn pins": {
    files: { 'top.sch': sheet(place('gate', 0, 0, 'refdes=U1', 'net=3V3:6,1'), resistor('R1', -100, 0)) },
    nets: ['3V3 R1-2 U1-1 U1-6', 'GND U1-5'],
  },
  'a rail that reaches no part': { files: { 'top.sch': sheet(rail('GND', 0, 0)) }, nets: ['GND'] },
  'a bus, which joins nothing': {
    files: {
      'top.sch': sheet(
        ...PAIR,
        bus(0, 90, 600, 90, 'netname=D[0:1]'),
        wire(0, 0, 0, 90, 'netname=D0'),
        wire(500, 0, 500, 90, 'netname=D1'),
      ),
    },
    nets: ['D0 R1-1', 'D1 R2-1'],
  },
  'no-connect marks, old and new': {
    files: {
      'top.sch': sheet(
        ...PAIR,
        wire(0, 0, 0, 90),
        place('open', 0, 90),
        place('one', 500, 0, 'symbol=nc'),
        rail('GND', 600, 0),
      ),
    },
    nets: ['GND R2-2'],
  },
  'a graphical symbol': {
    files: { 'top.sch': sheet(resistor('R1', 0, 0), resistor('X1', 100, 0, 'graphical=1'), rail('GND', 200, 0)) },
    nets: ['GND', 'unnamed_net1 R1-2'],
  },
  'a refdes that is used twice, and one that is missing': {
    files: { 'top.sch': sheet(resistor('R1', 0, 0), resistor('R1', 100, 0), place('two', 200, 0)) },
    nets: ['unnamed_net1 R1-1 R1-2', 'unnamed_net2 R1-2 U?-1'],
  },
  'attributes that are given twice, or hold awkward text': {
    files: {
      'symbols/odd.sym': sheet(
        pin(0, 0, 'pinnumber=A1', 'pinlabel=SCK (PB5)'),
        pin(100, 0, 'pinnumber=01', 'pinlabel=\\_CS\\_'),
      ),
      'top.sch': sheet(
        place('odd', 0, 0, 'refdes=U1', 'refdes=U2', 'value=4,7 kΩ', 'footprint=A', 'footprint=CONNECTOR 2 1'),
        resistor('R1', 0, 0, 'nobom=1'),
        wire(0, 0, 0, 90, 'netname=Résumé', 'width=20'),
      ),
    },
    nets: ['Résumé R1-1 U2-A1', 'unnamed_net1 R1-2 U2-01'],
  },
  'one sheet under two blocks': {
    files: TWO_BLOCKS,
    nets: [
      'A/GND A/C1-1',
      'A/MID A/R1-2 A/R2-1',
      'A/unnamed_net4 A/C1-2',
      'B/GND B/C1-1',
      'B/MID B/R1-2 B/R2-1',
      'B/unnamed_net5 B/C1-2',
      'GND R9-2',
      'unnamed_net1 A/R1-1',
      'unnamed_net2 B/R2-2 R9-1',
      'unnamed_net3 A/R2-2 B/R1-1',
    ],
  },
  'blocks within blocks, whose nets take the highest name': {
    files: {
      'inner.sch': sheet(
        port('IN', 0, 0),
        resistor('R1', 0, 0),
        port('OUT', 100, 0),
        rail('A', 0, 0),
        rail('B', 100, 0),
      ),
      'middle.sch': sheet(port('IN', 0, 0), block('Y', 'inner.sch', 0, 0), port('OUT', 100, 0)),
      'top.sch': sheet(block('X', 'middle.sch', 0, 0), wire(0, 0, 0, 90, 'netname=TOP')),
    },
    nets: ['TOP X/Y/R1-1', 'X/Y/B X/Y/R1-2'],
  },
  'a block whose symbol names two sheets': {
    files: {
      'symbols/pair.sym': sheet(pin(0, 0, 'pinnumber=1', 'pinlabel=IN'), text('source=a.sch,b.sch')),
      'a.sch': sheet(port('IN', 0, 0), resistor('R1', 0, 0), rail('LINK', 100, 0)),
      'b.sch': sheet(resistor('R2', 0, 0), rail('LINK', 0, 0)),
      'top.sch': sheet(place('pair', 0, 0, 'refdes=S'), rail('VIN', 0, 0)),
    },
    nets: ['S/LINK S/R1-2 S/R2-1', 'VIN S/R1-1'],
  },
  'rails that are global, and other separators and orders': {
    files: {
      ...TWO_BLOCKS,
      'lepton.conf': hierarchy(
        'mangle-net-attribute=false',
        'refdes-attribute-order=true',
        'refdes-attribute-separator=_',
        'netname-attribute-separator=.',
      ),
    },
    nets: [
      'A.MID R1_A-2 R2_A-1',
      'A.unnamed_net4 C1_A-2',
      'B.MID R1_B-2 R2_B-1',
      'B.unnamed_net5 C1_B-2',
      'GND C1_A-1 C1_B-1 R9-2',
      'unnamed_net1 R1_A-1',
      'unnamed_net2 R2_B-2 R9-1',
      'unnamed_net3 R1_B-1 R2_A-2',
    ],
  },
  'a hierarchy that is not mangled': {
    files: {
      'inner.sch': INNER,
      'top.sch': sheet(block('A', 'inner.sch', 0, 0), rail('GND', 0, 0), rail('MID', 100, 0)),
      'lepton.conf': hierarchy(...['refdes', 'net', 'netname'].map((name) => `mangle-${name}-attribute=false`)),
    },
    nets: ['GND C1-1 R1-1', 'MID R1-2 R2-1 R2-2', 'unnamed_net1 C1-2'],
  },
  'a hierarchy that is not entered': {
    files: { ...TWO_BLOCKS, 'lepton.conf': hierarchy('traverse-hierarchy=false') },
    nets: ['GND R9-2', 'unnamed_net1 A-2 B-1', 'unnamed_net2 B-2 R9-1'],
  },
  'the library that a gafrc names last': {
    files: {
      gafrc: '(define top "lib")\n(component-library "./symbols")\n(component-library-search (build-path "." top))\n',
      'lib/deep/two.sym': sheet(pin(0, 0, 'pinnumber=K')),
      'top.sch': sheet(resistor('D1', 0, 0), rail('GND', 0, 0)),
    },
    nets: ['GND D1-K'],
  },
};
