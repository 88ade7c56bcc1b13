// Joins connections into nets, by their names within a level and through ports between levels, and names them.
import { groupedBy, groupsSharingKeys } from './groups.ts';
import type { Level } from './hierarchy.ts';
import type { InstancePin } from './instance.ts';
import { byName } from './order.ts';
import type { Port } from './ports.ts';
import { mangle, type Settings } from './settings.ts';
import { type Connection, connectionsOf } from './wiring.ts';

interface Name {
  readonly kind: 'net' | 'netname';
  readonly text: string;
  readonly blocks: readonly string[];
}

/** All of a net that lies in one level. */
interface Branch extends Connection {
  readonly names: readonly Name[];
  readonly blocks: readonly string[];
}

export interface NamedNet extends Connection {
  readonly name: string;
}

const merged = (connections: readonly Connection[]): Connection => ({
  terminals: connections.flatMap(({ terminals }) => terminals),
  wires: connections.flatMap(({ wires }) => wires),
});

function namesOf({ terminals, wires }: Connection, blocks: readonly string[]): Name[] {
  const pins = terminals.map(({ pin }) => pin);
  const netnames = [...wires, ...pins].flatMap(({ attributes }) => attributes.filter(({ name }) => name === 'netname'));
  return [
    ...netnames.map(({ value }): Name => ({ kind: 'netname', text: value, blocks })),
    ...pins.flatMap(({ net }): Name[] => (net === undefined ? [] : [{ kind: 'net', text: net, blocks }])),
  ];
}

function branchesOf({ pages, blocks }: Level): Branch[] {
  const connections = pages.flatMap(({ instances, sheet }) => connectionsOf(instances, sheet.wires));
  return groupsSharingKeys(connections, (connection) => namesOf(connection, blocks).map(({ text }) => text))
    .map(merged)
    .map((connection) => ({ ...connection, names: namesOf(connection, blocks), blocks }));
}

/** Nets that pass through ports come first, as they do when Lepton numbers the unnamed ones. */
function joinThroughPorts(branches: readonly Branch[], ports: readonly Port[]): Branch[][] {
  const portAt = new Map<InstancePin, number[]>();
  for (const [at, { inner, outer }] of ports.entries()) {
    for (const pin of [inner, outer]) portAt.set(pin, [...(portAt.get(pin) ?? []), at]);
  }
  const portsOn = ({ terminals }: Branch): number[] => terminals.flatMap(({ pin }) => portAt.get(pin) ?? []);
  const lastPort = (net: Branch[]): number => net.flatMap(portsOn).sort((a, b) => b - a)[0] ?? ports.length;
  return groupsSharingKeys(branches, portsOn)
    .map((net) => ({ net, order: lastPort(net) }))
    .sort((a, b) => a.order - b.order)
    .map(({ net }) => net);
}

/** The name that is highest in the hierarchy wins, then the kind that has priority, then the first in order. */
function bestName(names: Name[], { priority }: Settings): Name | undefined {
  const spelled = ({ text, blocks }: Name): string => [text, ...blocks].join(' ');
  return names.sort(
    (a, b) =>
      a.blocks.length - b.blocks.length ||
      Number(b.kind === priority) - Number(a.kind === priority) ||
      byName(spelled(a), spelled(b)),
  )[0];
}

/** A pin that touches nothing and has no name is on no net. */
export function netsOf(levels: readonly Level[], ports: readonly Port[], settings: Settings): NamedNet[] {
  let unnamed = 0;
  const nets = joinThroughPorts(levels.flatMap(branchesOf), ports).flatMap((branches): NamedNet[] => {
    const connection = merged(branches);
    const best = bestName(
      branches.flatMap(({ names }) => names),
      settings,
    );
    if (best) return [{ ...connection, name: mangle(best.text, best.blocks, settings[best.kind]) }];
    if (connection.terminals.length + connection.wires.length === 1) return [];
    // Levels are listed from the top down, so the first branch is the highest.
    return [
      { ...connection, name: mangle(`${settings.unnamedNet}${++unnamed}`, branches[0].blocks, settings.netname) },
    ];
  });
  // Where names are not mangled, nets of different levels can end up with the same one, and that joins them.
  return [...groupedBy(nets, ({ name }) => name)].map(([name, same]) => ({ ...merged(same), name }));
}
