import type { Attribute } from '../../board/attributes.ts';
import { type Flags, NO_FLAGS } from '../../board/flags.ts';
import type { Direction, Element, ElementArc, ElementLine, Id, Label, Pad, Pin } from '../../board/objects.ts';
import { ORIGIN, type Point } from '../../geometry/point.ts';
import type { Entry } from './entry.ts';
import { readFlagField, readFlags } from './flag-field.ts';
import { OLD_CLEARANCE, oldDrill, oldMask } from './old-defaults.ts';
import { addRead, readAttribute, readBlock, type Reading } from './reading.ts';
import { type Span, spanOf } from './source.ts';

const ON_SOLDER: Flags = ['onsolder'];
const PIN_FORMS = [5, 6, 7, 9];
const PAD_FORMS = [7, 8, 10];

/** What a member needs to know of its element. */
interface Owner {
  readonly element: Id;
  readonly origin: Point;
  readonly silkFlags: Flags;
  /** The oldest pins and pads have no number, and are counted instead. */
  unnumbered: number;
}

/** Adds an element, then its label, then its members. */
export function readElement(reading: Reading): void {
  const { scanner, objects, map } = reading;
  const id = objects.length;
  const absolute = scanner.entry.count !== 11;
  const [head, label] = readHead(scanner.entry, id);
  addRead(reading, head);
  addRead(reading, label);

  const silkFlags = head.flags.includes('onsolder') ? ON_SOLDER : NO_FLAGS;
  const owner: Owner = { element: id, origin: head.at, silkFlags, unnumbered: 0 };
  const attributes: Attribute[] = [];
  const marks: Span[] = [];
  let at = head.at;
  const block = readBlock(scanner, (entry, contents) => {
    if (entry.keyword === 'Attribute') attributes.push(readAttribute(entry, contents));
    else if (entry.keyword === 'Mark' && absolute) {
      entry.expectCount([2]);
      at = entry.point(0);
      marks.push(spanOf(entry));
    } else {
      const member = readMember(entry, objects.length, owner);
      // pcb drops silk lines that have no width.
      if (member.kind !== 'element-line' || member.thickness !== 0) addRead(reading, member);
    }
  });

  const members: Id[] = [];
  for (let member = label.id + 1; member < objects.length; member++) members.push(member);
  objects[id] = { ...head, at, attributes, members };
  map.elements.set(id, { ...block, absolute, marks });
}

/** Each syntax added fields: flags and the label's scale, then the value, then the mark. */
function readHead(entry: Entry, id: Id): [Element, Label] {
  entry.expectCount([5, 7, 8, 9, 11]);
  const { count } = entry;
  const firstString = count >= 8 ? 1 : 0;
  const labelField = count === 5 ? 2 : count - 5;
  const at = count === 11 ? entry.point(4) : ORIGIN;
  const element: Element = {
    kind: 'element',
    id,
    flags: count >= 8 ? readFlags(entry, 0, 'element') : NO_FLAGS,
    at,
    description: entry.string(firstString),
    name: entry.string(firstString + 1),
    value: count >= 9 ? entry.string(3) : '',
    attributes: [],
    label: id + 1,
    members: [],
  };
  const label: Label = {
    kind: 'label',
    id: id + 1,
    flags: count > 5 ? readFlags(entry, count - 1, 'label') : NO_FLAGS,
    element: id,
    at: entry.pointFrom(at, labelField),
    direction: (entry.integer(labelField + 2) & 3) as Direction,
    scale: count > 5 ? entry.integer(labelField + 3) : 100,
  };
  return [element, label];
}

function readMember(entry: Entry, id: Id, owner: Owner): Pin | Pad | ElementLine | ElementArc {
  switch (entry.keyword) {
    case 'Pad':
      return readPad(entry, id, owner);
    case 'Pin':
      return readPin(entry, id, owner);
    case 'ElementLine':
      return readElementLine(entry, id, owner);
    case 'ElementArc':
      return readElementArc(entry, id, owner);
    default:
      return entry.misplaced('this Element');
  }
}

function readPin(entry: Entry, id: Id, owner: Owner): Pin {
  entry.expectCount(PIN_FORMS);
  const { count } = entry;
  const numbered = count >= 7;
  const thickness = entry.length(2);
  const { flags, thermals } = readFlagField(entry, count - 1, 'pin');
  return {
    kind: 'pin',
    id,
    flags,
    element: owner.element,
    at: entry.pointFrom(owner.origin, 0),
    thickness,
    clearance: count === 9 ? entry.length(3) : OLD_CLEARANCE,
    mask: count === 9 ? entry.length(4) : oldMask(thickness),
    drill: count === 5 ? oldDrill(thickness) : entry.length(count === 9 ? 5 : 3),
    name: entry.string(numbered ? count - 3 : count - 2),
    number: numbered ? entry.string(count - 2) : String(++owner.unnumbered),
    thermals,
  };
}

function readPad(entry: Entry, id: Id, owner: Owner): Pad {
  entry.expectCount(PAD_FORMS);
  const { count } = entry;
  const numbered = count >= 8;
  const thickness = entry.length(4);
  return {
    kind: 'pad',
    id,
    flags: readFlags(entry, count - 1, 'pad'),
    element: owner.element,
    a: entry.pointFrom(owner.origin, 0),
    b: entry.pointFrom(owner.origin, 2),
    thickness,
    clearance: count === 10 ? entry.length(5) : OLD_CLEARANCE,
    mask: count === 10 ? entry.length(6) : oldMask(thickness),
    name: entry.string(numbered ? count - 3 : count - 2),
    number: numbered ? entry.string(count - 2) : String(++owner.unnumbered),
  };
}

function readElementLine(entry: Entry, id: Id, { element, origin, silkFlags }: Owner): ElementLine {
  entry.expectCount([5]);
  const a = entry.pointFrom(origin, 0);
  const b = entry.pointFrom(origin, 2);
  return { kind: 'element-line', id, flags: silkFlags, element, a, b, thickness: entry.length(4) };
}

/** As in pcb, it runs counter-clockwise, and a sweep of nothing is a whole circle. */
function readElementArc(entry: Entry, id: Id, { element, origin, silkFlags }: Owner): ElementArc {
  entry.expectCount([7]);
  const sweep = entry.number(5);
  return {
    kind: 'element-arc',
    id,
    flags: silkFlags,
    element,
    centre: entry.pointFrom(origin, 0),
    radiusX: entry.length(2),
    radiusY: entry.length(3),
    start: withinTurn(sweep < 0 ? entry.number(4) + sweep : entry.number(4)),
    sweep: withinTurn(Math.abs(sweep)) || 360,
    thickness: entry.length(6),
  };
}

export function withinTurn(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}
