import type { DesignRules } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { distance } from '../../geometry/point.ts';
import type { Connectivity, Rewiring } from '../connectivity.ts';
import { placeOf } from '../contacts.ts';
import { type Group, Partition } from '../partition.ts';
import { across, type Contact, type Piece, pieceOrder } from '../pieces.ts';
import { clearsTooLittle } from './in-pours.ts';
import type { Fault } from './violation.ts';

function firmlyJoinedTo(piece: Piece): Piece[] {
  const pieces = [];
  for (const contact of piece.contacts ?? []) if (contact.kind === 'firm') pieces.push(across(contact, piece));
  return pieces;
}

/** The gap that an object's own clearance leaves to a pour comes under `polygon-clearance`. */
function isOwnClearance(rules: DesignRules, { a, b }: Contact): boolean {
  const [face, item] = a.kind === 'face' ? [a, b] : [b, a];
  if (face.kind !== 'face' || item.kind !== 'item') return false;
  return hasFlag(face.object, 'clearpoly') && clearsTooLittle(rules, item.object);
}

const isFullPour = ({ kind, object }: Piece): boolean => kind === 'face' && hasFlag(object, 'fullpoly');

/** A track can lie deep in a pour and still not survive shrinking, by being no wider than the rule. */
function weaknessOf({ a, b, measured }: Contact): string {
  const vanishes = [a, b].some(({ object }) => 'thickness' in object && object.thickness === measured + 1);
  return vanishes ? 'has a joint no wider than the overlap rule with' : 'barely overlaps';
}

const contactOrder = (a: Contact, b: Contact): number => pieceOrder(a.a, b.a) || pieceOrder(a.b, b.b);

/** Sorts contacts by the two groups that they lie between. */
function byGroups(contacts: readonly Contact[], groupOf: (piece: Piece) => Group<Piece>): Contact[][] {
  const numbers = new Map<Group<Piece>, number>();
  const numberOf = (piece: Piece): number => {
    const number = numbers.get(groupOf(piece)) ?? numbers.size;
    numbers.set(groupOf(piece), number);
    return number;
  };
  const lists = new Map<string, Contact[]>();
  for (const contact of contacts) {
    const key = `${[numberOf(contact.a), numberOf(contact.b)].sort()}`;
    if (!lists.get(key)?.push(contact)) lists.set(key, [contact]);
  }
  return [...lists.values()];
}

/**
 * The `clearance` and `overlap` rules. A narrow gap matters only between two conductors, and a weak joint only if
 * no firm way leads around it. As in pcb, copper that reaches no pin, pad or via is a drawing, and is left alone.
 */
export class Spacing {
  private readonly rules: DesignRules;
  private readonly connectivity: Connectivity;
  /** What would stay joined if the copper shrank. Only the parts that have had a weak joint are taken in. */
  private readonly shrunk = new Partition<Piece>(firmlyJoinedTo, (piece) => !isFullPour(piece));
  private readonly faulty = new Set<Contact>();
  private readonly faults = new WeakMap<Contact, Fault>();

  constructor(rules: DesignRules, connectivity: Connectivity) {
    this.rules = rules;
    this.connectivity = connectivity;
  }

  /** Returns whether the faults may have changed. */
  update(rewiring: Rewiring): boolean {
    let changed = false;
    for (const contact of rewiring.lostContacts) changed = this.faulty.delete(contact) || changed;
    for (const pieces of [rewiring.added, rewiring.moved, this.shrink(rewiring)]) {
      for (const piece of pieces) {
        for (const contact of piece.contacts ?? []) {
          if (contact.kind === 'firm') continue;
          changed = this.faulty.delete(contact) || changed;
          if (!this.isFaulty(contact)) continue;
          this.faulty.add(contact);
          changed = true;
        }
      }
    }
    return changed;
  }

  all(): Fault[] {
    const contacts = [...this.faulty].sort((a, b) => a.measured - b.measured || contactOrder(a, b));
    const gaps = contacts.filter(({ kind }) => kind === 'gap');
    const joints = contacts.filter(({ kind }) => kind === 'weak');
    // Of several weak joints side by side, the strongest is the one that the connection hangs on.
    const strongest = byGroups(joints, (piece) => this.shrunk.groupOf(piece)).map((list) => list[list.length - 1]);
    return [
      ...byGroups(gaps, (piece) => this.connectivity.conductorOf(piece)).flatMap((list) => this.narrowest(list)),
      ...this.withoutScraps(strongest).map((joint) => this.faultOf(joint)),
    ];
  }

  /** Returns the older pieces that are now in another part. */
  private shrink({ removed, added, loosened }: Rewiring): Piece[] {
    const seeds: Piece[] = [];
    for (const piece of added) {
      for (const contact of piece.contacts ?? []) {
        if (contact.kind === 'weak') seeds.push(contact.a, contact.b);
        else if (contact.kind === 'firm' && this.shrunk.has(across(contact, piece))) seeds.push(piece);
      }
    }
    return this.shrunk.update({ removed, added: seeds, loosened }).moved;
  }

  /** A polygon that keeps all its islands leaves scraps beside tracks. Nothing is lost if one comes off. */
  private withoutScraps(joints: readonly Contact[]): Contact[] {
    const sidesOf = ({ a, b }: Contact): Group<Piece>[] => [this.shrunk.groupOf(a), this.shrunk.groupOf(b)];
    const jointCounts = new Map<Group<Piece>, number>();
    for (const side of joints.flatMap(sidesOf)) jointCounts.set(side, (jointCounts.get(side) ?? 0) + 1);
    const isScrap = (side: Group<Piece>): boolean => !side.anchors.size && jointCounts.get(side) === 1;
    return joints.filter((joint) => !sidesOf(joint).some(isScrap));
  }

  private isFaulty(contact: Contact): boolean {
    const a = this.connectivity.conductorOf(contact.a);
    const b = this.connectivity.conductorOf(contact.b);
    if (!a.anchors.size && !b.anchors.size) return false;
    if (contact.kind === 'gap') return a !== b && !isOwnClearance(this.rules, contact);
    return this.shrunk.groupOf(contact.a) !== this.shrunk.groupOf(contact.b);
  }

  /** One place is named once, although a bend there is two tracks, or a pour there is two faces. */
  private narrowest(gaps: readonly Contact[]): Fault[] {
    const named: Fault[] = [];
    for (const gap of gaps) {
      const fault = this.faultOf(gap);
      const repeats = ({ objects, at }: Fault): boolean =>
        (objects[0] === fault.objects[0] && objects[1] === fault.objects[1]) ||
        distance(at, fault.at) < this.rules.clearance;
      if (!named.some(repeats)) named.push(fault);
    }
    return named;
  }

  private faultOf(contact: Contact): Fault {
    const { rules } = this;
    let fault = this.faults.get(contact);
    if (!fault) {
      const found = { at: placeOf(contact), objects: [contact.a.object, contact.b.object], measured: contact.measured };
      fault =
        contact.kind === 'gap'
          ? { ...found, rule: 'clearance', required: rules.clearance, says: 'is too close to' }
          : { ...found, rule: 'overlap', required: rules.overlap, says: weaknessOf(contact) };
      this.faults.set(contact, fault);
    }
    return fault;
  }
}
