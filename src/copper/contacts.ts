import type { DesignRules } from '../board/board.ts';
import { isDrilled } from '../board/objects.ts';
import { landShape } from '../board/shapes.ts';
import { distanceToShape, separation } from '../geometry/distance.ts';
import type { Length } from '../geometry/length.ts';
import { nearestBetweenPatches, nearestToPatch } from '../geometry/patch.ts';
import { distance, type Point } from '../geometry/point.ts';
import type { Shape } from '../geometry/shape.ts';
import { type Contact, type Face, type Item, type Piece, pieceOrder } from './pieces.ts';
import { treatment } from './pours/clearances.ts';
import { FLUSH } from './pours/cut-shapes.ts';

/** Lengths are whole nanometres, so less than half of one is nothing. */
const NOTHING: Length = 0.5;

function contact(first: Piece, second: Piece, kind: Contact['kind'], measured: Length): Contact {
  return pieceOrder(first, second) < 0
    ? { a: first, b: second, kind, measured }
    : { a: second, b: first, kind, measured };
}

export const firmContact = (a: Piece, b: Piece): Contact => contact(a, b, 'firm', 0);

function gap(a: Piece, b: Piece, width: Length, rules: DesignRules): Contact | undefined {
  const measured = Math.max(0, Math.round(width));
  return measured < rules.clearance ? contact(a, b, 'gap', measured) : undefined;
}

/** Copper that only touches is not joined, so a joint survives one nanometre less than it takes to part it. */
function joint(a: Piece, b: Piece, partsAt: Length, rules: DesignRules): Contact {
  const survives = Math.max(0, Math.round(partsAt) - 1);
  return survives >= rules.overlap ? firmContact(a, b) : contact(a, b, 'weak', survives);
}

const halfWidth = ({ object }: Item): Length => (object.kind === 'text' ? 0 : object.thickness / 2);
const isAngular = (item: Item): boolean => item.shapes[0].kind === 'polygon';

/** How far the sides of a square or octagonal land can be drawn in while it still touches something. */
function insetThatParts({ object }: Item, touches: (shape: Shape) => boolean): Length {
  if (object.kind !== 'pad' && !isDrilled(object)) return 0;
  if (touches(landShape(object, 0))) return Infinity;
  let [touching, parted] = [0, Math.ceil(object.thickness / 2)];
  while (parted - touching > 1) {
    const inset = Math.floor((touching + parted) / 2);
    if (touches(landShape(object, object.thickness - 2 * inset))) touching = inset;
    else parted = inset;
  }
  return touching;
}

function separationOf(a: Item, b: Item): Length {
  let least = Infinity;
  for (const shape of a.shapes) for (const other of b.shapes) least = Math.min(least, separation(shape, other));
  return least;
}

/**
 * As in pcb, a shape shrinks no further than to its centre line, so a joint holds once that lies in the other's
 * copper. Where a round pin or via meets anything else, it is the one that shrinks.
 */
function centreLiesIn(a: Item, b: Item, depth: Length): boolean {
  // No depth is measured beyond the edge of an angular land.
  if (isAngular(a)) return !isAngular(b) && depth > halfWidth(b) - NOTHING;
  if (isAngular(b)) return depth > halfWidth(a) - NOTHING;
  const shrinking = isDrilled(a.object) === isDrilled(b.object) ? [a, b] : [isDrilled(a.object) ? a : b];
  return shrinking.some((item) => depth > halfWidth(item) + NOTHING);
}

/** Whether a side of an angular land lies in other copper from its corner on, for `length` or to its end. */
function sideLiesIn(land: Item, other: Item, length: Length): boolean {
  const [shape] = land.shapes;
  if (shape.kind !== 'polygon') return false;
  const inOther = (point: Point): boolean => other.shapes.some((part) => distanceToShape(point, part) < NOTHING);
  return shape.outline.some((corner, at, ring) => {
    const towards = (end: Point): Point => {
      const share = Math.min(1, length / distance(corner, end));
      return { x: corner.x + share * (end.x - corner.x), y: corner.y + share * (end.y - corner.y) };
    };
    const ends = [ring[(at + 1) % ring.length], ring[(at + ring.length - 1) % ring.length]];
    return inOther(corner) && ends.map(towards).some(inOther);
  });
}

function insetOf(land: Item, other: Item): Length {
  return insetThatParts(land, (shape) => separation(shape, other.shapes[0]) < NOTHING);
}

/** Round edges that just touch are not joined, but straight ones are. A joint that is shallow but wide holds. */
function betweenItems(a: Item, b: Item, rules: DesignRules): Contact | undefined {
  const apart = separationOf(a, b);
  if (apart >= NOTHING || (apart > -NOTHING && !(isAngular(a) && isAngular(b)))) return gap(a, b, apart, rules);
  if (-apart > rules.overlap + 1 || centreLiesIn(a, b, -apart)) return firmContact(a, b);
  if (sideLiesIn(a, b, rules.overlap) || sideLiesIn(b, a, rules.overlap)) return firmContact(a, b);
  return joint(a, b, isAngular(a) && isAngular(b) ? Math.max(insetOf(a, b), insetOf(b, a)) : -apart, rules);
}

/** As in pcb, a pour does not shrink. A track or pad loses the rule from its width, and a round pin from its radius. */
function betweenItemAndFace(item: Item, face: Face, rules: DesignRules): Contact | undefined {
  const { object } = item;
  const cleared = treatment(face.object, object) === 'clears';
  if (object.kind === 'text' || (cleared && object.clearance >= 2 * rules.clearance)) return undefined;
  const nearest = nearestToPatch(item.shapes, face.patch, Math.max(contactReach(rules), cleared ? item.margin : 0));
  if (!nearest) return undefined;
  // A round cut is a trifle wider than the clearance that it stands for.
  if (cleared && nearest.separation <= item.margin) return gap(item, face, object.clearance / 2, rules);
  if (cleared || nearest.separation >= FLUSH) return gap(item, face, nearest.separation, rules);

  const depth = isAngular(item)
    ? insetThatParts(item, (shape) => nearestToPatch([shape], face.patch, NOTHING) !== undefined)
    : -nearest.separation;
  if (!isDrilled(object)) return joint(item, face, Math.min(2 * depth, object.thickness), rules);
  if (depth > halfWidth(item) - NOTHING) return firmContact(item, face);
  return joint(item, face, isAngular(item) ? 2 * depth : depth, rules);
}

function betweenFaces(a: Face, b: Face, rules: DesignRules): Contact | undefined {
  const nearest = nearestBetweenPatches(a.patch, b.patch, contactReach(rules));
  if (!nearest) return undefined;
  return nearest.separation < FLUSH ? firmContact(a, b) : gap(a, b, nearest.separation, rules);
}

/** How far apart two pieces can be and still have a contact. */
export const contactReach = (rules: DesignRules): Length => rules.clearance + FLUSH;

/** How two pieces of different objects on one sheet meet, if they touch or come too near. */
export function contactBetween(a: Piece, b: Piece, rules: DesignRules): Contact | undefined {
  if (pieceOrder(a, b) > 0) return contactBetween(b, a, rules);
  if (a.kind === 'item') return b.kind === 'item' ? betweenItems(a, b, rules) : betweenItemAndFace(a, b, rules);
  return b.kind === 'item' ? betweenItemAndFace(b, a, rules) : betweenFaces(a, b, rules);
}
