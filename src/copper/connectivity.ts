import type { DesignRules } from '../board/board.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { type Box, growBox } from '../geometry/box.ts';
import { forMeetingPairs } from '../geometry/meeting-pairs.ts';
import { contactBetween, contactReach, firmContact } from './contacts.ts';
import { mostContacts, tooCrowded } from './crowding.ts';
import type { Items } from './items.ts';
import { type GraphEdit, type Group, Partition } from './partition.ts';
import {
  across,
  type Contact,
  type Face,
  isLand,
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
  readonly newContacts: readonly Contact[];
}

export function joinedTo(piece: Piece): Piece[] {
  const pieces = [];
  for (const contact of piece.contacts ?? []) if (contact.kind !== 'gap') pieces.push(across(contact, piece));
  return pieces;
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
    const conducting = items.all().filter((item) => item.conducts);
    this.linkAll(conducting);
    this.linkFaces(faces);
    this.conductors.update({ removed: [], added: [...conducting, ...faces], loosened: [] });
  }

  conductorOf(piece: Piece): Conductor {
    return piece.conductor as Conductor;
  }

  /** All that there is, as an update from nothing. */
  asRewiring(): Rewiring {
    const added = [...this.items.all().filter((item) => item.conducts), ...this.faces.all()];
    const newContacts = [];
    for (const piece of added)
      for (const contact of piece.contacts ?? []) if (contact.a === piece) newContacts.push(contact);
    return { removed: [], added, loosened: [], moved: [], changed: [], lostContacts: [], newContacts };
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
    this.linkFaces(faces.added);

    const edit = { removed, added: [...addedItems, ...faces.added], loosened };
    return {
      ...edit,
      ...this.conductors.update(edit),
      lostContacts,
      newContacts: [...new Set(edit.added.flatMap(({ contacts }) => contacts ?? []))],
    };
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

  /** A new board's items, all at once. */
  private linkAll(items: readonly Item[]): void {
    const boxes = new Float64Array(4 * items.length);
    const masks = new Int32Array(items.length);
    items.forEach((item, at) => {
      const { minX, minY, maxX, maxY } = growBox(item.box, contactReach(this.rules) / 2 - item.margin);
      boxes.set([minX, minY, maxX, maxY], 4 * at);
      for (const sheet of item.sheets) masks[at] |= 1 << sheet;
      item.contacts = [];
    });
    this.pieceCount = items.length;
    forMeetingPairs(boxes, masks, (first, second) => this.meet(items[first], items[second]));
  }

  private linkFaces(faces: readonly Face[]): void {
    for (const face of faces) this.faces.add(face);
    for (const face of faces) {
      this.link(face);
      for (const other of sewnTo(face)) if (other.contacts) this.connect(firmContact(face, other));
    }
  }

  /** Meets only the pieces that were linked before it, so each pair is measured once. */
  private link(piece: Piece): void {
    piece.contacts = [];
    this.pieceCount++;
    const within = growBox(piece.box, contactReach(this.rules));
    for (const item of this.items.search(growBox(within, -marginOf(piece)))) this.meet(piece, item);
    for (const face of this.faces.search(within)) this.meet(piece, face);
  }

  private meet(piece: Piece, other: Piece): void {
    if (!other.contacts || other.object === piece.object || !shareSheet(piece.sheets, other.sheets)) return;
    const contact = contactBetween(piece, other, this.rules);
    if (contact) this.connect(contact);
  }

  private connect(contact: Contact): void {
    contact.a.contacts?.push(contact);
    contact.b.contacts?.push(contact);
    if (++this.contactCount > mostContacts(this.pieceCount)) throw tooCrowded(contact.a.box);
  }
}
