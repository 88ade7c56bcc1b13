import { attribute, withAttribute } from '../../board/attributes.ts';
import type { Footprint } from '../../board/objects.ts';
import type { Part } from '../../formats/netlister/circuit.ts';
import { fromTo, type ImportChange } from './changes.ts';

/** Gives a footprint a part's value, attributes and pin names. What is right already stays the same object. */
export function annotate(footprint: Footprint, part: Part): { footprint: Footprint; changes: ImportChange[] } {
  const { refdes, value } = part;
  const changes: ImportChange[] = [];
  let { element } = footprint;
  // gsch2pcb writes a value's spaces as underscores.
  if (value !== undefined && value !== element.value && value.replaceAll(' ', '_') !== element.value) {
    changes.push({ kind: 'value', subject: refdes, detail: fromTo(element.value, value) });
    element = { ...element, value };
  }
  for (const { name, value: wanted } of part.attributes) {
    const old = attribute(element.attributes, name);
    if (old === wanted) continue;
    changes.push({ kind: 'attribute', subject: refdes, detail: `${name}: ${fromTo(old, wanted)}` });
    element = { ...element, attributes: withAttribute(element.attributes, name, wanted) };
  }
  const members = footprint.members.map((member) => {
    if (!('number' in member)) return member;
    const name = part.pinNames.get(member.number);
    // A pin without a name goes by its number already.
    if (name === undefined || name === (member.name || member.number)) return member;
    changes.push({ kind: 'pin-name', subject: `${refdes}-${member.number}`, detail: fromTo(member.name, name) });
    return { ...member, name };
  });
  return { footprint: { ...footprint, element, members }, changes };
}
