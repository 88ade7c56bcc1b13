import type { Arc, Line, Pad, Pin, Polygon, Text, Via } from '../board/objects.ts';
import type { Box } from '../geometry/box.ts';
import type { Loop } from '../geometry/carve.ts';
import type { Length } from '../geometry/length.ts';
import type { Patch } from '../geometry/patch.ts';
import type { Shape } from '../geometry/shape.ts';
import type { Group } from './partition.ts';

/** Sheets of copper, which are numbered as the layer groups are. */
export type Sheets = readonly number[];

export type ItemObject = Line | Arc | Text | Pin | Pad | Via;

interface Placed {
  readonly sheets: Sheets;
  readonly box: Box;
  /** What it touches or comes too near to. Unset until connectivity has taken it in. */
  contacts: Contact[] | undefined;
  conductor: Group<Piece> | undefined;
  /** What it would stay joined to if the copper shrank, where the overlap rule has had to ask. */
  firmPart: Group<Piece> | undefined;
}

/** Anything on the copper layers but a polygon. */
export interface Item extends Placed {
  readonly kind: 'item';
  readonly object: ItemObject;
  readonly shapes: readonly Shape[];
  /** How far its box reaches beyond its copper: enough for its cut in a pour. */
  readonly margin: Length;
  /** As in pcb, text, unplated holes and skip-drc layers cut pours and join nothing. */
  readonly conducts: boolean;
  /** Its plain cut in any pour, once one has asked for it. */
  cuts: readonly Loop[] | undefined;
}

/** A connected part of a pour within one tile. */
export interface Face extends Placed {
  readonly kind: 'face';
  readonly object: Polygon;
  readonly patch: Patch;
  readonly tile: number;
  readonly seams: Seam[];
  island: Group<Face> | undefined;
  /** False while its island is one that the polygon drops. */
  kept: boolean;
}

/** An edge of a face's outline that lies on a side of its tile. */
export interface Seam {
  readonly face: Face;
  readonly edge: number;
  /** Top, right, bottom or left, from 0. */
  readonly side: number;
  /** Its extent along that side. */
  readonly from: number;
  readonly to: number;
  /** What the outline sweeps between this seam and the face's next one. */
  areaAfter: number;
  /** The same edge in the next tile. */
  twin: Seam | undefined;
}

/** What connectivity is made of. */
export type Piece = Item | Face;

export interface Contact {
  /** The earlier of the two in `pieceOrder`. */
  readonly a: Piece;
  readonly b: Piece;
  /** A weak joint breaks when the copper shrinks by the overlap rule. A gap is narrower than the clearance rule. */
  readonly kind: 'firm' | 'weak' | 'gap';
  /** The width of a gap, or the most shrinking that a weak joint survives. */
  readonly measured: Length;
}

export function shareSheet(a: Sheets, b: Sheets): boolean {
  for (let at = 0; at < a.length; at++) if (b.includes(a[at])) return true;
  return false;
}

export const isLand = ({ object: { kind } }: Piece): boolean => kind === 'pin' || kind === 'pad' || kind === 'via';

export const marginOf = (piece: Piece): Length => (piece.kind === 'item' ? piece.margin : 0);

export const across = (contact: Contact, piece: Piece): Piece => (contact.a === piece ? contact.b : contact.a);

/** An order that does not depend on the edits which led to a board. */
export function pieceOrder(a: Piece, b: Piece): number {
  return (
    a.object.id - b.object.id ||
    a.box.minX - b.box.minX ||
    a.box.minY - b.box.minY ||
    a.box.maxX - b.box.maxX ||
    a.box.maxY - b.box.maxY
  );
}

/** The pieces that went and came in one update. A changed object is one of each. */
export interface Turnover<T extends Piece> {
  readonly removed: T[];
  readonly added: T[];
}
