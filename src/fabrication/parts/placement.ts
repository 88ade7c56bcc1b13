import { attribute } from '../../board/attributes.ts';
import type { Board } from '../../board/board.ts';
import { type Element, isTerminal, type Pad, type Side, sideOf, type Terminal } from '../../board/objects.ts';
import { centreOfLand } from '../../board/shapes.ts';
import { membersOf, objectsOfKind } from '../../board/store.ts';
import { type Point, samePoint } from '../../geometry/point.ts';

/** Where a machine puts a part. */
export interface Placement {
  readonly element: Element;
  /** From the lower left corner of the layout's area, as in the Gerber files. */
  readonly at: Point;
  /** Degrees counter-clockwise, seen from the part's own side. Missing when no pin tells. */
  readonly rotation?: number;
  /** Whether the part seems to lie between two quarter turns, of which `rotation` is one. */
  readonly isRounded: boolean;
  readonly side: Side;
}

/** A part's rotation is read from the first of these pins that is off its centre. */
const REFERENCE_PINS = ['1', '2', 'A1', 'A2', 'B1', 'B2'];

const FIXED_ROTATION = 'xy-fixed-rotation';

function centroid(terminals: readonly Terminal[]): Point {
  const centres = terminals.map(centreOfLand);
  const mean = (axis: 'x' | 'y'): number => centres.reduce((sum, centre) => sum + centre[axis], 0) / centres.length;
  return { x: mean('x'), y: mean('y') };
}

/** Degrees counter-clockwise on the screen, from -180 to 180. */
export const bearing = (from: Point, to: Point): number => (Math.atan2(from.y - to.y, to.x - from.x) * 180) / Math.PI;

/**
 * As in IPC-7351, an unturned part has pin 1 at its upper left, or at its left if it has two pins. A quadrant starts
 * a little off the axis, so that a pin on the axis falls well inside one.
 */
function quarterTurn(pinBearing: number, pinCount: number): number {
  const unturnedFrom = pinCount > 2 ? 80 : 95;
  return (Math.floor((pinBearing - unturnedFrom + 360) / 90) % 4) * 90;
}

/** pcb puts a pad's left end first, or else its upper end. */
const padBearing = ({ a, b }: Pad): number => ((a.x - b.x || a.y - b.y) > 0 ? bearing(b, a) : bearing(a, b));

/** Whether none of a part's long pads is level or upright or, if it has none, no pad is in line with the next. */
function isSlanted(terminals: readonly Terminal[]): boolean {
  const pads = terminals.filter((terminal) => terminal.kind === 'pad');
  const long = pads.filter(({ a, b }) => !samePoint(a, b));
  const bearings = long.length
    ? long.map(padBearing)
    : pads.slice(1).map((pad, at) => bearing(centreOfLand(pads[at]), centreOfLand(pad)));
  const offAxis = (degrees: number): number => Math.abs(degrees - 90 * Math.round(degrees / 90));
  return pads.length > 1 && bearings.every((degrees) => offAxis(degrees) > 1);
}

function rotationOf(element: Element, terminals: readonly Terminal[], centre: Point): number | undefined {
  const fixed = attribute(element.attributes, FIXED_ROTATION);
  if (fixed !== undefined) return Number.isFinite(parseFloat(fixed)) ? parseFloat(fixed) : undefined;
  for (const number of REFERENCE_PINS) {
    // Of several with one number, pcb takes the last pad, or else the last pin.
    const numbered = terminals.filter((terminal) => terminal.number === number);
    const pin = numbered.findLast(({ kind }) => kind === 'pad') ?? numbered.at(-1);
    if (!pin) continue;
    if (terminals.length === 1) return pin.kind === 'pad' ? padBearing(pin) : 0;
    const at = centreOfLand(pin);
    if (samePoint(at, centre)) continue;
    const seen = bearing(centre, at);
    return quarterTurn(sideOf(element) === 'top' ? seen : 180 - seen, terminals.length);
  }
  return undefined;
}

/** One for each element that has a pin or a pad. */
export function placementsOf(board: Board): Placement[] {
  return objectsOfKind(board, 'element').flatMap((element) => {
    const terminals = membersOf(board, element).filter(isTerminal);
    if (!terminals.length) return [];
    const exact = attribute(element.attributes, 'xy-centre') === 'origin' ? element.at : centroid(terminals);
    const centre = { x: Math.trunc(exact.x), y: Math.trunc(exact.y) };
    const at = { x: centre.x, y: board.height - centre.y };
    const isRounded = attribute(element.attributes, FIXED_ROTATION) === undefined && isSlanted(terminals);
    return [{ element, at, rotation: rotationOf(element, terminals, centre), isRounded, side: sideOf(element) }];
  });
}
