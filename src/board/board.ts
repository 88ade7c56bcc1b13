import type { Length } from '../geometry/length.ts';
import type { Point } from '../geometry/point.ts';
import type { Attributes } from './attributes.ts';
import type { Flags } from './flags.ts';
import type { Font } from './font.ts';
import type { BoardObject, Id, Side } from './objects.ts';

export interface Layer {
  readonly name: string;
  /** As pcb 4 names them: `copper`, `silk`, `outline`, `notes` and so on. Guessed from the name in older files. */
  readonly type: string;
  readonly attributes: Attributes;
}

/** Layers that are one sheet of copper. */
export interface LayerGroup {
  /** Layer indexes, without the silk layers. */
  readonly layers: readonly number[];
  /** The sides whose pads lie on this sheet: usually one or none. */
  readonly sides: readonly Side[];
}

/** The least that the fab can make. pcb calls the first two Bloat and Shrink. */
export interface DesignRules {
  readonly clearance: Length;
  readonly overlap: Length;
  readonly width: Length;
  readonly silkWidth: Length;
  readonly drill: Length;
  readonly annularRing: Length;
}

export interface RouteStyle {
  readonly name: string;
  readonly thickness: Length;
  readonly viaDiameter: Length;
  readonly viaDrill: Length;
  /** The gap to a pour, which is half of an object's `clearance`. */
  readonly keepaway: Length;
  /** The mask opening of a new via. Zero is tented. */
  readonly viaMask: Length;
}

export interface Grid {
  readonly step: Length;
  readonly offset: Point;
  readonly visible: boolean;
}

export interface Net {
  readonly name: string;
  /** The name of a route style, or empty. */
  readonly style: string;
  /** As the netlist spells them: `U1-4`. */
  readonly pins: readonly string[];
}

/** A slot is empty when its object was removed. */
export type Page = readonly (BoardObject | undefined)[];

/** A layout: plain, immutable data that can be posted to a worker. */
export interface Board {
  readonly name: string;
  readonly width: Length;
  readonly height: Length;
  readonly grid: Grid;
  /** Islands of a pour that are smaller than this, in nm², are dropped. */
  readonly minIslandArea: number;
  /** The width of a thermal's spokes, as a share of the clearance. */
  readonly thermalScale: number;
  readonly rules: DesignRules;
  readonly flags: Flags;
  readonly styles: readonly RouteStyle[];
  readonly attributes: Attributes;
  readonly font: Font;
  /** The last two are the bottom silk and the top silk. */
  readonly layers: readonly Layer[];
  readonly groups: readonly LayerGroup[];
  readonly netlist: readonly Net[];
  /** The objects. Reach them through `store.ts`. */
  readonly pages: readonly Page[];
  readonly nextId: Id;
}
