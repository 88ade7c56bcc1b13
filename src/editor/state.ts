import type { Board, Grid, RouteStyle } from '../board/board.ts';
import type { Id } from '../board/objects.ts';
import type { LayoutSource } from '../formats/layout/source.ts';
import type { DisplayUnit, Length } from '../geometry/length.ts';
import type { Point } from '../geometry/point.ts';
import type { Gesture, ModeName } from './gesture.ts';
import type { History, Snapshot } from './history.ts';
import type { Profile } from './resources/profile.ts';
import type { Resources } from './resources/resources.ts';
import type { View } from './view.ts';

/** Where the open board came from. */
export interface Origin {
  /** Changes whenever another board is opened, and so whenever ids start to mean other objects. */
  readonly serial: number;
  readonly file?: string;
  /** Lets a save keep the bytes of all that was not edited. */
  readonly source?: LayoutSource;
  /** The board as it was last read or saved. Absent when it was never on disk in this state. */
  readonly saved?: Board;
  /** Set once a save has rewritten the file in current syntax, which later saves must not undo. */
  readonly canonical?: boolean;
}

export interface Cursor {
  /** Where things are placed: on the grid, or snapped to a pin. */
  readonly crosshair: Point;
  /** Where things are picked. */
  readonly pointer: Point;
  /** How far from the pointer a pick reaches: a few pixels for a mouse, nothing for a script. */
  readonly reach: Length;
}

/** The sizes of new objects. */
export interface Pen extends Omit<RouteStyle, 'name'> {
  readonly textScale: number;
}

/** Switches that a layout stores among its flags. */
export interface Options {
  readonly allDirections: boolean;
  readonly swapStartDirection: boolean;
  readonly rubberBand: boolean;
  readonly snapToPins: boolean;
  readonly uniqueNames: boolean;
  readonly newLinesClear: boolean;
  readonly newPolygonsFull: boolean;
  readonly showClearance: boolean;
  readonly enforceClearance: boolean;
  readonly orthogonalMoves: boolean;
  readonly markOnMove: boolean;
  readonly lockNames: boolean;
  readonly onlyNames: boolean;
  readonly hideNames: boolean;
  readonly pinNumbers: boolean;
  readonly thinDraw: boolean;
  readonly outlinePours: boolean;
  readonly poursOnly: boolean;
  readonly autoBuriedVias: boolean;
}

/** How a 45° track reaches the crosshair: by one segment, or by two in either order. */
export type Clip = 'single' | 'straight-first' | 'diagonal-first';

export interface Display {
  readonly hiddenLayers: ReadonlySet<number>;
  /** Pins and pads. */
  readonly pins: boolean;
  readonly vias: boolean;
  readonly rats: boolean;
  /** Whether the rats on screen follow the copper. Otherwise they are the rat lines that the board holds. */
  readonly liveRats: boolean;
  readonly hiddenRatNets: ReadonlySet<string>;
  /** The pads and silk of the side that faces away. */
  readonly farSide: boolean;
  readonly mask: boolean;
  readonly paste: boolean;
  /** Dims all but the current layer's group. */
  readonly dimOthers: boolean;
  readonly markers: boolean;
  /** Pins, pads and vias whose names are shown whatever the zoom. */
  readonly named: ReadonlySet<Id>;
}

export interface Recording {
  readonly lines: readonly string[];
  /** Where the script has left the crosshair. */
  readonly cursor?: Cursor;
  /** All that the user has replied to prompts. */
  readonly replies: readonly string[];
  /** The history's depth at the start: a replay cannot undo past it. */
  readonly depth: number;
  readonly file?: string;
}

/** An immutable value: a part that is the same object as before has not changed. */
export interface EditorState extends Snapshot {
  readonly origin: Origin;
  readonly history: History;
  /** Pins and pads in a short, marked until the next click. */
  readonly warned: ReadonlySet<Id>;

  readonly cursor: Cursor;
  /** The pixel under the mouse, while it is over the canvas. */
  readonly mouse?: Point;
  /** The point of the board that a pan holds under the mouse. */
  readonly panning?: Point;
  readonly mark?: Point;
  readonly grid: Grid;
  /** Whether the grid starts where it was last changed, and not at the board's corner. */
  readonly relativeGrid: boolean;
  readonly view: View;
  readonly display: Display;
  readonly unit: DisplayUnit;

  readonly mode: ModeName;
  readonly gesture?: Gesture;
  readonly savedModes: readonly { readonly mode: ModeName; readonly gesture?: Gesture }[];
  /** The index of the layer that is drawn on. */
  readonly layer: number;
  readonly pen: Pen;
  readonly options: Options;
  readonly clip: Clip;

  /** Each is a board of its own, whose origin is the point that the crosshair holds. */
  readonly buffers: readonly (Board | undefined)[];
  readonly buffer: number;
  readonly lastPaste: Point;

  /** The keymap, resource files and settings that the user has chosen, and the resources that they come to. */
  readonly profile: Profile;
  readonly resources: Resources;
  /** Nanometres in a length that names no unit. */
  readonly bareUnit: number;
  /** Replies that `Answer` has lined up for the next prompts. */
  readonly answers: readonly string[];
  readonly recording?: Recording;
  /** The name of an action that is taking its time. `Cancel()` stops it. */
  readonly busy?: string;
}

export const isUnsaved = (state: EditorState): boolean => state.board !== state.origin.saved;
