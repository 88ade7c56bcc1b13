// The parts and nets that a hierarchy of sheets amounts to.
import { type Attribute, attribute, type Attributes } from '../board/attributes.ts';
import { known } from '../formats/netlister/circuit.ts';
import { describeAt } from '../language/input-error.ts';
import { groupedBy } from './groups.ts';
import { instancesOf, type Level, levelsOf, NAMELESS } from './hierarchy.ts';
import { type Instance, isElectrical, isNoConnect, refdesOf, valueOf, type Warn } from './instance.ts';
import { type NamedNet, netsOf } from './nets.ts';
import { byName } from './order.ts';
import { type Port, portsOf } from './ports.ts';
import { mangle, type Settings } from './settings.ts';

export interface DesignPin {
  readonly number: string;
  readonly label: string | undefined;
  /** False for a pin that only `net=` speaks of. */
  readonly drawn: boolean;
}

/** All the symbols that share a refdes, such as the four gates of a 7400. */
export interface DesignPart {
  readonly refdes: string;
  readonly attributes: Attributes;
  readonly pins: readonly DesignPin[];
}

export interface DesignNet {
  readonly name: string;
  readonly pins: readonly { readonly refdes: string; readonly number: string }[];
  /** Those attached to its wires, beside its names. */
  readonly attributes: Attributes;
}

/** Both lists are in order of name. */
export interface Design {
  readonly parts: readonly DesignPart[];
  readonly nets: readonly DesignNet[];
}

/** The full refdes of each symbol that is a part, and not a block, a port, a power rail or a drawing. */
function nameParts(levels: Level[], ports: Port[], settings: Settings, warn: Warn): Map<Instance, string> {
  const portSymbols = new Set(ports.map(({ symbol }) => symbol));
  const names = new Map<Instance, string>();
  for (const level of levels) {
    for (const instance of instancesOf(level)) {
      if (!isElectrical(instance) || level.below.has(instance) || portSymbols.has(instance)) continue;
      const refdes = refdesOf(instance);
      if (refdes === undefined && instance.pins.some(({ net }) => net !== undefined)) continue;
      if (refdes === undefined) {
        warn(describeAt(instance.place, `${instance.component.symbol} has no refdes, so it is called ${NAMELESS}`));
      }
      names.set(instance, mangle(refdes ?? NAMELESS, level.blocks, settings.refdes));
    }
  }
  return names;
}

/** Two symbols that disagree on these, or draw all the same pins, are more likely two parts than one. */
function checkSharedRefdes(refdes: string, instances: readonly Instance[], warn: Warn): void {
  const { place } = instances[1];
  for (const name of ['footprint', 'value']) {
    const values = new Set(instances.flatMap((instance) => valueOf(instance, name) ?? []));
    if (values.size < 2) continue;
    warn(describeAt(place, `${refdes} has more than one ${name}, and the first counts: ${[...values].join(', ')}`));
  }
  const pinLists = instances.map(({ pins }) => pins.map(({ number }) => number).join()).filter(Boolean);
  if (new Set(pinLists).size < pinLists.length) {
    warn(describeAt(place, `${instances.length} symbols are called ${refdes}, and count as one part`));
  }
}

/** The first symbol that has an attribute gives its value. */
function attributesOf(instances: readonly Instance[]): Attributes {
  const all = new Map<string, Attribute>();
  for (const { symbol, component } of instances) {
    const own = new Map([...symbol.attributes, ...component.attributes].map((entry) => [entry.name, entry]));
    for (const [name, entry] of own) if (!all.has(name)) all.set(name, entry);
  }
  return [...all.values()];
}

function partOf(refdes: string, instances: readonly Instance[]): DesignPart {
  const numbered = groupedBy(
    instances.flatMap(({ pins }) => pins),
    ({ number }) => number,
  );
  const pins = [...numbered].flatMap(([number, same]): DesignPin[] => {
    const label = same.map((pin) => known(attribute(pin.attributes, 'pinlabel'))).find(Boolean);
    return number === undefined ? [] : [{ number, label, drawn: same.some(({ at }) => at) }];
  });
  return { refdes, attributes: attributesOf(instances), pins: pins.sort((a, b) => byName(a.number, b.number)) };
}

function netOf(net: NamedNet, names: ReadonlyMap<Instance, string>, warn: Warn): DesignNet[] {
  const pins = new Map<string, DesignNet['pins'][number]>();
  for (const { instance, pin } of net.terminals) {
    const [refdes, { number }] = [names.get(instance), pin];
    if (refdes === undefined) continue;
    if (number !== undefined) pins.set(`${refdes}\n${number}`, { refdes, number });
    else warn(describeAt(instance.place, `a pin of ${refdes} has no pinnumber, so ${net.name} goes without it`));
  }
  const marks = net.terminals.filter(({ instance }) => isNoConnect(instance));
  const [open] = marks;
  if (open && pins.size > marks.length) {
    warn(describeAt(open.instance.place, `a no-connect mark drops ${net.name}, which joins ${pins.size} pins`));
  }
  if (open || !net.terminals.some(({ instance }) => isElectrical(instance))) return [];
  return [
    {
      name: net.name,
      pins: [...pins.values()].sort((a, b) => byName(a.refdes, b.refdes) || byName(a.number, b.number)),
      attributes: net.wires.flatMap(({ attributes }) => attributes.filter(({ name }) => name !== 'netname')),
    },
  ];
}

export function designOf(top: Level, settings: Settings, warn: Warn): Design {
  const levels = levelsOf(top);
  const ports = portsOf(levels, warn);
  const names = nameParts(levels, ports, settings, warn);
  const parts = [...groupedBy([...names], ([, refdes]) => refdes)].map(([refdes, named]) => {
    const instances = named.map(([instance]) => instance);
    if (instances.length > 1) checkSharedRefdes(refdes, instances, warn);
    return partOf(refdes, instances);
  });
  const nets = netsOf(levels, ports, settings).flatMap((net) => netOf(net, names, warn));
  return {
    parts: parts.sort((a, b) => byName(a.refdes, b.refdes)),
    nets: nets.sort((a, b) => byName(a.name, b.name)),
  };
}
