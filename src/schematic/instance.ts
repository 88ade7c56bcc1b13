// A component together with its symbol: its attributes, and its pins where they lie on the sheet.
import { attribute, type Attributes } from '../board/attributes.ts';
import { add, ORIGIN, type Point, rotatePoint } from '../geometry/point.ts';
import { describeAt, type Place } from '../language/input-error.ts';
import type { Component, Sheet } from './sheet.ts';

export type Warn = (message: string) => void;

export interface InstancePin {
  readonly number: string | undefined;
  /** A pin that only `net=` speaks of is not drawn anywhere. */
  readonly at: Point | undefined;
  readonly attributes: Attributes;
  /** The net that `net=` puts it on. */
  readonly net: string | undefined;
}

export interface Instance {
  readonly component: Component;
  readonly symbol: Sheet;
  readonly place: Place;
  readonly pins: readonly InstancePin[];
}

type Attributed = Pick<Instance, 'component' | 'symbol'>;

const valuesIn = (attributes: Attributes, name: string): string[] =>
  attributes.filter((entry) => entry.name === name).map(({ value }) => value);

/** Those attached in the schematic, or if there are none, the symbol's. */
export function valuesOf({ component, symbol }: Attributed, name: string): string[] {
  const attached = valuesIn(component.attributes, name);
  return attached.length ? attached : valuesIn(symbol.attributes, name);
}

/** Of several values, Lepton takes the last. */
export const valueOf = (instance: Attributed, name: string): string | undefined => valuesOf(instance, name).at(-1);

const isGraphical = (instance: Attributed): boolean => valueOf(instance, 'graphical') === '1';

/** Marks its net as left open on purpose. */
export function isNoConnect(instance: Attributed): boolean {
  if (valueOf(instance, 'symbol') === 'nc') return true;
  const directive = valueOf(instance, 'device') === 'DRC_Directive' && valueOf(instance, 'value') === 'NoConnection';
  return directive && isGraphical(instance);
}

export const isElectrical = (instance: Attributed): boolean => !isGraphical(instance) && !isNoConnect(instance);

/** The sheets that lie under a block. */
export function sourcesOf(instance: Attributed): string[] {
  if (!isElectrical(instance)) return [];
  const names = valuesOf(instance, 'source').flatMap((list) => list.split(','));
  return names.map((name) => name.trim()).filter(Boolean);
}

/** A symbol's own `refdes=R?` is only a pattern, so it names nothing. */
export const refdesOf = ({ component }: Attributed): string | undefined =>
  valuesIn(component.attributes, 'refdes').at(-1);

function onSheet(point: Point, { at, angle, mirrored, embedded }: Component): Point {
  if (embedded) return point;
  // gschem's Y runs upwards, so its counter-clockwise is the screen's clockwise.
  return add(at, rotatePoint(mirrored ? { x: -point.x, y: point.y } : point, ORIGIN, -angle));
}

/** The pin numbers of the component's slot, in `pinseq` order. */
function slotPins({ component, symbol }: Attributed, warn: Warn): string[] {
  const attributes = [...component.attributes, ...symbol.attributes];
  const slot = parseInt(attribute(attributes, 'slot') ?? '1', 10);
  const definitions = valuesIn(attributes, 'slotdef');
  const definition = definitions.find((text) => text.startsWith(`${slot}:`));
  if (definition !== undefined) return definition.slice(definition.indexOf(':') + 1).match(/[^,;\s]+/g) ?? [];
  if (definitions.length) warn(`${component.symbol} has no slot ${attribute(attributes, 'slot') ?? 1}`);
  return [];
}

/** By pin number. What is attached overrides the symbol. */
function namedNets({ component, symbol }: Attributed, warn: Warn): Map<string, string> {
  const nets = new Map<string, string>();
  for (const value of [...valuesIn(component.attributes, 'net'), ...valuesIn(symbol.attributes, 'net')]) {
    const colon = value.indexOf(':');
    const numbers = colon < 0 ? null : value.slice(colon + 1).match(/[^,;\s]+/g);
    if (!numbers) warn(`net=${value} names no pin, so it joins nothing: write it as net=NAME:1`);
    for (const number of numbers ?? []) if (!nets.has(number)) nets.set(number, value.slice(0, colon));
  }
  return nets;
}

export function instantiate(component: Component, symbol: Sheet, file: string, warn: Warn): Instance {
  const place = { file, line: component.line, column: 1 };
  const warnHere: Warn = (message) => warn(describeAt(place, message));
  const slot = slotPins({ component, symbol }, warnHere);
  const nets = namedNets({ component, symbol }, warnHere);

  const pins = symbol.pins.map(({ at, attributes }): InstancePin => {
    const drawn = attribute(attributes, 'pinnumber');
    const number = drawn && (slot[Number(attribute(attributes, 'pinseq')) - 1] ?? drawn);
    const net = number === undefined ? undefined : nets.get(number);
    if (number !== undefined) nets.delete(number);
    return { number, at: onSheet(at, component), attributes, net };
  });
  for (const [number, net] of nets) pins.push({ number, at: undefined, attributes: [], net });
  return { component, symbol, place, pins };
}
