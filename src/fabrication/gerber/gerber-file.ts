import type { Board } from '../../board/board.ts';
import { INCH, MM } from '../../geometry/length.ts';
import { signedArea } from '../../geometry/ring.ts';
import type { Shape } from '../../geometry/shape.ts';
import { isLand, type Mark } from '../plots/marks.ts';
import type { Plot } from '../plots/plots.ts';
import { apertureFunction, type AttributeForm, pinAttribute } from './attributes.ts';
import { DECIMALS, Plotter } from './plotter.ts';

export interface GerberSetup {
  readonly board: Board;
  readonly metric: boolean;
  readonly attributes: readonly string[];
  readonly attributeLine: AttributeForm;
}

function drawShape(plotter: Plotter, shape: Shape, isFlashed: boolean): void {
  if (shape.kind === 'arc') plotter.arc(shape);
  else if (isFlashed) plotter.flash(shape);
  else if (shape.kind === 'polygon') plotter.region(shape);
  else plotter.stroke(shape);
}

/** A stroke or a land of no width makes nothing. */
function leavesTrace(shape: Shape, isFlashed: boolean): boolean {
  if (shape.kind !== 'polygon') return shape.radius > 0;
  return !isFlashed || signedArea(shape.outline) !== 0;
}

function drawMark(plotter: Plotter, board: Board, plot: Plot, { shapes, object }: Mark): void {
  const isFlashed = isLand(object);
  const pin = pinAttribute(board, plot, object);
  plotter.drawFor(apertureFunction(plot, object));
  for (let at = 0; at < shapes.length; at++) {
    // On an outline, a stroke of no width still says where to cut.
    if (!leavesTrace(shapes[at], isFlashed) && plot.kind !== 'outline') continue;
    if (pin) plotter.attribute(pin);
    drawShape(plotter, shapes[at], isFlashed);
    if (pin) plotter.attribute('TD');
  }
}

/** A plot, with some shapes that are copied onto it from another. */
export function gerberFile(
  plot: Plot,
  copied: readonly Shape[],
  { board, metric, attributes, attributeLine }: GerberSetup,
): { content: Uint8Array; isBlank: boolean } {
  const plotter = new Plotter(metric ? MM : INCH, board.height, attributeLine);
  for (const mark of plot.marks()) drawMark(plotter, board, plot, mark);
  plotter.drawFor('');
  for (const shape of copied) drawShape(plotter, shape, false);
  const format = `${metric ? 4 : 2}${DECIMALS}`;
  const modes = `%FSLAX${format}Y${format}*%\n%MO${metric ? 'MM' : 'IN'}*%\n%LPD*%\n`;
  return { isBlank: plotter.isBlank, content: plotter.finish(attributes.map(attributeLine).join('') + modes) };
}
