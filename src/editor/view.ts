import type { Side } from '../board/objects.ts';
import { type Box, boxCentre, boxOfPoints } from '../geometry/box.ts';
import { MIL } from '../geometry/length.ts';
import { ORIGIN, type Point } from '../geometry/point.ts';

/** The window on the board. Pixels are CSS pixels from the canvas's top left corner. */
export interface View {
  readonly centre: Point;
  /** Nanometres in a pixel. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  /** What to keep in sight when the canvas changes size, until the user pans or zooms. */
  readonly fitted?: Box;
}

export const FIRST_VIEW: View = {
  centre: ORIGIN,
  scale: 8 * MIL,
  width: 1280,
  height: 720,
  flipX: false,
  flipY: false,
};

const CLOSEST = 100;
const FARTHEST = 10_000_000;
const MARGIN = 1.08;

const limited = (scale: number): number => Math.max(CLOSEST, Math.min(FARTHEST, scale));

export const viewedSide = (view: View): Side => (view.flipX === view.flipY ? 'top' : 'bottom');

export function toBoard(view: View, pixel: Point): Point {
  return {
    x: view.centre.x + (pixel.x - view.width / 2) * view.scale * (view.flipX ? -1 : 1),
    y: view.centre.y + (pixel.y - view.height / 2) * view.scale * (view.flipY ? -1 : 1),
  };
}

export function toScreen(view: View, point: Point): Point {
  return {
    x: view.width / 2 + ((point.x - view.centre.x) / view.scale) * (view.flipX ? -1 : 1),
    y: view.height / 2 + ((point.y - view.centre.y) / view.scale) * (view.flipY ? -1 : 1),
  };
}

export function visibleBox(view: View): Box {
  return boxOfPoints([toBoard(view, ORIGIN), toBoard(view, { x: view.width, y: view.height })]);
}

export const centredOn = (view: View, centre: Point): View => ({ ...view, centre, fitted: undefined });

/** Moves the window over the board by some pixels. */
export function scrolled(view: View, by: Point): View {
  return centredOn(view, toBoard(view, { x: view.width / 2 + by.x, y: view.height / 2 + by.y }));
}

/** Slides the view until a point of the board lies under a pixel. */
export function pinned(view: View, point: Point, pixel: Point): View {
  const now = toScreen(view, point);
  return scrolled(view, { x: now.x - pixel.x, y: now.y - pixel.y });
}

/** The anchor stays where it is on the screen. */
export function zoomed(view: View, scale: number, anchor: Point): View {
  return pinned({ ...view, scale: limited(scale) }, anchor, toScreen(view, anchor));
}

export function fittedTo(view: View, box: Box): View {
  const scale = MARGIN * Math.max((box.maxX - box.minX) / view.width, (box.maxY - box.minY) / view.height);
  return { ...view, centre: boxCentre(box), scale: limited(scale), fitted: box };
}

export function resized(view: View, width: number, height: number): View {
  const sized = { ...view, width: Math.max(1, width), height: Math.max(1, height) };
  return view.fitted ? fittedTo(sized, view.fitted) : sized;
}
