import { toBoard, toScreen, type View, visibleBox } from '../../editor/view.ts';
import { type Box, boxCorners, boxOfPoints, EMPTY_BOX, growBox, isEmptyBox } from '../../geometry/box.ts';
import { type Length, MM } from '../../geometry/length.ts';
import { add, ORIGIN, type Point, subtract } from '../../geometry/point.ts';
import { QUANTUM, quantised } from './batch.ts';
import type { Nib, Stamp } from './wash.ts';

/** The view, on a canvas with `density` device pixels to each CSS pixel. */
export interface Screen {
  readonly view: View;
  readonly density: number;
  /** The only device pixels that need drawing. All of them, when absent. */
  readonly patch?: Box;
}

/** Turns a figure's coordinates into device pixels from the middle of the canvas: (point - anchor) × zoom + shift. */
export interface Camera {
  readonly anchor: Point;
  readonly zoom: Point;
  readonly shift: Point;
  /** The part of the figure that may be in sight. All of it, when absent. */
  readonly sight?: Box;
}

/** One CSS pixel, in a figure that keeps its size on the screen. */
export const PIXEL: Length = 1000;

/** Farther out than this, a point's distance from the anchor could overflow. */
const ANCHOR_LIMIT: Length = 4000 * MM;

export function deviceSize({ view, density }: Screen): { width: number; height: number } {
  return { width: Math.round(view.width * density), height: Math.round(view.height * density) };
}

/** Where a point of the board lies in device pixels, counted as WebGL counts them. */
export function fromBottomLeft(screen: Screen, point: Point): Point {
  const { x, y } = toScreen(screen.view, point);
  return { x: x * screen.density, y: deviceSize(screen).height - y * screen.density };
}

/** The device pixels that a box of the board covers, once it is moved by `offset`. */
export function pixelsOf(screen: Screen, box: Box, offset: Point = ORIGIN): Box {
  if (isEmptyBox(box)) return EMPTY_BOX;
  return boxOfPoints(boxCorners(box).map((corner) => fromBottomLeft(screen, add(corner, offset))));
}

/** How many device pixels a stroke may stand out of its figure's box, with its soft edge. */
export const overhang = (nib: Nib | undefined, density: number): number =>
  ((nib?.width ?? 1) * hairline(density)) / 2 + 1;

/** The part of the board that the screen's patch shows, with the pixels next to it. */
function boxInSight(screen: Screen): Box {
  const { view, density, patch } = screen;
  if (!patch) return visibleBox(view);
  const { height } = deviceSize(screen);
  const corners = boxCorners(growBox(patch, hairline(density)));
  return boxOfPoints(corners.map(({ x, y }) => toBoard(view, { x: x / density, y: (height - y) / density })));
}

/** For figures in board coordinates. */
export function boardCamera(screen: Screen, { offset = ORIGIN, nib }: Pick<Stamp, 'offset' | 'nib'> = {}): Camera {
  const { view, density } = screen;
  const centre = subtract(view.centre, offset);
  const near = (length: Length): number => quantised(Math.max(-ANCHOR_LIMIT, Math.min(ANCHOR_LIMIT, length)));
  const anchor = { x: near(centre.x), y: near(centre.y) };
  const size = (QUANTUM * density) / view.scale;
  const zoom = { x: view.flipX ? -size : size, y: view.flipY ? -size : size };
  return {
    anchor,
    zoom,
    shift: { x: (anchor.x - centre.x / QUANTUM) * zoom.x, y: (anchor.y - centre.y / QUANTUM) * zoom.y },
    sight: growBox(
      boxInSight({ ...screen, view: { ...view, centre } }),
      (overhang(nib, density) * view.scale) / density,
    ),
  };
}

/** For figures measured in `PIXEL`s, whose origin is pinned to a point of the board. Their hairlines stay sharp. */
export function pinnedCamera(screen: Screen, at: Point): Camera {
  const { view, density } = screen;
  const { width, height } = deviceSize(screen);
  const pixel = toScreen(view, at);
  const middle = (hairline(density) % 2) / 2;
  const snapped = (place: number): number => Math.round(place * density - middle) + middle;
  const size = (QUANTUM * density) / PIXEL;
  return {
    anchor: ORIGIN,
    zoom: { x: size, y: size },
    shift: { x: snapped(pixel.x) - width / 2, y: snapped(pixel.y) - height / 2 },
  };
}

/** The whole device pixels that come nearest to one CSS pixel. */
export const hairline = (density: number): number => Math.max(1, Math.round(density));

/** The grid's dots that would lie fewer pixels apart than this are thinned out. */
const CLOSEST_DOTS = 12;

/** The distance between the dots that are shown: 1, 2, 5, 10, 20… steps of the grid. */
export function dotSpacing(step: Length, scale: number): Length {
  const needed = Math.max(1, (CLOSEST_DOTS * scale) / step);
  const decade = 10 ** Math.floor(Math.log10(needed));
  return step * decade * ([1, 2, 5].find((count) => count * decade >= needed) ?? 10);
}
