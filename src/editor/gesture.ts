import type { BoardObject, Id, Line, Polygon } from '../board/objects.ts';
import type { Point } from '../geometry/point.ts';

export const MODES = [
  'None',
  'Arrow',
  'Via',
  'Line',
  'Arc',
  'Text',
  'Rectangle',
  'Polygon',
  'PolygonHole',
  'PasteBuffer',
  'Remove',
  'Rotate',
  'InsertPoint',
  'Thermal',
  'Lock',
  'Move',
  'RubberbandMove',
  'Copy',
  'Measure',
] as const;

export type ModeName = (typeof MODES)[number];

/** An object, or one corner of it: end 0 or 1 of a line, or a polygon's point counted through its outline and holes. */
export interface Grip {
  readonly object: BoardObject;
  readonly corner?: number;
}

/** What is being moved or copied. */
export interface Load {
  readonly objects: readonly BoardObject[];
  /** Corners that follow: the one that was gripped, or the ends of attached lines and rats. */
  readonly corners: readonly Required<Grip>[];
  /** Set when a lone segment slides between its neighbours, which keep their angles. */
  readonly slides: boolean;
}

/** What the copper at the start of a track belongs to. */
export interface Route {
  readonly net: string | undefined;
  /** All that the track may touch. */
  readonly own: ReadonlySet<Id>;
  /** The net's pins and pads that it has yet to reach. */
  readonly targets: readonly Id[];
}

export interface Anchor {
  readonly at: Point;
  readonly layer: number;
  /** The history's depth when the track stood here. */
  readonly depth: number;
}

/** What the current mode has been told so far. It never holds a change to the board: dropping it cancels. */
export type Gesture =
  | {
      readonly kind: 'track';
      readonly anchors: readonly Anchor[];
      readonly undone?: readonly Anchor[];
      readonly route?: Route;
    }
  | { readonly kind: 'rectangle'; readonly from: Point }
  | { readonly kind: 'polygon'; readonly points: readonly Point[]; readonly holeIn?: Id }
  | { readonly kind: 'insert'; readonly into: Line | Polygon; readonly after: number }
  | { readonly kind: 'carry'; readonly from: Point; readonly load: Load; readonly copy: boolean }
  | {
      readonly kind: 'press';
      readonly from: Point;
      readonly pointer: Point;
      readonly grip?: Grip;
      readonly load?: Load;
      readonly extend: boolean;
    }
  | { readonly kind: 'block'; readonly from: Point }
  | { readonly kind: 'measure'; readonly from: Point; readonly to?: Point };

export const holdsObjects = (gesture: Gesture | undefined): boolean =>
  gesture?.kind === 'carry' || gesture?.kind === 'press' || gesture?.kind === 'insert';

export const carriedLoad = (gesture: Gesture | undefined): Load | undefined =>
  gesture?.kind === 'carry' || gesture?.kind === 'press' ? gesture.load : undefined;
