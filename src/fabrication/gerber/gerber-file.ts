import type { Board } from '../../board/board.ts';
import { INCH, MM } from '../../geometry/length.ts';
import { isLand, type Mark } from '../plots/marks.ts';
import type { Plot } from '../plots/plots.ts';
import { apertureFunction, pinAttribute } from './attributes.ts';
import { attributeLine, DECIMALS, Plotter, type Purpose } from './plotter.ts';

export interface GerberSetup {
  readonly board: Board;
  readonly metric: boolean;
  readonly attributes: readonly string[];
}

function drawMark(plotter: Plotter, { shape, object }: Mark, purpose: Purpose): void {
  if (isLand(object) && shape.kind !== 'arc') return plotter.flash(shape, purpose);
  if (shape.kind === 'polygon') return plotter.region(shape, purpose);
  plotter.pen(shape.radius, purpose);
  if (shape.kind === 'arc') plotter.arc(shape);
  else plotter.line(shape.a, shape.b);
}

/** A long loop is optimised while it runs, and code after it that has not run yet would throw that work away. */
function drawMarks(plotter: Plotter, board: Board, plot: Plot, marks: readonly Mark[]): void {
  for (const mark of marks) {
    const pin = pinAttribute(board, plot, mark.object);
    if (pin) plotter.attribute(pin);
    drawMark(plotter, mark, apertureFunction(plot, mark.object));
    if (pin) plotter.attribute('TD');
  }
}

export function gerberFile(plot: Plot, marks: readonly Mark[], { board, metric, attributes }: GerberSetup): Uint8Array {
  const plotter = new Plotter(metric ? MM : INCH, board.height);
  // Some readers take a file without an aperture for the older RS-274-D, and a region without one for an error.
  plotter.pen(MM / 20, '');
  drawMarks(plotter, board, plot, marks);
  const format = `${metric ? 4 : 2}${DECIMALS}`;
  const modes = `%FSLAX${format}Y${format}*%\n%MO${metric ? 'MM' : 'IN'}*%\n%LPD*%\n`;
  return plotter.finish(attributes.map(attributeLine).join('') + modes);
}
