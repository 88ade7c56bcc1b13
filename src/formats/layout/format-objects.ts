import type { Attribute } from '../../board/attributes.ts';
import type { Flags } from '../../board/flags.ts';
import type { Curve, Footprint, LayerObject, Member, Rat, Thermals, Unplaced, Via } from '../../board/objects.ts';
import { type Point, subtract } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/shape.ts';
import type { LengthSpelling } from '../length-spelling.ts';
import { formatFlags } from './flag-field.ts';

// Objects in the current syntax, laid out as pcb lays them out.

const CORNERS_PER_LINE = 5;

/** pcb refuses an element with nothing in it, and drops a line that has no width. */
const NO_MEMBERS = 'ElementLine [0 0 0 0 0]';

/** The format has no way to spell a line end or a zero. */
export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[\r\n\0]/g, ' ')}"`;
}

/** With pcb's six decimals, or more where those would round. pcb keeps the sign of a mirrored angle of zero. */
export function decimal(value: number): string {
  if (Object.is(value, -0)) return '-0.000000';
  const short = value.toFixed(6);
  return Math.abs(Number(short) - value) < 1e-10 ? short : value.toFixed(10);
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `\t${line}`);

export const blockLines = (head: string, body: readonly string[]): string[] => [head, '(', ...indented(body), ')'];

export const attributeLine = ({ name, value }: Attribute): string => `Attribute(${quoted(name)} ${quoted(value)})`;

const entry = (keyword: string, ...fields: (string | number)[]): string => `${keyword}[${fields.join(' ')}]`;
const flagField = (flags: Flags, thermals?: Thermals): string => quoted(formatFlags(flags, thermals));
const angles = ({ start, sweep }: Curve): string => `${decimal(start)} ${decimal(sweep)}`;

export const pointFields = ({ x, y }: Point, spell: LengthSpelling): string => `${spell(x)} ${spell(y)}`;

/** Any object but an element and its parts. */
export function objectLines(object: Via | Rat | LayerObject, spell: LengthSpelling): string[] {
  const point = (at: Point): string => pointFields(at, spell);
  const flags = flagField(object.flags, object.kind === 'via' ? object.thermals : undefined);
  switch (object.kind) {
    case 'via': {
      const sizes = [object.thickness, object.clearance, object.mask, object.drill].map(spell);
      return [entry('Via', point(object.at), ...sizes, ...(object.span ?? []), quoted(object.name), flags)];
    }
    case 'rat':
      return [entry('Rat', point(object.a), object.groupA, point(object.b), object.groupB, flags)];
    case 'line':
      return [entry('Line', point(object.a), point(object.b), spell(object.thickness), spell(object.clearance), flags)];
    case 'arc': {
      const sizes = [object.radiusX, object.radiusY, object.thickness, object.clearance].map(spell);
      return [entry('Arc', point(object.centre), ...sizes, angles(object), flags)];
    }
    case 'text':
      return [entry('Text', point(object.at), object.direction, Math.round(object.scale), quoted(object.text), flags)];
    case 'polygon': {
      const holes = object.holes.flatMap((hole) => ['Hole (', ...indented(ringLines(hole, spell)), ')']);
      return blockLines(`Polygon(${flags})`, [...ringLines(object.outline, spell), ...holes]);
    }
  }
}

function ringLines(ring: Ring, spell: LengthSpelling): string[] {
  const corners = ring.map((corner) => `[${pointFields(corner, spell)}] `);
  const lines = [];
  for (let at = 0; at < corners.length; at += CORNERS_PER_LINE) {
    lines.push(corners.slice(at, at + CORNERS_PER_LINE).join(''));
  }
  return lines;
}

export function elementLines(footprint: Footprint, spell: LengthSpelling): string[] {
  const { element, members } = footprint;
  const body = [
    ...element.attributes.map(attributeLine),
    ...members.map((member) => memberLine(member, element.at, spell)),
  ];
  return blockLines(elementHead(footprint, spell), body.length > 0 ? body : [NO_MEMBERS]);
}

export function elementHead({ element, label }: Omit<Footprint, 'members'>, spell: LengthSpelling): string {
  return entry(
    'Element',
    flagField(element.flags),
    ...[element.description, element.name, element.value].map(quoted),
    pointFields(element.at, spell),
    pointFields(subtract(label.at, element.at), spell),
    label.direction,
    Math.round(label.scale),
    flagField(label.flags),
  );
}

export function memberLine(member: Unplaced<Member>, mark: Point, spell: LengthSpelling): string {
  const point = (at: Point): string => pointFields(subtract(at, mark), spell);
  switch (member.kind) {
    case 'pin': {
      const sizes = [member.thickness, member.clearance, member.mask, member.drill].map(spell);
      const names = [member.name, member.number].map(quoted);
      return entry('Pin', point(member.at), ...sizes, ...names, flagField(member.flags, member.thermals));
    }
    case 'pad': {
      const sizes = [member.thickness, member.clearance, member.mask].map(spell);
      const names = [member.name, member.number].map(quoted);
      return entry('Pad', point(member.a), point(member.b), ...sizes, ...names, flagField(member.flags));
    }
    case 'element-line':
      return entry('ElementLine ', point(member.a), point(member.b), spell(member.thickness));
    case 'element-arc': {
      const radii = [member.radiusX, member.radiusY].map(spell);
      return entry('ElementArc ', point(member.centre), ...radii, angles(member), spell(member.thickness));
    }
  }
}
