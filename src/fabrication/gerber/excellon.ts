import { INCH, type Length, MM } from '../../geometry/length.ts';
import { type DrillRun, holesByTool } from '../plots/drills.ts';
import type { GerberSetup } from './gerber-file.ts';

const DIGITS = 6;

/** As in pcb's files: tools to three decimals, and places as six digits, in 0.1 mil or in µm. */
export function excellonFile(run: DrillRun, { board, metric, attributes }: GerberSetup): string {
  const [unit, decimals] = metric ? [MM, 3] : [INCH, 4];
  const coordinate = (length: Length): string => {
    const steps = Math.round((length * 10 ** decimals) / unit);
    const digits = String(Math.abs(steps)).padStart(DIGITS, '0');
    if (digits.length > DIGITS) return (length / unit).toFixed(decimals);
    return steps < 0 ? `-${digits}` : digits;
  };
  const tools = holesByTool(run.holes, ({ drill }) => Math.max(1, Math.round((drill * 1000) / unit)) / 1000);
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
