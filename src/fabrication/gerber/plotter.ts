import { type Length, MM } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { arcEnds, type ArcShape, type Capsule, type PolygonShape, type Ring } from '../../geometry/shape.ts';
import { splitArc } from '../flatten.ts';
import { type Aperture, circle, definition, landAperture, landCentre, landKey } from './apertures.ts';
import { AsciiBuffer } from './ascii-buffer.ts';
import type { AttributeForm } from './attributes.ts';
import { withCutIns } from './cut-ins.ts';

export const DECIMALS = 6;
const STEPS_PER_UNIT = 10 ** DECIMALS;
const FIRST_CODE = 10;

/** Shorter arcs are drawn straight. */
const SHORTEST_ARC_STEPS = 10;

/** What a mark is for, in X2's words, or empty. */
export type Purpose = string;

/**
 * Gathers one file's apertures and commands. Every length goes through `steps`, so units cannot mix. The origin is the
 * lower left corner of the layout's area, and Y grows upwards.
 */
export class Plotter {
  /** Whether nothing has been drawn. */
  isBlank = true;
  private readonly stepsPerLength: number;
  private readonly height: Length;
  private readonly attributeLine: AttributeForm;
  private readonly commands = new AsciiBuffer();
  private readonly definitions: string[] = [];
  private purpose: Purpose = '';
  /** The apertures for the present purpose, by a pen's radius or a land's key. */
  private codes = new Map<number | string, number>();
  private readonly codesByPurpose = new Map([[this.purpose, this.codes]]);
  private code = 0;
  /** What the selected aperture is under in `codes`. */
  private key: number | string | undefined;
  /** Where the pen is, in steps. */
  private x = NaN;
  private y = NaN;

  constructor(unit: Length, height: Length, attributeLine: AttributeForm) {
    this.stepsPerLength = STEPS_PER_UNIT / unit;
    this.height = height;
    this.attributeLine = attributeLine;
    // Some readers take a file without an aperture for the older RS-274-D, and a region without one for an error.
    this.takePen(MM / 20);
  }

  attribute(command: string): void {
    this.commands.write(this.attributeLine(command));
  }

  /** Says what the shapes that follow are for. */
  drawFor(purpose: Purpose): void {
    if (purpose === this.purpose) return;
    this.purpose = purpose;
    this.codes = this.codesByPurpose.get(purpose) ?? new Map<number | string, number>();
    this.codesByPurpose.set(purpose, this.codes);
    this.key = undefined;
  }

  flash(shape: Capsule | PolygonShape): void {
    const key = landKey(shape);
    if (key !== this.key) this.select(key, this.codes.get(key) ?? this.define(key, landAperture(shape, this.size)));
    this.operate(landCentre(shape), 'D03*\n', 'always');
  }

  stroke({ a, b, radius }: Capsule): void {
    this.takePen(radius);
    this.line(a, b);
  }

  /** An arc whose ends meet is a full circle to a reader, so none is longer than half a turn, or very short. */
  arc(whole: ArcShape): void {
    this.takePen(whole.radius);
    for (const part of splitArc(whole, Math.PI)) {
      const [from, to] = arcEnds(part);
      if (this.steps(part.bend * part.sweep) < SHORTEST_ARC_STEPS) {
        this.line(from, to);
        continue;
      }
      const toCentre = `I${this.steps(part.centre.x - from.x)}J${this.steps(from.y - part.centre.y)}`;
      this.operate(from, 'D02*\n', 'if elsewhere');
      this.commands.write('G02*\n');
      this.operate(to, `${toCentre}D01*\nG01*\n`, 'always');
    }
  }

  region(shape: PolygonShape): void {
    const { purpose } = this;
    const contour = withCutIns(shape);
    if (contour.length < 3) return;
    if (purpose) this.attribute(`TA.AperFunction,${purpose}`);
    this.commands.write('G36*\n');
    this.goRound(contour);
    this.commands.write('G37*\n');
    if (purpose) this.attribute('TD');
    this.x = NaN;
  }

  /** The whole file. */
  finish(header: string): Uint8Array {
    this.commands.write('M02*\n');
    return this.commands.after(`${header}${this.definitions.join('')}G75*\nG01*\n`);
  }

  private readonly size = (length: Length): string => (this.steps(length) / STEPS_PER_UNIT).toFixed(DECIMALS);

  private steps(length: Length): number {
    return Math.round(length * this.stepsPerLength) + 0;
  }

  private takePen(radius: Length): void {
    if (radius === this.key) return;
    this.select(radius, this.codes.get(radius) ?? this.define(radius, circle(2 * radius, this.size)));
  }

  private define(key: number | string, aperture: Aperture): number {
    const { purpose, attributeLine } = this;
    const code = FIRST_CODE + this.definitions.length;
    const text = definition(code, aperture);
    this.definitions.push(purpose ? attributeLine(`TA.AperFunction,${purpose}`) + text + attributeLine('TD') : text);
    this.codes.set(key, code);
    return code;
  }

  private select(key: number | string, code: number): void {
    if (code !== this.code) this.commands.write(`D${code}*\n`);
    this.key = key;
    this.code = code;
  }

  private line(from: Point, to: Point): void {
    this.operate(from, 'D02*\n', 'if elsewhere');
    this.operate(to, 'D01*\n', 'always');
  }

  private goRound(contour: Ring): void {
    this.operate(contour[contour.length - 1], 'D02*\n', 'always');
    for (let at = 0; at < contour.length; at++) this.operate(contour[at], 'D01*\n', 'if elsewhere');
  }

  private operate(point: Point, operation: string, when: 'always' | 'if elsewhere'): void {
    const x = this.steps(point.x);
    const y = this.steps(this.height - point.y);
    if (x === this.x && y === this.y && when !== 'always') return;
    this.x = x;
    this.y = y;
    this.isBlank = false;
    this.commands.writePlace(x, y, operation);
  }
}
