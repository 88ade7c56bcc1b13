import { isDrilled, type Line } from '../../board/objects.ts';
import {
  add,
  distance,
  ORIGIN,
  type Point,
  rotatePoint,
  roundPoint,
  samePoint,
  subtract,
} from '../../geometry/point.ts';
import { copperAt, sharesSheet } from '../copper-at.ts';
import type { Editor } from '../editor.ts';
import type { Load } from '../gesture.ts';
import { cornersOf, withCorner } from './corners.ts';

export interface Slide {
  readonly changed: readonly Line[];
  /** Segments that keep the line joined to what cannot follow it. They still carry its id. */
  readonly added: readonly Line[];
}

const cross = (p: Point, q: Point): number => p.x * q.y - p.y * q.x;

/** Lines that are within about five degrees of each other meet too far away to be of use. */
const LEAST_SINE = 0.08;

function meeting(p: Point, along: Point, q: Point, towards: Point): Point | undefined {
  const sine = cross(along, towards) / (distance(ORIGIN, along) * distance(ORIGIN, towards));
  if (!(Math.abs(sine) > LEAST_SINE)) return undefined;
  const share = cross(subtract(q, p), towards) / cross(along, towards);
  return roundPoint({ x: p.x + along.x * share, y: p.y + along.y * share });
}

/** Moves a segment sideways. Each neighbour grows or shrinks along itself, so that all angles stay as they were. */
export function slide(editor: Editor, line: Line, { corners }: Load, by: Point): Slide {
  const { board } = editor.state;
  const changed: Line[] = [];
  const added: Line[] = [];

  const slideEnd = (end: Point, other: Point): Point => {
    const inwards = subtract(other, end);
    const moved = add(end, by);
    const neighbours = corners.filter(
      ({ object, corner }) => object.kind === 'line' && distance(cornersOf(object)[corner], end) <= line.thickness / 2,
    );
    const onLand = copperAt(editor, end).some(
      (object) => (isDrilled(object) || object.kind === 'pad') && sharesSheet(board, object, line.layer),
    );
    if (!onLand && !neighbours.length) return moved;

    if (!onLand && neighbours.length === 1) {
      const { object, corner } = neighbours[0];
      const [a, b] = cornersOf(object);
      const joint = meeting(moved, inwards, a, subtract(b, a));
      if (joint) {
        changed.push(withCorner(object, corner, joint) as Line);
        return joint;
      }
    }
    const ramp = rotatePoint(inwards, ORIGIN, cross(inwards, by) > 0 ? -45 : 45);
    const joint = meeting(moved, inwards, end, ramp) ?? moved;
    if (!samePoint(joint, end)) added.push({ ...line, a: end, b: joint });
    return joint;
  };

  changed.push({ ...line, a: slideEnd(line.a, line.b), b: slideEnd(line.b, line.a) });
  return { changed, added };
}
