import { attribute } from '../board/attributes.ts';
import { type Circuit, known, type Part } from '../formats/netlister/circuit.ts';
import { withoutEscapes } from '../formats/netlister/read-actions.ts';
import type { Design, DesignPart } from './design.ts';

/** The attributes that pcb's own import carries onto a board. */
const CARRIED = ['device', 'manufacturer', 'manufacturer_part_number', 'vendor', 'vendor_part_number'];

/** A board's strings are one line each. */
const oneLine = (text: string): string => text.replaceAll('\n', ' ');

function partOf({ refdes, attributes, pins }: DesignPart): Part {
  const value = (name: string): string | undefined => known(oneLine(attribute(attributes, name) ?? ''));
  const drawn = pins.filter((pin) => pin.drawn);
  return {
    refdes: oneLine(refdes),
    footprint: value('footprint'),
    value: value('value'),
    attributes: CARRIED.map((name) => ({ name, value: value(name) ?? '' })).filter((entry) => entry.value),
    pinNames: new Map(drawn.map(({ number, label = number }) => [number, oneLine(withoutEscapes(label))])),
  };
}

/** What a design asks of its board. */
export function circuitOf({ parts, nets }: Design): Circuit {
  return {
    parts: parts.map(partOf),
    listsAllParts: true,
    nets: nets.map(({ name, pins }) => ({
      name: oneLine(name),
      style: '',
      pins: pins.map(({ refdes, number }) => oneLine(`${refdes}-${number}`)),
    })),
  };
}
