import type { Point } from '../../geometry/point.ts';
import type { Batch } from './batch.ts';

/** Shapes that are drawn together. A figure keeps its buffers on the GPU when it is given another batch. */
export interface Figure {
  batch: Batch;
}

/** How a figure's strokes are drawn. Sizes are in CSS pixels. */
export interface Nib {
  /** Replaces the strokes' own widths. */
  readonly width?: number;
  /** The length of dashes. Areas are stippled. */
  readonly dash?: number;
  /** Leaves only a rim of this width. */
  readonly rim?: number;
  /** Makes a dot a diamond. */
  readonly diamond?: boolean;
}

export interface Stamp {
  readonly figures: readonly Figure[];
  readonly nib?: Nib;
  /** The share of the wash's opacity that it gets. */
  readonly strength?: number;
  /** Cuts the figures out of the stamps before it. */
  readonly erases?: boolean;
  readonly offset?: Point;
  /** Where to put figures that keep their size on the screen. */
  readonly pinnedAt?: Point;
}

/** One even coat of colour. Where its shapes overlap it is no darker than elsewhere. */
export interface Wash {
  /** `#rrggbb` */
  readonly colour: string;
  /** The opacity within the shapes. */
  readonly fill: number;
  /** The opacity of a line along the edge of their union. */
  readonly edge?: number;
  readonly stamps: readonly Stamp[];
}

/** `washes` are laid evenly, and `lines` are scribbled over them. */
export interface Painting {
  readonly washes: readonly Wash[];
  readonly lines: readonly Wash[];
}
