import { frameSource } from '../../src/render/scene/frame.ts';
import { NO_RESULTS } from '../../src/ui/analysis/results.ts';

const resistor = (name, x, y, flags = '') => `
Element["${flags}" "0805" "${name}" "1k" ${x}mil ${y}mil 0 -100mil 0 100 "${flags}"]
(
  Pad[-40mil -5mil -40mil 5mil 40mil 20mil 46mil "1" "1" "square,${flags}"]
  Pad[40mil -5mil 40mil 5mil 40mil 20mil 46mil "2" "2" "square,nopaste,${flags}"]
  ElementLine[-10mil -30mil 10mil -30mil 8mil]
)`;

/** Three layers, a plane on the bottom, parts on both sides and one rat. It spans several chunks. */
export const BOARD = `PCB["" 6000mil 2000mil]
Flags("nameonpcb,clearnew")
Groups("1,c:2:3,s")
Via[1000mil 1000mil 40mil 20mil 0 20mil "" ""]
Via[5000mil 1000mil 40mil 20mil 0 20mil 1 2 "" ""]
${resistor('R1', 500, 500)}
${resistor('R2', 4500, 500)}
${resistor('R3', 2500, 1500, 'onsolder')}
Layer(1 "top")
(
  Line[200mil 200mil 800mil 200mil 10mil 20mil "clearline"]
  Line[4200mil 200mil 4800mil 200mil 10mil 20mil "clearline"]
  Arc[2000mil 500mil 100mil 100mil 10mil 20mil 0 90 "clearline"]
)
Layer(2 "inner")
(
  Line[200mil 300mil 800mil 300mil 10mil 20mil "clearline"]
)
Layer(3 "bottom")
(
  Line[200mil 400mil 800mil 400mil 10mil 20mil "clearline"]
  Polygon("clearpoly")([100mil 100mil] [5900mil 100mil] [5900mil 1900mil] [100mil 1900mil])
)
NetList()
(
  Net("SIGNAL" "(unknown)")(Connect("R1-2") Connect("R2-1"))
)
`;

export const frameOf = (editor, results = {}) =>
  frameSource(editor, { state: { ...NO_RESULTS, ...results, stage: 'done' } })('dark', 1);
