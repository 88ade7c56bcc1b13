import type { Net } from '../../board/board.ts';
import type { ImportChange } from './changes.ts';

const pinsKey = ({ pins }: Net): string => [...new Set(pins)].sort().join('\n');

/** A netlister numbers these afresh each time, so a new number is no change. */
const isUnnamed = ({ name }: Net): boolean => /unnamed_net\d+/.test(name);

/** Netlisters differ on whether to list a loose pin, and it joins nothing either way. */
const matters = (net: Net): boolean => net.pins.length > (isUnnamed(net) ? 1 : 0);

/** Which of the board's nets each new one carries on: that of its name, else one with its pins, or some of them. */
function predecessors(old: readonly Net[], wanted: readonly Net[]): Map<Net, Net> {
  const pairs = new Map<Net, Net>();
  const taken = new Set<Net>();
  function pairBy(keysOf: (net: Net) => readonly string[]): void {
    const free = new Map(old.filter((net) => !taken.has(net)).flatMap((net) => keysOf(net).map((key) => [key, net])));
    for (const net of wanted.filter((each) => !pairs.has(each))) {
      const before = keysOf(net)
        .map((key) => free.get(key))
        .find((each) => each && !taken.has(each));
      if (!before) continue;
      pairs.set(net, before);
      taken.add(before);
    }
  }
  pairBy((net) => (isUnnamed(net) ? [] : [net.name]));
  pairBy((net) => [pinsKey(net)]);
  pairBy((net) => (isUnnamed(net) ? net.pins : []));
  return pairs;
}

function differences(before: Net, net: Net): string[] {
  const [had, has] = [new Set(before.pins), new Set(net.pins)];
  const gained = net.pins.filter((pin) => !had.has(pin));
  const lost = before.pins.filter((pin) => !has.has(pin));
  const renamed = before.name !== net.name && !(isUnnamed(before) && isUnnamed(net));
  return [
    renamed && `was ${before.name}`,
    gained.length > 0 && `gains ${gained.join(' ')}`,
    lost.length > 0 && `loses ${lost.join(' ')}`,
    net.style !== '' && net.style !== before.style && `takes the route style ${net.style}`,
  ].filter((text) => text !== false);
}

/** Nets keep the route styles that they were given on the board. With no change, the list is the old one itself. */
export function updatedNetlist(
  old: readonly Net[],
  given: readonly Net[],
): { netlist: readonly Net[]; changes: ImportChange[] } {
  const wanted = given.filter(({ pins }) => pins.length);
  const pairs = predecessors(old, wanted);
  const kept = new Set(pairs.values());
  const change = ({ name }: Net, detail: string): ImportChange => ({ kind: 'net', subject: name, detail });
  const changes = [
    ...wanted.map((net) => {
      const before = pairs.get(net);
      if (before) return change(net, differences(before, net).join('; '));
      return change(net, matters(net) ? `new, with ${net.pins.join(' ')}` : '');
    }),
    ...old
      .filter((net) => !kept.has(net) && matters(net))
      .map((net) => change(net, `gone, with ${net.pins.join(' ')}`)),
  ].filter(({ detail }) => detail);
  const styled = wanted.map((net) => ({ ...net, style: net.style || (pairs.get(net)?.style ?? '') }));
  return { netlist: changes.length ? styled : old, changes };
}

/** A board whose schematic was netlisted with global rails would fall apart under Lepton's default, which is local ones. */
export function splitRailWarnings(old: readonly Net[], wanted: readonly Net[]): string[] {
  const netOfPin = new Map(old.flatMap(({ name, pins }) => pins.map((pin) => [pin, name])));
  const split = wanted.flatMap(({ name, pins }) => {
    const before = netOfPin.get(pins[0]);
    return before !== undefined && name.endsWith(`/${before}`) ? [before] : [];
  });
  if (!split.length) return [];
  return [
    `The board joins ${[...new Set(split)].join(', ')} through all its sheets, but the schematic keeps them apart in ` +
      'each block. If they are meant to be global, put mangle-net-attribute=false under [netlist.hierarchy] in a ' +
      'lepton.conf beside the schematic.',
  ];
}
