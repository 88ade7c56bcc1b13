// What a schematic or a symbol holds that bears on its circuit. Coordinates are gschem's: mil, with Y upwards.
import type { Attributes } from '../board/attributes.ts';
import type { Point } from '../geometry/point.ts';

export interface Wire {
  readonly a: Point;
  readonly b: Point;
  readonly attributes: Attributes;
}

export interface SymbolPin {
  /** The end that connects. */
  readonly at: Point;
  readonly attributes: Attributes;
}

/** A symbol, placed. */
export interface Component {
  /** The name of the symbol's file. */
  readonly symbol: string;
  readonly at: Point;
  /** Counter-clockwise, in degrees, after mirroring. */
  readonly angle: number;
  readonly mirrored: boolean;
  /** The sheet's own copy of the symbol, which is in place already. */
  readonly embedded?: Sheet;
  /** Those attached in the schematic, and not those of the symbol. */
  readonly attributes: Attributes;
  readonly line: number;
}

/** A page of a schematic, or a symbol: the two are one format. */
export interface Sheet {
  readonly file: string;
  readonly components: readonly Component[];
  readonly wires: readonly Wire[];
  readonly pins: readonly SymbolPin[];
  /** Those attached to nothing, which a symbol hands down to its components. */
  readonly attributes: Attributes;
}
