// gEDA renamed its attributes in 2002. These give the old ones their present names, unless those are there too.
import type { Attribute, Attributes } from '../board/attributes.ts';

type Respell = (old: Attribute) => Attribute[];

const renamed =
  (from: string, name: string): Respell =>
  (old) =>
    old.name === from ? [{ name, value: old.value }] : [];

/** `pin3=14` is the third pin, whose number is 14. */
function numberedPin({ name, value }: Attribute): Attribute[] {
  const sequence = /^pin(\d+)$/.exec(name)?.[1];
  if (sequence === undefined) return [];
  return [
    { name: 'pinseq', value: sequence },
    { name: 'pinnumber', value },
  ];
}

/** `slot2=4,5,6` gives the pins of the second slot. */
function numberedSlot({ name, value }: Attribute): Attribute[] {
  const slot = /^slot(\d+)$/.exec(name)?.[1];
  return slot === undefined ? [] : [{ name: 'slotdef', value: `${slot}:${value}` }];
}

function respelling(...rules: Respell[]): (attributes: Attributes) => Attributes {
  return (attributes) => {
    const implied = attributes.flatMap((old) => rules.flatMap((rule) => rule(old)));
    const present = new Set(attributes.map(({ name }) => name));
    return [...attributes, ...implied.filter(({ name }) => !present.has(name))];
  };
}

export const respellComponent = respelling(renamed('uref', 'refdes'), numberedSlot);
export const respellPin = respelling(numberedPin, renamed('label', 'pinlabel'), renamed('type', 'pintype'));
export const respellWire = respelling(renamed('label', 'netname'));
