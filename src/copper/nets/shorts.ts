import { DisjointSets } from '../../geometry/disjoint-sets.ts';
import { joinedTo } from '../connectivity.ts';
import type { Short } from '../findings.ts';
import { type Piece, pieceOrder } from '../pieces.ts';
import { shortAlong, type Suspect } from './culprit.ts';

/** A net, or a pin that is in none. Owners are told apart by identity. */
export interface Owner {
  readonly name: string;
  readonly isNet: boolean;
}

/** A piece, as reached from the terminal that is the fewest steps away. */
interface Step extends Suspect {
  readonly from: Step | undefined;
  readonly source: Piece;
  readonly owner: Owner;
  readonly depth: number;
}

type Source = readonly [terminal: Piece, owner: Owner];

function wayBack(last: Step): Step[] {
  const way = [];
  for (let step: Step | undefined = last; step; step = step.from) way.push(step);
  return way;
}

/** The pieces within some steps of those that are given. */
function surroundingsOf(starts: readonly Piece[], depth: number): Set<Piece> {
  const reached = new Set(starts);
  let front = starts;
  for (let step = 0; step < depth && front.length; step++) {
    front = front.flatMap(joinedTo).filter((piece) => !reached.has(piece) && reached.add(piece));
  }
  return reached;
}

/** Far enough, as a rule, to reach several terminals of the other net, and so to tell what that one needs. */
const FIRST_DEPTH = 8;

/**
 * The shorts among the terminals of one conductor. Each owner is named in at least one, and none repeats what others
 * imply. The search starts around all but the largest net, so that a short to a plane does not cost the plane.
 */
export function shortsAmong(terminals: ReadonlyMap<Owner, readonly Piece[]>): Short[] {
  const bySize = [...terminals].sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || (a.name < b.name ? -1 : 1));
  const starts = bySize.slice(1).flatMap(([, pieces]) => pieces);
  for (let depth = FIRST_DEPTH; ; depth *= 2) {
    const region = surroundingsOf(starts, depth);
    const sources = bySize.flatMap(([owner, pieces]) =>
      pieces.filter((piece) => region.has(piece)).map((piece): Source => [piece, owner]),
    );
    const shorts = shortsAcross(bordersWithin(region, sources));
    if (shorts.length === terminals.size - 1 || depth > region.size) return shorts;
  }
}

/** Spreads from all terminals at once. Where the reaches of two owners meet lies the shortest way between them. */
function bordersWithin(region: ReadonlySet<Piece>, sources: readonly Source[]): [Step, Step][] {
  const steps = new Map<Piece, Step>();
  for (const [piece, owner] of sources.toSorted(([a], [b]) => pieceOrder(a, b))) {
    steps.set(piece, { piece, from: undefined, source: piece, owner, depth: 0, needed: true });
  }
  const borders: [Step, Step][] = [];
  for (const step of steps.values()) {
    for (const piece of joinedTo(step.piece)
      .filter((next) => region.has(next))
      .sort(pieceOrder)) {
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

  return borders.sort(([a, b], [c, d]) => a.depth + b.depth - c.depth - d.depth);
}

/** The fewest borders that join all owners. A stray pin behind another is shorted to the net that both reach. */
function shortsAcross(borders: readonly (readonly [Step, Step])[]): Short[] {
  const sets = new DisjointSets<Owner>();
  const shorts: Short[] = [];
  for (let joined = true; joined;) {
    joined = false;
    for (const border of borders) {
      const [near, far] = sets.leaderOf(border[0].owner).isNet ? border : border.toReversed();
      const [net, other] = [sets.leaderOf(near.owner), sets.leaderOf(far.owner)];
      if (net === other || !net.isNet) continue;
      sets.join(net, other);
      const nameOf = ({ owner }: Step, leader: Owner): string => (owner.isNet ? owner : leader).name;
      shorts.push(shortAlong([...wayBack(near).reverse(), ...wayBack(far)], [nameOf(near, net), nameOf(far, other)]));
      joined = true;
    }
  }
  return shorts;
}
