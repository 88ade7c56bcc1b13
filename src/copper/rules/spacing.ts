import type { DesignRules } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { distance } from '../../geometry/point.ts';
import type { Connectivity, Rewiring } from '../connectivity.ts';
import { placeOf } from '../places.ts';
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

/** The faulty contacts between two conductors, or the weak joints between two parts of one. They are judged together. */
export interface Border {
  readonly sides: readonly [Group<Piece>, Group<Piece>];
  readonly contacts: Set<Contact>;
}

/**
 * The `clearance` and `overlap` rules. A narrow gap matters only between two conductors, and a weak joint only if
 * no firm way leads around it. pcb passes over copper that reaches no pin, pad or via, which is often a drawing,
 * so a gap there is only a warning.
 */
export class Spacing {
  private readonly rules: DesignRules;
  private readonly connectivity: Connectivity;
  private readonly isEtched: (piece: Piece) => boolean;
  /** What would stay joined if the copper shrank. Only the parts that have had a weak joint are taken in. */
  private readonly shrunk = new Partition<Piece>(firmlyJoinedTo, (piece) => !isFullPour(piece), {
    get: (piece) => piece.firmPart,
    set: (piece, part) => (piece.firmPart = part),
    delete: (piece) => (piece.firmPart = undefined),
  });
  private readonly borders = new Map<Group<Piece>, Map<Group<Piece>, Border>>();
  private readonly borderOf = new Map<Contact, Border>();
  private changed = new Set<Border>();

  constructor(rules: DesignRules, connectivity: Connectivity, isEtched: (piece: Piece) => boolean) {
    this.isEtched = isEtched;
    this.rules = rules;
    this.connectivity = connectivity;
  }

  /** Returns the borders whose faults may have changed. */
  update(rewiring: Rewiring): Set<Border> {
    this.changed = new Set();
    for (const contact of rewiring.lostContacts) this.acquit(contact);
    const moved = [...this.shrink(rewiring), ...rewiring.moved].flatMap((piece) => piece.contacts ?? []);
    for (const contact of moved) this.acquit(contact);
    for (const contact of [...rewiring.newContacts, ...moved]) if (contact.kind !== 'firm') this.judge(contact);
    // Whether a side is a scrap depends on all its borders.
    for (const side of [...this.changed].flatMap(({ sides }) => sides)) {
      if (!side.anchors.size) this.borders.get(side)?.forEach((border) => this.changed.add(border));
    }
    return this.changed;
  }

  faultsOf({ sides, contacts }: Border): Fault[] {
    const sorted = [...contacts].sort((a, b) => a.measured - b.measured || contactOrder(a, b));
    if (sorted[0]?.kind !== 'weak') return this.narrowest(sorted);
    // A polygon that keeps all its islands leaves scraps beside tracks. Nothing is lost if one comes off.
    const isScrap = (side: Group<Piece>): boolean => !side.anchors.size && this.borders.get(side)?.size === 1;
    // Of several weak joints side by side, the strongest is the one that the connection hangs on.
    return sides.some(isScrap) ? [] : [this.faultOf(sorted[sorted.length - 1])];
  }

  /** Returns the older pieces that are now in another part. */
  private shrink({ removed, loosened, newContacts }: Rewiring): Piece[] {
    const seeds: Piece[] = [];
    for (const { a, b, kind } of newContacts) {
      if (kind === 'weak' || (kind === 'firm' && (a.firmPart || b.firmPart))) seeds.push(a, b);
    }
    return this.shrunk.update({ removed, added: seeds, loosened }).moved;
  }

  private judge(contact: Contact): void {
    const { a, b, kind } = contact;
    const [ofA, ofB] = [this.connectivity.conductorOf(a), this.connectivity.conductorOf(b)];
    if (this.floats(contact) && !(kind === 'gap' && this.isEtched(a) && this.isEtched(b))) return;
    const sides = kind === 'gap' ? ([ofA, ofB] as const) : ([this.shrunk.groupOf(a), this.shrunk.groupOf(b)] as const);
    if (sides[0] === sides[1] || (kind === 'gap' && isOwnClearance(this.rules, contact))) return;

    const border = this.borders.get(sides[0])?.get(sides[1]) ?? { sides, contacts: new Set() };
    for (const [side, other] of [sides, sides.toReversed()]) {
      this.borders.set(side, (this.borders.get(side) ?? new Map<Group<Piece>, Border>()).set(other, border));
    }
    border.contacts.add(contact);
    this.borderOf.set(contact, border);
    this.changed.add(border);
  }

  private floats({ a, b }: Contact): boolean {
    return !this.connectivity.conductorOf(a).anchors.size && !this.connectivity.conductorOf(b).anchors.size;
  }

  private acquit(contact: Contact): void {
    const border = this.borderOf.get(contact);
    if (!border) return;
    this.borderOf.delete(contact);
    this.changed.add(border);
    border.contacts.delete(contact);
    if (border.contacts.size) return;
    for (const [side, other] of [border.sides, border.sides.toReversed()]) {
      this.borders.get(side)?.delete(other);
      if (!this.borders.get(side)?.size) this.borders.delete(side);
    }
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
    const found = { at: placeOf(contact), objects: [contact.a.object, contact.b.object], measured: contact.measured };
    if (contact.kind !== 'gap')
      return { ...found, rule: 'overlap', required: this.rules.overlap, says: weaknessOf(contact) };
    // A track that is meant to join a pour and is held off it is an error, whatever else it reaches.
    const rule = this.floats(contact) && contact.a.kind === contact.b.kind ? 'floating-clearance' : 'clearance';
    return { ...found, rule, required: this.rules.clearance, says: 'is too close to' };
  }
}
