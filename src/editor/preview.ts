import type { Board } from '../board/board.ts';
import type { BoardObject, Id } from '../board/objects.ts';
import type { Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';

/** What the next click would do. It is drawn over the board and is never part of it. */
export interface Preview {
  /** Objects that follow the crosshair. `objects` stays the same list while only `offset` changes. */
  readonly carried?: { readonly board: Board; readonly objects: readonly BoardObject[]; readonly offset: Point };
  /** New or stretched lines, arcs, vias, rats and polygons, on the open board's layers. */
  readonly sketch?: readonly BoardObject[];
  /** Objects on the board that the preview stands in for, to be shown faint. */
  readonly lifted?: ReadonlySet<Id>;
  /** A block that is being selected. */
  readonly block?: Box;
  readonly ruler?: { readonly a: Point; readonly b: Point };
  /** The pins and pads that the track has yet to reach, and a rat from its tip to the nearest. */
  readonly targets?: readonly Id[];
  readonly lead?: { readonly a: Point; readonly b: Point };
  /** Copper that the sketch would come too close to. */
  readonly clashes?: readonly { readonly object: Id; readonly at: Point }[];
}
