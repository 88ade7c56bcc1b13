import { INCH, type Length, MIL, MM } from '../../geometry/length.ts';
import { fixed } from '../figures.ts';
import { type DrillRun, type Hole, holesByTool } from '../plots/drills.ts';
import type { GerberSetup } from './gerber-file.ts';

const DIGITS = 6;

/** pcb rounds a diameter to this first, which decides the tool of one that lies halfway between two. */
const TOOL_STEP: Length = 100;

/** As in pcb's files: tools to three decimals, and places as six digits, in 0.1 mil or in µm. */
export function excellonFile(run: DrillRun, { board, metric, attributes }: GerberSetup): string {
  const coordinate = (length: Length): string => {
    const steps = Number(fixed(metric ? (length / MM) * 1000 : (length / MIL) * 10, 0));
    const digits = String(Math.abs(steps)).padStart(DIGITS, '0');
    if (digits.length > DIGITS) return metric ? fixed(length / MM, 3) : fixed(length / INCH, 4);
    return steps < 0 ? `-${digits}` : digits;
  };
  const toolOf = ({ drill }: Hole): number => {
    const diameter = Math.round(drill / TOOL_STEP) * TOOL_STEP;
    return Math.max(0.001, Number(fixed(metric ? diameter / MM : (diameter / MIL) * 0.001, 3)));
  };
  const tools = holesByTool(run.holes, toolOf);
  const toolName = (index: number): string => `T${String(index + 1).padStart(2, '0')}`;

  return [
    'M48',
    ...attributes.map((attribute) => `; #@! ${attribute}`),
    metric ? 'METRIC,LZ,000.000' : 'INCH,LZ',
    ...tools.map(([diameter], index) => `${toolName(index)}C${diameter.toFixed(3)}`),
    '%',
    'G90',
    'G05',
    ...tools.flatMap(([, holes], index) => [
      toolName(index),
      ...holes
        .map(({ at }) => at)
        .sort((a, b) => a.x - b.x || a.y - b.y)
        .map(({ x, y }) => `X${coordinate(x)}Y${coordinate(board.height - y)}`),
    ]),
    'M30\n',
  ].join('\n');
}
