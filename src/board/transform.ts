import { add, type Point, rotatePoint, roundPoint } from '../geometry/point.ts';
import { hasFlag, withFlag } from './flags.ts';
import type { BoardObject, Direction, Footprint, Unplaced } from './objects.ts';

/** An object, on a board or not. */
export type Movable = Unplaced<BoardObject>;

/** Changes an object's place, and leaves its kind and identity as they are. */
export type Transform = <T extends Movable>(object: T) => T;

function withPoints(object: Movable, map: (point: Point) => Point): Movable {
  if ('at' in object) return { ...object, at: map(object.at) };
  if ('a' in object) return { ...object, a: map(object.a), b: map(object.b) };
  if ('centre' in object) return { ...object, centre: map(object.centre) };
  return { ...object, outline: object.outline.map(map), holes: object.holes.map((hole) => hole.map(map)) };
}

const transform =
  (change: (object: Movable) => Movable): Transform =>
  <T extends Movable>(object: T) =>
    change(object) as T;

const normalAngle = (degrees: number): number => ((degrees % 360) + 360) % 360;

export function translation(by: Point): Transform {
  return transform((object) => withPoints(object, (point) => add(point, by)));
}

/** Counter-clockwise on the screen. Text can only take the nearest quarter turn. */
export function rotation(centre: Point, degrees: number): Transform {
  const quarters = Math.round(normalAngle(degrees) / 90);
  return transform((original) => {
    const object = withPoints(degrees % 90 ? keepingItsAngle(original) : original, (point) =>
      roundPoint(rotatePoint(point, centre, degrees)),
    );
    if ('direction' in object) {
      // Mirrored text is turned before it is mirrored, so its direction runs the other way.
      const turns = hasFlag(object, 'onsolder') ? 4 - quarters : quarters;
      return { ...object, direction: ((object.direction + turns) % 4) as Direction };
    }
    if (!('centre' in object)) return object;
    const [radiusX, radiusY] = quarters % 2 ? [object.radiusY, object.radiusX] : [object.radiusX, object.radiusY];
    return { ...object, radiusX, radiusY, start: normalAngle(object.start + degrees) };
  });
}

/** Half the length given to a square pad: enough to hold its angle in a file, far too little to matter on a board. */
const PAD_STUB = 2500;

/** A square pad of no length is always upright, so it needs some length before it can be turned freely. */
function keepingItsAngle(object: Movable): Movable {
  if (object.kind !== 'pad' || !hasFlag(object, 'square')) return object;
  const { a, b } = object;
  if (a.x !== b.x || a.y !== b.y) return object;
  return { ...object, a: { x: a.x - PAD_STUB, y: a.y }, b: { x: a.x + PAD_STUB, y: a.y } };
}

/** Mirrors top to bottom about the line at `y`, and puts what has a side on the other one. Layers stay. */
export function flip(y: number): Transform {
  return transform((original) => {
    let object = withPoints(original, (point) => ({ x: point.x, y: Math.round(2 * y - point.y) }));
    if ('centre' in object) object = { ...object, start: 0 - object.start, sweep: 0 - object.sweep };
    const sided = ['element', 'label', 'pad', 'element-line', 'element-arc', 'text'].includes(object.kind);
    return sided ? withFlag(object, 'onsolder', !hasFlag(object, 'onsolder')) : object;
  });
}

export function transformFootprint({ element, label, members }: Footprint, move: Transform): Footprint {
  return { element: move(element), label: move(label), members: members.map(move) };
}
