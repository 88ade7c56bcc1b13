import { groupOfSide } from '../../board/layers.ts';
import type { BoardObject, Id } from '../../board/objects.ts';
import { flip, rotation, type Transform, translation } from '../../board/transform.ts';
import { add, type Point, rotatePoint, roundPoint } from '../../geometry/point.ts';
import type { Editor } from '../editor.ts';
import type { Grip, Load } from '../gesture.ts';
import { movedWith } from '../selection.ts';
import { attachedCorners } from './attachments.ts';
import { cornersOf, withCorner } from './corners.ts';
import { replaceObjects } from './replace.ts';

export interface Attaching {
  /** Whether attached lines stretch. Rats always do. By default, as the rubber band option says. */
  readonly rubberBand?: boolean;
}

/** Some objects, with their elements' belongings and the ends that are attached to them. */
export function loadOf(editor: Editor, chosen: readonly BoardObject[], { rubberBand }: Attaching = {}): Load {
  const objects = movedWith(editor.state.board, chosen);
  const lines = rubberBand ?? editor.state.options.rubberBand;
  return {
    objects,
    corners: attachedCorners(
      editor,
      objects.map((object) => ({ object })),
      { lines },
    ),
    slides: false,
  };
}

export function loadOfGrip(editor: Editor, { object, corner }: Grip, attaching: Attaching = {}): Load {
  if (corner === undefined) return loadOf(editor, [object], attaching);
  const lines = attaching.rubberBand ?? editor.state.options.rubberBand;
  return {
    objects: [],
    corners: [{ object, corner }, ...attachedCorners(editor, [{ object, corner }], { lines })],
    slides: false,
  };
}

/** The objects that a load's corners belong to, with those corners moved. */
export function stretched({ corners }: Load, move: (point: Point) => Point): BoardObject[] {
  const objects = new Map<Id, BoardObject>();
  for (const { object, corner } of corners) {
    objects.set(object.id, withCorner(objects.get(object.id) ?? object, corner, move(cornersOf(object)[corner])));
  }
  return [...objects.values()];
}

function applyToLoad(editor: Editor, load: Load, transform: Transform, move: (point: Point) => Point): void {
  replaceObjects(editor, [...load.objects.map(transform), ...stretched(load, move)]);
}

export function moveLoad(editor: Editor, load: Load, by: Point): void {
  if (by.x || by.y) applyToLoad(editor, load, translation(by), (point) => add(point, by));
  else replaceObjects(editor, [...load.objects, ...load.corners.map((grip) => grip.object)]);
}

const turning =
  (centre: Point, degrees: number) =>
  (point: Point): Point =>
    roundPoint(rotatePoint(point, centre, degrees));

/** Turns a load in mid-drag, without touching the board. */
export function turnedLoad(load: Load, centre: Point, degrees: number): Load {
  const owners = new Map(stretched(load, turning(centre, degrees)).map((object) => [object.id, object]));
  return {
    objects: load.objects.map(rotation(centre, degrees)),
    corners: load.corners.map(({ object, corner }) => ({ object: owners.get(object.id) ?? object, corner })),
    slides: false,
  };
}

export function moveObjects(editor: Editor, objects: readonly BoardObject[], by: Point, attaching?: Attaching): void {
  moveLoad(editor, loadOf(editor, objects, attaching), by);
}

/** Counter-clockwise, seen from the top. */
export function rotateObjects(
  editor: Editor,
  objects: readonly BoardObject[],
  centre: Point,
  degrees: number,
  attaching?: Attaching,
): void {
  if (degrees % 360 === 0) return;
  applyToLoad(editor, loadOf(editor, objects, attaching), rotation(centre, degrees), turning(centre, degrees));
}

/** Puts elements on the other side, mirrored about the line at `y`. Their rats follow, and their tracks stay. */
export function flipElements(editor: Editor, elements: readonly BoardObject[], y: number): void {
  const { board } = editor.state;
  const load = loadOf(editor, elements, { rubberBand: false });
  const [top, bottom] = [groupOfSide(board, 'top'), groupOfSide(board, 'bottom')];
  const opposite = (group: number): number => (group === top ? bottom : group === bottom ? top : group);
  const flipped = new Set(load.corners.map(({ object, corner }) => `${object.id}:${corner}`));
  const rats = stretched(load, (point) => ({ x: point.x, y: Math.round(2 * y - point.y) })).map((rat) => {
    if (rat.kind !== 'rat') return rat;
    const groupA = flipped.has(`${rat.id}:0`) ? opposite(rat.groupA) : rat.groupA;
    const groupB = flipped.has(`${rat.id}:1`) ? opposite(rat.groupB) : rat.groupB;
    return { ...rat, groupA, groupB };
  });
  replaceObjects(editor, [...load.objects.map(flip(y)), ...rats]);
}
