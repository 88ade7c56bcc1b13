import type { Board } from '../../board/board.ts';
import { INCH, type Length, MM } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import type { ArcShape, PolygonShape } from '../../geometry/shape.ts';
import { arcEnds, splitArc } from '../flatten.ts';
import { isLand, type Mark } from '../plots/marks.ts';
import type { Plot } from '../plots/plots.ts';
import { type Aperture, circle, definition, flashOf } from './apertures.ts';
import { apertureFunction, pinAttribute } from './attributes.ts';
import { withCutIns } from './cut-ins.ts';

const FIRST_CODE = 10;
const DECIMALS = 6;

/** X2 in the form of a standard comment, which means the same and upsets no older reader. */
const attribute = (command: string): string => `G04 #@! ${command}*`;

/** Gathers one file's apertures and commands. Every length goes through `size` or `steps`, so units cannot mix. */
class Plotter {
  readonly definitions: string[] = [];
  readonly commands: string[] = [];
  private readonly codes = new Map<string, number>();
  private readonly unit: Length;
  private readonly height: Length;
  private code = 0;
  private position = '';

  constructor(unit: Length, height: Length) {
    this.unit = unit;
    this.height = height;
  }

  readonly size = (length: Length): string => (this.steps(length) / 10 ** DECIMALS).toFixed(DECIMALS);

  select(aperture: Aperture, purpose: string | undefined): void {
    const key = `${purpose} ${'standard' in aperture ? aperture.standard : aperture.macro}`;
    let code = this.codes.get(key);
    if (code === undefined) {
      code = FIRST_CODE + this.codes.size;
      this.codes.set(key, code);
      if (purpose) this.definitions.push(attribute(`TA.AperFunction,${purpose}`));
      this.definitions.push(...definition(code, aperture));
      if (purpose) this.definitions.push(attribute('TD'));
    }
    if (code !== this.code) this.commands.push(`D${code}*`);
    this.code = code;
  }

  flash(at: Point): void {
    this.operate(this.place(at), 'D03');
  }

  line(from: Point, to: Point): void {
    this.moveTo(from);
    this.operate(this.place(to), 'D01');
  }

  /** An arc whose ends meet is a full circle to a reader, so none is longer than half a turn or shorter than a step. */
  arc(whole: ArcShape): void {
    for (const part of splitArc(whole, Math.PI)) {
      const [from, to] = arcEnds(part);
      if (this.steps(part.bend * part.sweep) < 10) {
        this.line(from, to);
        continue;
      }
      this.moveTo(from);
      this.commands.push('G02*');
      this.operate(this.place(to), `I${this.steps(part.centre.x - from.x)}J${this.steps(from.y - part.centre.y)}D01`);
      this.commands.push('G01*');
    }
  }

  region(shape: PolygonShape, purpose: string | undefined): void {
    const contour = withCutIns(shape);
    if (contour.length < 3) return;
    if (purpose) this.commands.push(attribute(`TA.AperFunction,${purpose}`));
    this.commands.push('G36*');
    this.operate(this.place(contour[contour.length - 1]), 'D02');
    for (const corner of contour) {
      const place = this.place(corner);
      if (place !== this.position) this.operate(place, 'D01');
    }
    this.commands.push('G37*');
    if (purpose) this.commands.push(attribute('TD'));
    this.position = '';
  }

  private steps(length: Length): number {
    return Math.round((length * 10 ** DECIMALS) / this.unit) + 0;
  }

  /** The origin is the lower left corner of the layout's area, and Y grows upwards. */
  private place({ x, y }: Point): string {
    return `X${this.steps(x)}Y${this.steps(this.height - y)}`;
  }

  private moveTo(point: Point): void {
    const place = this.place(point);
    if (place !== this.position) this.operate(place, 'D02');
  }

  private operate(place: string, operation: string): void {
    this.commands.push(`${place}${operation}*`);
    this.position = place;
  }
}

function drawMark(plotter: Plotter, { shape, object }: Mark, purpose: string | undefined): void {
  if (isLand(object) && shape.kind !== 'arc') {
    const { aperture, at } = flashOf(shape, plotter.size);
    plotter.select(aperture, purpose);
    plotter.flash(at);
  } else if (shape.kind === 'polygon') {
    plotter.region(shape, purpose);
  } else {
    plotter.select(circle(2 * shape.radius, plotter.size), purpose);
    if (shape.kind === 'arc') plotter.arc(shape);
    else plotter.line(shape.a, shape.b);
  }
}

export interface GerberSetup {
  readonly board: Board;
  readonly metric: boolean;
  readonly attributes: readonly string[];
}

export function gerberFile(plot: Plot, marks: readonly Mark[], { board, metric, attributes }: GerberSetup): string {
  const plotter = new Plotter(metric ? MM : INCH, board.height);
  // Some readers take a file without an aperture for the older RS-274-D, and a region without one for an error.
  plotter.select(circle(MM / 10, plotter.size), undefined);
  for (const mark of marks) {
    const pin = pinAttribute(board, plot, mark.object);
    if (pin) plotter.commands.push(attribute(pin));
    drawMark(plotter, mark, apertureFunction(plot, mark.object));
    if (pin) plotter.commands.push(attribute('TD'));
  }
  const format = `${metric ? 4 : 2}${DECIMALS}`;
  const header = [
    ...attributes.map(attribute),
    `%FSLAX${format}Y${format}*%`,
    metric ? '%MOMM*%' : '%MOIN*%',
    '%LPD*%',
  ];
  return header.concat(plotter.definitions, 'G75*', 'G01*', plotter.commands, 'M02*\n').join('\n');
}
