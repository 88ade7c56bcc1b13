import type { DesignRules } from '../board/board.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { type Box, growBox } from '../geometry/box.ts';
import type { Length } from '../geometry/length.ts';
import { contactBetween, contactReach, firmContact } from './contacts.ts';
import { mostContacts, tooCrowded } from './crowding.ts';
import type { Items } from './items.ts';
import { type GraphEdit, type Group, Partition } from './partition.ts';
import {
  across,
  type Contact,
  type Face,
  type Item,
  marginOf,
  type Piece,
  shareSheet,
  type Turnover,
} from './pieces.ts';
import { sewnTo } from './pours/seams.ts';

/** All the copper that is joined. Its anchors are its pins, pads and vias. */
export type Conductor = Group<Piece>;

/** What one update did to the graph of pieces. */
export interface Rewiring extends GraphEdit<Piece> {
  /** The older pieces that are now in another conductor. */
  readonly moved: readonly Piece[];
  /** The conductors that gained or lost pieces. */
  readonly changed: readonly Conductor[];
  readonly lostContacts: readonly Contact[];
}

export function joinedTo(piece: Piece): Piece[] {
  const pieces = [];
  for (const contact of piece.contacts ?? []) if (contact.kind !== 'gap') pieces.push(across(contact, piece));
  return pieces;
}

const isLand = ({ object: { kind } }: Piece): boolean => kind === 'pin' || kind === 'pad' || kind === 'via';

function overlapBy(a: Box, b: Box, least: Length): boolean {
  return a.maxX - b.minX >= least && b.maxX - a.minX >= least && a.maxY - b.minY >= least && b.maxY - a.minY >= least;
}

/** Which pieces touch or nearly touch, and the conductors that they form. */
export class Connectivity {
  private readonly rules: DesignRules;
  private readonly items: Items;
  private readonly faces = new BoxIndex<Face>();
  private readonly conductors = new Partition<Piece>(joinedTo, isLand, {
    get: (piece) => piece.conductor,
    set: (piece, conductor) => (piece.conductor = conductor),
    delete: (piece) => (piece.conductor = undefined),
  });

  private pieceCount = 0;
  private contactCount = 0;

  constructor(rules: DesignRules, items: Items, faces: Face[]) {
    this.rules = rules;
    this.items = items;
    this.update({ removed: [], added: items.all() }, { removed: [], added: faces });
  }

  conductorOf(piece: Piece): Conductor {
    return this.conductors.groupOf(piece);
  }

  pieces(): Piece[] {
    return [...this.items.all().filter((item) => item.conducts), ...this.faces.all()];
  }

  /** The conducting faces whose boxes meet a box. */
  facesNear(box: Box): Face[] {
    return this.faces.search(box);
  }

  update(items: Turnover<Item>, faces: Turnover<Face>): Rewiring {
    const removed = [...items.removed.filter((item) => item.conducts), ...faces.removed];
    const addedItems = items.added.filter((item) => item.conducts);
    const loosened = new Set<Piece>();
    const lostContacts = removed.flatMap((piece) => this.unlink(piece, loosened));
    for (const face of faces.removed) this.faces.remove(face);

    for (const item of addedItems) this.link(item);
    for (const face of faces.added) this.faces.add(face);
    for (const face of faces.added) this.link(face);

    const edit = { removed, added: [...addedItems, ...faces.added], loosened };
    return { ...edit, ...this.conductors.update(edit), lostContacts };
  }

  private unlink(piece: Piece, loosened: Set<Piece>): Contact[] {
    const contacts = piece.contacts ?? [];
    piece.contacts = undefined;
    this.pieceCount--;
    this.contactCount -= contacts.length;
    for (const contact of contacts) {
      const other = across(contact, piece);
      other.contacts?.splice(other.contacts.indexOf(contact), 1);
      loosened.add(other);
    }
    return contacts;
  }

  /** Meets only the pieces that were linked before it, so each pair is measured once. */
  private link(piece: Piece): void {
    const contacts: Contact[] = [];
    const within = growBox(piece.box, contactReach(this.rules));
    const nearCopper = growBox(within, -marginOf(piece));
    const meet = (other: Piece): void => {
      if (!other.contacts || other.object === piece.object || !shareSheet(piece.sheets, other.sheets)) return;
      if (piece.kind === 'item' && other.kind === 'item' && !overlapBy(nearCopper, other.box, other.margin)) return;
      const contact = contactBetween(piece, other, this.rules);
      if (contact) contacts.push(contact);
    };
    for (const item of this.items.search(nearCopper)) meet(item);
    for (const face of this.faces.search(within)) meet(face);
    if (piece.kind === 'face') {
      for (const other of sewnTo(piece)) if (other.contacts) contacts.push(firmContact(piece, other));
    }
    for (const contact of contacts) across(contact, piece).contacts?.push(contact);
    piece.contacts = contacts;
    this.contactCount += contacts.length;
    if (this.contactCount > mostContacts(++this.pieceCount)) throw tooCrowded(piece.box);
  }
}
