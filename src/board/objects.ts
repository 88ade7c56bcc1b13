import type { Length } from '../geometry/length.ts';
import type { Point } from '../geometry/point.ts';
import type { Ring } from '../geometry/shape.ts';
import type { Attributes } from './attributes.ts';
import { type Flags, hasFlag } from './flags.ts';

/** Names an object for as long as its board is open. A newer object has a larger id. */
export type Id = number;

/** pcb also calls these the component side and the solder side. */
export type Side = 'top' | 'bottom';

/** pcb's thermal styles 1 to 5, in order. The file spells them with nothing, +, S, X and t. */
export const THERMAL_STYLES = ['diagonal', 'upright', 'solid', 'diagonal-round', 'upright-round'] as const;
export type ThermalStyle = (typeof THERMAL_STYLES)[number];

/** By layer index. */
export type Thermals = Readonly<Partial<Record<number, ThermalStyle>>>;

/** Counter-clockwise quarter turns. */
export type Direction = 0 | 1 | 2 | 3;

interface Flagged {
  readonly id: Id;
  readonly flags: Flags;
}

/** As in the file, `clearance` is what a pour's cut adds to the thickness: twice the gap. */
interface Cleared {
  readonly thickness: Length;
  readonly clearance: Length;
}

interface Drilled extends Flagged, Cleared {
  readonly at: Point;
  /** The diameter of the solder mask's opening. Zero is tented. */
  readonly mask: Length;
  readonly drill: Length;
  readonly name: string;
  readonly thermals: Thermals;
}

/** In pcb's degrees: 0 points to -X and 90 to +Y, so a positive `sweep` is counter-clockwise on the screen. */
export interface Curve {
  readonly centre: Point;
  readonly radiusX: Length;
  readonly radiusY: Length;
  readonly start: number;
  readonly sweep: number;
}

export interface Lettering {
  readonly at: Point;
  readonly direction: Direction;
  /** In percent of the font's size. */
  readonly scale: number;
  /** `onsolder` mirrors the letters. */
  readonly flags: Flags;
}

export interface Via extends Drilled {
  readonly kind: 'via';
  /** The first and last layer index of a buried or blind via. A through via has none. */
  readonly span?: readonly [from: number, to: number];
}

export interface Line extends Flagged, Cleared {
  readonly kind: 'line';
  readonly layer: number;
  readonly a: Point;
  readonly b: Point;
  /** The number that the line takes when it is converted to a pad. No file stores it. */
  readonly padNumber?: string;
}

export interface Arc extends Flagged, Cleared, Curve {
  readonly kind: 'arc';
  readonly layer: number;
}

export interface Text extends Flagged, Lettering {
  readonly kind: 'text';
  readonly layer: number;
  readonly text: string;
}

/** A polygon as drawn. What is left of it after clearances is its pour. */
export interface Polygon extends Flagged {
  readonly kind: 'polygon';
  readonly layer: number;
  readonly outline: Ring;
  readonly holes: readonly Ring[];
}

/** A rat line that is stored in the layout. */
export interface Rat extends Flagged {
  readonly kind: 'rat';
  readonly a: Point;
  readonly b: Point;
  readonly groupA: number;
  readonly groupB: number;
}

/** A part. What it is made of are objects of their own, in board coordinates. */
export interface Element extends Flagged {
  readonly kind: 'element';
  /** The mark. */
  readonly at: Point;
  /** By convention the footprint's name. */
  readonly description: string;
  /** The reference designator. */
  readonly name: string;
  readonly value: string;
  readonly attributes: Attributes;
  readonly label: Id;
  /** Its pins, pads and silk, in file order. */
  readonly members: readonly Id[];
}

interface Owned extends Flagged {
  readonly element: Id;
}

/** Where an element's name is printed. The words and the `hidename` flag are the element's. */
export interface Label extends Owned, Lettering {
  readonly kind: 'label';
}

export interface Pin extends Owned, Drilled {
  readonly kind: 'pin';
  readonly number: string;
}

export interface Pad extends Owned, Cleared {
  readonly kind: 'pad';
  readonly a: Point;
  readonly b: Point;
  readonly mask: Length;
  readonly name: string;
  readonly number: string;
}

/** The file gives element silk no flags. Here it carries its element's `onsolder`. */
export interface ElementLine extends Owned {
  readonly kind: 'element-line';
  readonly a: Point;
  readonly b: Point;
  readonly thickness: Length;
}

export interface ElementArc extends Owned, Curve {
  readonly kind: 'element-arc';
  readonly thickness: Length;
}

export type Terminal = Pin | Pad;
export type Member = Terminal | ElementLine | ElementArc;
export type LayerObject = Line | Arc | Text | Polygon;
export type BoardObject = Via | LayerObject | Rat | Element | Label | Member;

export type Kind = BoardObject['kind'];
export type OfKind<K extends Kind> = Extract<BoardObject, { kind: K }>;

/** An object before it is on a board, which gives it its id. */
export type Unplaced<T extends BoardObject> = T extends unknown
  ? Omit<T, 'id' | 'element' | 'label' | 'members'>
  : never;

/** An element with all that it is made of, apart from any board. */
export interface Footprint {
  readonly element: Unplaced<Element>;
  readonly label: Unplaced<Label>;
  readonly members: readonly Unplaced<Member>[];
}

export const isTerminal = (object: BoardObject): object is Terminal => object.kind === 'pin' || object.kind === 'pad';
export const isDrilled = (object: BoardObject): object is Pin | Via => object.kind === 'pin' || object.kind === 'via';

export const sideOf = (object: { readonly flags: Flags }): Side => (hasFlag(object, 'onsolder') ? 'bottom' : 'top');
export const otherSide = (side: Side): Side => (side === 'top' ? 'bottom' : 'top');
