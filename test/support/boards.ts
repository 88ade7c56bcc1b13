import { MIL } from '../../src/geometry/length.ts';

/** A 2000 mil board with top, inner and bottom copper. `parts` go before the layers, and the rest on them. */
export function layout({
  flags = 'nameonpcb,clearnew,snappin',
  parts = '',
  top = '',
  inner = '',
  bottom = '',
  silk = '',
  nets = '',
} = {}) {
  return `FileVersion[20091103]
PCB["test" 2000mil 2000mil]
Grid[25mil 0 0 0]
DRC[8mil 4mil 8mil 6mil 12mil 5mil]
Flags("${flags}")
Groups("1,c:2:3,s")
Styles["Signal,10mil,40mil,20mil,10mil:Power,25mil,60mil,35mil,12mil"]
${parts}
Layer(1 "top")
(
${top}
)
Layer(2 "inner")
(
${inner}
)
Layer(3 "bottom")
(
${bottom}
)
Layer(4 "silk")
(
)
Layer(5 "silk")
(
${silk}
)
${nets && `NetList()\n(\n${nets}\n)\n`}`;
}

/** Pin 1 at the mark and pin 2 at 300 mil below it, with the name to their right. */
export const resistor = (
  name,
  x,
  y,
  flags = '',
) => `Element["${flags}" "AXIAL" "${name}" "1k" ${x}mil ${y}mil 100mil 100mil 0 100 ""]
(
\tPin[0 0 60mil 20mil 66mil 30mil "a" "1" "square"]
\tPin[0 300mil 60mil 20mil 66mil 30mil "b" "2" ""]
\tElementLine [0 60mil 0 240mil 10mil]
)
`;

/** Pad 1 at the mark and pad 2 at 100 mil to its right. */
export const chip = (
  name,
  x,
  y,
  side = '',
) => `Element["${side}" "CHIP" "${name}" "1n" ${x}mil ${y}mil 0 100mil 0 100 "${side}"]
(
\tPad[0 -10mil 0 10mil 40mil 20mil 46mil "p" "1" "square${side && `,${side}`}"]
\tPad[100mil -10mil 100mil 10mil 40mil 20mil 46mil "q" "2" "square${side && `,${side}`}"]
)
`;

export const line = (x1, y1, x2, y2, flags = 'clearline') =>
  `\tLine[${x1}mil ${y1}mil ${x2}mil ${y2}mil 10mil 20mil "${flags}"]\n`;
export const via = (x, y, name = '', flags = '') => `Via[${x}mil ${y}mil 40mil 20mil 0 20mil "${name}" "${flags}"]\n`;
export const label = (x, y, words) => `\tText[${x}mil ${y}mil 0 100 "${words}" "clearline"]\n`;
export const arc = (x, y) => `\tArc[${x}mil ${y}mil 100mil 100mil 10mil 20mil 0 90 "clearline"]\n`;
export const pour = (x1, y1, x2, y2) =>
  `\tPolygon("clearpoly")\n\t(\n\t\t[${x1}mil ${y1}mil] [${x2}mil ${y1}mil] [${x2}mil ${y2}mil] [${x1}mil ${y2}mil]\n\t)\n`;
export const net = (name, ...pins) =>
  `\tNet("${name}" "(unknown)")\n\t(\n${pins.map((pin) => `\t\tConnect("${pin}")\n`).join('')}\t)\n`;

const RESISTORS = resistor('R1', 100, 100) + resistor('R2', 400, 100);
const NETS = net('A', 'R1-1', 'R2-1') + net('B', 'R1-2', 'R2-2');

/** Net A runs along y = 100 and net B along y = 400, each from x = 100 to 400. */
export const twoResistors = layout({ parts: RESISTORS, nets: NETS });

/** The same with net A routed, and one of every other kind of object, each well apart from the rest. */
export const sampler = layout({
  parts: via(800, 100, 'V1') + RESISTORS + chip('C1', 800, 400),
  top: line(100, 100, 400, 100) + line(100, 800, 400, 800) + arc(900, 800) + label(100, 1000, 'Hello'),
  bottom: pour(1200, 1200, 1600, 1600),
  nets: NETS,
});

export const inMil = (length) => Math.round((length / MIL) * 100) / 100 + 0;
export const xy = ({ x, y }) => [inMil(x), inMil(y)];
export const ends = ({ a, b }) => [...xy(a), ...xy(b)];
