import { type Length, MIL, MM } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { InputError, type Place } from '../../language/input-error.ts';
import { CENTIMIL } from '../length-spelling.ts';
import { MAX_LENGTH } from '../limits.ts';
import { placeAt } from '../place.ts';

/** No entry has more fields than `Element`. */
export const MAX_FIELDS = 11;

/** In `units`: a number without a unit, and a field that is a string. */
export const BARE = 0;
export const STRING = -1;

/**
 * One entry of a layout, such as `Via[1mm 2mm … "" ""]`, with its fields by position.
 * The scanner fills the same one again and again, so that a large file makes no garbage.
 */
export class Entry {
  keyword = '';
  start = 0;
  end = 0;
  /** Square brackets make bare numbers 1/100 mil; round ones make them mil. */
  square = false;
  count = 0;
  readonly offsets = new Int32Array(MAX_FIELDS);
  readonly numbers = new Float64Array(MAX_FIELDS);
  /** Nanometres in each field's unit, or `BARE`, or `STRING`. */
  readonly units = new Float64Array(MAX_FIELDS);
  readonly strings = new Array<string>(MAX_FIELDS).fill('');

  constructor(
    private readonly source: string,
    private readonly file: string,
  ) {}

  get bareUnit(): Length {
    return this.square ? CENTIMIL : MIL;
  }

  /** The place of a field, or of the entry. */
  place(field?: number): Place {
    return placeAt(this.file, this.source, field === undefined ? this.start : this.offsets[field]);
  }

  fail(reason: string, field?: number): never {
    throw new InputError(reason, this.place(field));
  }

  misplaced(container: string): never {
    this.fail(`"${this.keyword}" does not belong in ${container}`);
  }

  /** Each syntax of an entry has its own number of fields. */
  expectCount(counts: readonly number[]): void {
    if (counts.includes(this.count)) return;
    const allowed = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(counts.map(String));
    this.fail(`${this.keyword || 'a corner'} takes ${allowed} fields, not ${this.count}`);
  }

  isString(field: number): boolean {
    return this.units[field] === STRING;
  }

  string(field: number): string {
    if (!this.isString(field)) this.fail('expected a string in double quotes', field);
    return this.strings[field];
  }

  number(field: number): number {
    if (this.isString(field)) this.fail('expected a number, not a string', field);
    return this.numbers[field];
  }

  integer(field: number): number {
    return Math.trunc(this.number(field)) + 0;
  }

  /** As in pcb, a bare number loses its fraction, and half a nanometre rounds away from zero. */
  length(field: number): Length {
    const unit = this.units[field];
    const exact = unit === BARE ? this.integer(field) * this.bareUnit : this.number(field) * unit;
    if (Math.abs(exact) > MAX_LENGTH) this.fail(`this length is over the limit of ${MAX_LENGTH / MM / 1000} m`, field);
    return exact <= 0 ? 0 - Math.round(Math.abs(exact)) : Math.round(exact);
  }

  /** A length with its fraction, and of any size. */
  looseLength(field: number): Length {
    return Math.round(this.number(field) * (this.units[field] || this.bareUnit));
  }

  point(field: number): Point {
    return { x: this.length(field), y: this.length(field + 1) };
  }

  pointFrom(origin: Point, field: number): Point {
    return { x: origin.x + this.length(field), y: origin.y + this.length(field + 1) };
  }
}
