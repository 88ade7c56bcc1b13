import type { Length } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import type { ArcShape, Capsule, PolygonShape, Ring } from '../../geometry/shape.ts';
import { arcEnds, splitArc } from '../flatten.ts';
import { type Aperture, circle, definition, landAperture, landCentre, landKey } from './apertures.ts';
import { AsciiBuffer } from './ascii-buffer.ts';
import { withCutIns } from './cut-ins.ts';

export const DECIMALS = 6;
const STEPS_PER_UNIT = 10 ** DECIMALS;
const FIRST_CODE = 10;

/** Shorter arcs are drawn straight. */
const SHORTEST_ARC_STEPS = 10;

/** X2 in the form of a standard comment, which means the same and upsets no older reader. */
export const attributeLine = (command: string): string => `G04 #@! ${command}*\n`;

/** What a mark is for, in X2's words, or empty. */
export type Purpose = string;

/**
 * Gathers one file's apertures and commands. Every length goes through `steps`, so units cannot mix. The origin is the
 * lower left corner of the layout's area, and Y grows upwards.
 */
export class Plotter {
  private readonly stepsPerLength: number;
  private readonly height: Length;
  private readonly commands = new AsciiBuffer();
  private readonly definitions: string[] = [];
  /** By purpose, and then by a pen's radius or a land's key. */
  private readonly codes = new Map<Purpose, Map<number | string, number>>();
  private code = 0;
  /** Where the pen is, in steps. */
  private x = NaN;
  private y = NaN;

  constructor(unit: Length, height: Length) {
    this.stepsPerLength = STEPS_PER_UNIT / unit;
    this.height = height;
  }

  attribute(command: string): void {
    this.commands.write(attributeLine(command));
  }

  pen(radius: Length, purpose: Purpose): void {
    const codes = this.codesFor(purpose);
    this.select(codes.get(radius) ?? this.define(codes, radius, circle(2 * radius, this.size), purpose));
  }

  flash(shape: Capsule | PolygonShape, purpose: Purpose): void {
    const key = landKey(shape);
    const codes = this.codesFor(purpose);
    this.select(codes.get(key) ?? this.define(codes, key, landAperture(shape, this.size), purpose));
    this.operate(landCentre(shape), 'D03*\n');
  }

  line(from: Point, to: Point): void {
    this.moveTo(from);
    this.operate(to, 'D01*\n');
  }

  /** An arc whose ends meet is a full circle to a reader, so none is longer than half a turn, or very short. */
  arc(whole: ArcShape): void {
    for (const part of splitArc(whole, Math.PI)) {
      const [from, to] = arcEnds(part);
      if (this.steps(part.bend * part.sweep) < SHORTEST_ARC_STEPS) {
        this.line(from, to);
        continue;
      }
      this.moveTo(from);
      this.commands.write('G02*\n');
      this.operate(to, `I${this.steps(part.centre.x - from.x)}J${this.steps(from.y - part.centre.y)}D01*\nG01*\n`);
    }
  }

  region(shape: PolygonShape, purpose: Purpose): void {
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

  private codesFor(purpose: Purpose): Map<number | string, number> {
    let codes = this.codes.get(purpose);
    if (!codes) this.codes.set(purpose, (codes = new Map()));
    return codes;
  }

  private define(
    codes: Map<number | string, number>,
    key: number | string,
    aperture: Aperture,
    purpose: Purpose,
  ): number {
    const code = FIRST_CODE + this.definitions.length;
    const text = definition(code, aperture);
    this.definitions.push(purpose ? attributeLine(`TA.AperFunction,${purpose}`) + text + attributeLine('TD') : text);
    codes.set(key, code);
    return code;
  }

  private select(code: number): void {
    if (code !== this.code) this.commands.write(`D${code}*\n`);
    this.code = code;
  }

  private goRound(contour: Ring): void {
    this.operate(contour[contour.length - 1], 'D02*\n');
    for (const corner of contour) if (!this.isAt(corner)) this.operate(corner, 'D01*\n');
  }

  private isAt({ x, y }: Point): boolean {
    return this.steps(x) === this.x && this.steps(this.height - y) === this.y;
  }

  private moveTo(point: Point): void {
    if (!this.isAt(point)) this.operate(point, 'D02*\n');
  }

  private operate({ x, y }: Point, operation: string): void {
    const { commands } = this;
    commands.write('X');
    commands.writeInteger((this.x = this.steps(x)));
    commands.write('Y');
    commands.writeInteger((this.y = this.steps(this.height - y)));
    commands.write(operation);
  }
}
