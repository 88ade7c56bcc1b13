import { Copper } from '../../src/copper/copper.ts';
import { readExportArguments } from '../../src/fabrication/arguments.ts';
import { exporterNamed } from '../../src/fabrication/exporters.ts';
import { readLayout } from '../../src/formats/layout/read.ts';

/** Four copper layers, 2000 × 1500 mil, with one of everything that a plot can hold. */
export const SAMPLER = `PCB["Sampler" 2000mil 1500mil]
Grid[10mil 0 0 0]
PolyArea[200000000]
Thermal[0.5]
DRC[8mil 8mil 8mil 6mil 10mil 5mil]
Flags("nameonpcb")
Groups("1,c:2:3:4,s:5")
Symbol['F' 12mil] (
  SymbolLine[0 0 0 50mil 8mil]
  SymbolLine[0 0 30mil 0 8mil]
  SymbolLine[0 22mil 20mil 22mil 8mil]
)
Via[300mil 1100mil 40mil 20mil 0 20mil "" ""]
Via[400mil 1100mil 40mil 20mil 50mil 0.3mm "" "thermal(1X)"]
Via[500mil 1100mil 36mil 20mil 46mil 16mil 0 1 "" ""]
Via[600mil 1100mil 36mil 20mil 46mil 16mil 1 2 "" ""]
Via[1750mil 1250mil 125mil 20mil 140mil 125mil "" "hole,square"]
Element["" "header" "F" "3 pins" 300mil 300mil 0 -120mil 0 100 ""] (
  Attribute("vendor" "Acme")
  Pin[0 0 70mil 20mil 80mil 35mil "" "1" "square,thermal(1X)"]
  Pin[100mil 0 70mil 20mil 80mil 35mil "" "2" "octagon"]
  Pin[200mil 0 70mil 20mil 80mil 35mil "" "3" ""]
  ElementLine[-50mil 60mil 250mil 60mil 10mil]
  ElementArc[300mil 0 30mil 30mil 0 360 8mil]
)
Element["hidename" "mixed" "FF" "1k" 1000mil 300mil 0 -120mil 0 100 ""] (
  Pad[0 -20mil 0 20mil 30mil 20mil 40mil "" "1" "square"]
  Pad[100mil -20mil 100mil 20mil 30mil 20mil 40mil "" "2" ""]
  Pad[180mil -20mil 240mil 20mil 30mil 20mil 40mil "" "3" "square"]
  Pad[300mil -20mil 340mil 20mil 30mil 20mil 20mil "" "4" ""]
  Pad[420mil 0 420mil 0 30mil 20mil 40mil "" "5" "nopaste"]
  Pad[500mil 0 500mil 0 30mil 20mil 0 "" "6" "square"]
)
Element["onsolder" "0805" "FFF" "1k" 1000mil 700mil 0 120mil 0 100 "onsolder"] (
  Pad[0 -35mil 0 -35mil 45mil 20mil 55mil "" "1" "square,onsolder"]
  Pad[0 35mil 0 35mil 45mil 20mil 55mil "" "2" "square,onsolder"]
  ElementLine[-40mil -60mil -40mil 60mil 8mil]
)
Layer(1 "top") (
  Line[500mil 300mil 1000mil 300mil 12mil 20mil "clearline"]
  Arc[1400mil 800mil 150mil 150mil 15mil 20mil 30 200 "clearline"]
  Arc[600mil 700mil 120mil 60mil 10mil 20mil 0 -270 "clearline"]
  Text[200mil 600mil 1 150 "F" "clearline"]
)
Layer(2 "ground") (
  Polygon("clearpoly") (
    [150mil 150mil] [1850mil 150mil] [1850mil 1350mil] [150mil 1350mil]
    Hole ([900mil 900mil] [1300mil 900mil] [1300mil 1250mil] [900mil 1250mil])
  )
  Polygon("") ([1000mil 1000mil] [1200mil 1000mil] [1100mil 1200mil])
)
Layer(3 "power") (
  Line[600mil 1100mil 800mil 1100mil 20mil 20mil "clearline"]
)
Layer(4 "bottom") (
  Text[1400mil 600mil 0 200 "F" "clearline,onsolder"]
)
Layer(5 "outline") (
  Line[100mil 100mil 1700mil 100mil 10mil 0 ""]
  Arc[1700mil 300mil 200mil 200mil 10mil 0 180 90 ""]
  Line[1900mil 300mil 1900mil 1400mil 10mil 0 ""]
  Line[100mil 1400mil 1900mil 1400mil 10mil 0 ""]
  Line[100mil 1400mil 100mil 100mil 10mil 0 ""]
  Arc[1550mil 1100mil 60mil 60mil 10mil 0 0 360 ""]
)
Layer(6 "silk") ()
Layer(7 "silk") (
  Polygon("") ([200mil 800mil] [300mil 800mil] [250mil 900mil])
)
NetList() (
  Net("GND" "(unknown)") (Connect("F-1"))
  Net("SIGNAL" "(unknown)") (Connect("F-3") Connect("FF-1"))
)
`;

/** A board of 1000 × 1000 mil with two layers and an outline layer, around some objects. */
export const small = (objects, name = '') =>
  `PCB["${name}" 1000mil 1000mil] Flags("nameonpcb") Groups("1,c:2,s:3")\n${objects}`;

export function jobFor(layout, files = {}) {
  const { board } = typeof layout === 'string' ? readLayout(layout, 'b.pcb') : { board: layout };
  const warnings = [];
  const warn = (text) => warnings.push(text);
  return {
    board,
    copper: new Copper(board),
    stem: 'b',
    readFile: async (path) => files[path],
    warn,
    warnings,
    progress() {},
  };
}

/** The contents of the files that an exporter makes of a layout or a job, by path. */
export async function exported(source, format, ...args) {
  const exporter = exporterNamed(format);
  const files = await exporter.run(source.copper ? source : jobFor(source), readExportArguments(exporter, args));
  const isText = ({ path, content }) => typeof content !== 'string' && !/\.(zip|png|pdf)$/.test(path);
  return Object.fromEntries(
    files.map((file) => [file.path, isText(file) ? new TextDecoder().decode(file.content) : file.content]),
  );
}

/** The lines of a list that are not comments. */
export const records = (text) => text.split(/\r?\n/).filter((line) => line && !line.startsWith('#'));
