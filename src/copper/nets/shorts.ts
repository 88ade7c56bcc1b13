import { isDrilled, isTerminal } from '../../board/objects.ts';
import { curveEnds } from '../../board/shapes.ts';
import { distanceToShape } from '../../geometry/distance.ts';
import type { Point } from '../../geometry/point.ts';
import { joinedTo } from '../connectivity.ts';
import { placeOf } from '../contacts.ts';
import type { Short } from '../findings.ts';
import { across, type Contact, type Piece, pieceOrder } from '../pieces.ts';

/** A net, or a pin that is in none. Owners are told apart by identity. */
export interface Owner {
  readonly name: string;
  readonly isNet: boolean;
}

/** A piece, as reached from the terminal that is the fewest steps away. */
interface Step {
  readonly piece: Piece;
  readonly from: Step | undefined;
  readonly source: Piece;
  readonly owner: Owner;
  readonly depth: number;
  /** Whether it lies on a way between two terminals of its owner, and so is meant to be there. */
  needed: boolean;
}

function wayBack(last: Step): Step[] {
  const way = [];
  for (let step: Step | undefined = last; step; step = step.from) way.push(step);
  return way;
}

function endsOf({ object }: Piece): Point[] {
  if (object.kind === 'line') return [object.a, object.b];
  if (object.kind === 'arc') return curveEnds(object);
  return isDrilled(object) ? [object.at] : [];
}

/** People join copper by ending one thing on another, or by a thermal. Whatever else touches is a likely slip. */
function looksMeant(a: Piece, b: Piece): boolean {
  if (a.kind === 'face' && b.kind === 'face') return a.object === b.object;
  const endsOn = (piece: Piece, other: Piece): boolean =>
    other.kind === 'face'
      ? isDrilled(piece.object) && other.object.layer in piece.object.thermals
      : endsOf(piece).some((end) => other.shapes.some((shape) => distanceToShape(end, shape) === 0));
  return endsOn(a, b) || endsOn(b, a);
}

/** The index of the step that is likeliest to be the mistake: the most suspect, and among equals the newest. */
function culpritOf(way: readonly Step[], slips: readonly boolean[]): number {
  const suspicion = way.map(({ piece, needed }, at) => {
    const movable = isTerminal(piece.object) || piece.kind === 'face' ? 0 : 3;
    return movable + (needed ? 0 : 1) + (slips[at - 1] ? 4 : 0) + (slips[at] ? 4 : 0);
  });
  return [...way.keys()].reduce((best, at) => {
    const lead = suspicion[at] - suspicion[best] || way[at].piece.object.id - way[best].piece.object.id;
    return lead > 0 ? at : best;
  });
}

function shortAlong(way: readonly Step[], nets: Short['nets']): Short {
  const pieces = way.map(({ piece }) => piece);
  const slips = pieces.slice(1).map((piece, at) => !looksMeant(pieces[at], piece));
  const culprit = culpritOf(way, slips);
  const joint = slips[culprit - 1] || culprit === slips.length ? culprit - 1 : culprit;
  const contact = pieces[joint].contacts?.find((other) => across(other, pieces[joint]) === pieces[joint + 1]);
  return {
    nets,
    at: placeOf(contact as Contact),
    path: [...new Set(pieces.map(({ object }) => object.id))],
    culprit: pieces[culprit].object.id,
  };
}

/**
 * The shorts among the terminals of one conductor. It spreads from all of them at once; where the reaches of two
 * owners meet lies the shortest way between them. Each owner is named in at least one short, and no short repeats
 * what others imply.
 */
export function shortsAmong(terminals: ReadonlyMap<Piece, Owner>): Short[] {
  const steps = new Map<Piece, Step>();
  for (const [piece, owner] of [...terminals].sort(([a], [b]) => pieceOrder(a, b))) {
    steps.set(piece, { piece, from: undefined, source: piece, owner, depth: 0, needed: true });
  }
  const borders: [Step, Step][] = [];
  for (const step of steps.values()) {
    for (const piece of joinedTo(step.piece).sort(pieceOrder)) {
      const met = steps.get(piece);
      if (!met) {
        steps.set(piece, { ...step, piece, from: step, depth: step.depth + 1, needed: false });
      } else if (met.owner !== step.owner) {
        if (pieceOrder(step.source, met.source) < 0) borders.push([step, met]);
      } else if (met.source !== step.source) {
        for (let back: Step | undefined = step; back && !back.needed; back = back.from) back.needed = true;
      }
    }
  }

  return shortsAcross(borders.sort(([a, b], [c, d]) => a.depth + b.depth - c.depth - d.depth));
}

/** The fewest borders that join all owners. A stray pin behind another is shorted to the net that both reach. */
function shortsAcross(borders: readonly (readonly [Step, Step])[]): Short[] {
  const leaders = new Map<Owner, Owner>();
  const leaderOf = (owner: Owner): Owner => {
    let leader = owner;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    return leader;
  };
  const shorts: Short[] = [];
  for (let joined = true; joined;) {
    joined = false;
    for (const border of borders) {
      const [near, far] = leaderOf(border[0].owner).isNet ? border : border.toReversed();
      const [net, other] = [leaderOf(near.owner), leaderOf(far.owner)];
      if (net === other || !net.isNet) continue;
      leaders.set(other, net);
      const nameOf = ({ owner }: Step, leader: Owner): string => (owner.isNet ? owner : leader).name;
      shorts.push(shortAlong([...wayBack(near).reverse(), ...wayBack(far)], [nameOf(near, net), nameOf(far, other)]));
      joined = true;
    }
  }
  return shorts;
}
