import type { Board, DesignRules } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import { reachesLayer } from '../../board/layers.ts';
import { isDrilled, type Polygon } from '../../board/objects.ts';

import { placeOf } from '../places.ts';
import { across, type Contact, type Item, type ItemObject, pieceOrder } from '../pieces.ts';

import { twistedParts } from '../pours/clearances.ts';
import type { Fault } from './violation.ts';

/** As in pcb, a via or track may join a pour outright, but a pin or pad with no clearance is a fault. */
function isMeantToJoin(object: ItemObject): boolean {
  if (object.kind === 'via') return object.clearance === 0;
  return object.kind !== 'pin' && object.kind !== 'pad' && !hasFlag(object, 'clearline');
}

/** Whether an object's own clearance is to blame if a pour comes too near. */
export function clearsTooLittle(rules: DesignRules, object: ItemObject): boolean {
  return object.kind !== 'text' && object.clearance < 2 * rules.clearance && !isMeantToJoin(object);
}

/** The `polygon-clearance` rule: once for each pour that an object's own clearance lets come too near. */
export function pourClearanceFaults({ rules }: Board, item: Item): Fault[] {
  const { object } = item;
  if (object.kind === 'text' || !clearsTooLittle(rules, object)) return [];
  const gapOf = (contact: Contact): number => (contact.kind === 'gap' ? contact.measured : 0);
  const widestFirst = (item.contacts ?? []).toSorted(
    (a, b) => gapOf(b) - gapOf(a) || pieceOrder(across(b, item), across(a, item)),
  );
  const nearest = new Map<Polygon, Contact>();
  for (const contact of widestFirst) {
    const other = across(contact, item);
    if (other.kind === 'face' && hasFlag(other.object, 'clearpoly')) nearest.set(other.object, contact);
  }
  const own = object.clearance / 2;
  return [...nearest].map(([pour, contact]) => ({
    rule: 'polygon-clearance',
    at: placeOf(contact),
    objects: [object, pour],
    measured: Math.max(gapOf(contact), own),
    required: rules.clearance,
    says: own ? 'has too little clearance in' : 'has no clearance in',
  }));
}

export function unusedThermalFaults(board: Board, item: Item): Fault[] {
  const { object } = item;
  if (!isDrilled(object) || !item.contacts) return [];
  const { contacts } = item;
  const joinsPourOn = (layer: number): boolean =>
    contacts.some((contact) => {
      const other = across(contact, item);
      return contact.kind !== 'gap' && other.kind === 'face' && other.object.layer === layer;
    });
  const unused = Object.keys(object.thermals)
    .map(Number)
    .filter((layer) => board.layers[layer] && reachesLayer(object, layer) && !joinsPourOn(layer));
  if (!unused.length) return [];
  const says = `has a thermal that reaches no pour on ${unused.map((layer) => board.layers[layer].name).join(' or ')}`;
  return [{ rule: 'unused-thermal', at: object.at, objects: [object], says }];
}

export function crossedOutlineFaults(board: Board, object: Polygon): Fault[] {
  const [lobe] = twistedParts(board, object);
  return lobe ? [{ rule: 'crossed-outline', at: lobe.outline[0], objects: [object], says: 'crosses itself' }] : [];
}
