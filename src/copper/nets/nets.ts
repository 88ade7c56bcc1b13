import type { Board } from '../../board/board.ts';
import { type Id, isTerminal } from '../../board/objects.ts';
import type { Conductor, Connectivity, Rewiring } from '../connectivity.ts';
import type { MissingLink, NetSummary, Short } from '../findings.ts';
import type { Items } from '../items.ts';
import type { Item, Piece } from '../pieces.ts';
import { type ResolvedNet, type ResolvedNetlist, resolveNetlist, terminalName } from './netlist.ts';
import { ratsBetween } from './rats.ts';
import { type Owner, shortsAmong } from './shorts.ts';
import { trackLength } from './track-length.ts';

/** Holds the copper against the netlist. Rats end on terminals, so only a net whose terminals regroup is redone. */
export class Nets {
  readonly netlist: ResolvedNetlist;
  /** Each terminal that the netlist names, with its net. */
  readonly terminalNets: readonly (readonly [Id, string])[];
  private readonly items: Items;
  private readonly connectivity: Connectivity;
  /** Only the nets that have rats, and the conductors that have shorts. */
  private readonly ratsByNet = new Map<ResolvedNet, readonly MissingLink[]>();
  private readonly shortsByConductor = new Map<Conductor, readonly Short[]>();
  private readonly summaryByNet = new Map<ResolvedNet, NetSummary>();
  private listedRats: readonly MissingLink[] | undefined;

  constructor(board: Board, items: Items, connectivity: Connectivity) {
    this.items = items;
    this.connectivity = connectivity;
    this.netlist = resolveNetlist(board);
    const { nets, netOfTerminal } = this.netlist;
    this.terminalNets = Array.from(netOfTerminal, ([id, { net }]) => [id, net.name]);
    this.redo(board, nets, new Set(nets.flatMap((net) => this.conductorsOf(net))));
  }

  /** The netlist must still name the same terminals. */
  update(board: Board, { added, moved, changed }: Rewiring): void {
    const nets = new Set<ResolvedNet>();
    const conductors = new Set(changed.filter((conductor) => this.shortsByConductor.has(conductor)));
    for (const piece of [...added, ...moved]) {
      if (!isTerminal(piece.object)) continue;
      const net = this.netlist.netOfTerminal.get(piece.object.id);
      if (net) nets.add(net);
      conductors.add(this.connectivity.conductorOf(piece));
    }
    this.redo(board, nets, conductors);

    if (!this.summaryByNet.size) return;
    for (const net of nets) this.summaryByNet.delete(net);
    for (const { anchors } of changed) {
      for (const { object } of anchors) {
        const net = this.netlist.netOfTerminal.get(object.id);
        if (net) this.summaryByNet.delete(net);
      }
    }
  }

  rats(): readonly MissingLink[] {
    return (this.listedRats ??= this.netlist.nets.flatMap((net) => this.ratsOf(net)));
  }

  private ratsOf(net: ResolvedNet): readonly MissingLink[] {
    return this.ratsByNet.get(net) ?? [];
  }

  shorts(): Short[] {
    const last = ({ path }: Short): Id => path[path.length - 1];
    return [...this.shortsByConductor.values()].flat().sort((a, b) => a.path[0] - b.path[0] || last(a) - last(b));
  }

  summaries(): NetSummary[] {
    return this.netlist.nets.map((net) => this.summaryByNet.get(net) ?? this.summarize(net));
  }

  conductorOfTerminal(id: Id): Conductor {
    return this.connectivity.conductorOf(this.items.get(id) as Item);
  }

  private conductorsOf(net: ResolvedNet): Conductor[] {
    return [...new Set(net.terminals.map((id) => this.conductorOfTerminal(id)))];
  }

  /** The net of a conductor's oldest terminal that has one. */
  netOf(conductor: Conductor): ResolvedNet | undefined {
    let oldest = Infinity;
    for (const { object } of conductor.anchors) {
      if (object.id < oldest && this.netlist.netOfTerminal.has(object.id)) oldest = object.id;
    }
    return this.netlist.netOfTerminal.get(oldest);
  }

  private summarize(resolved: ResolvedNet): NetSummary {
    const conductors = this.conductorsOf(resolved);
    const summary = {
      name: resolved.net.name,
      pins: resolved.net.pins,
      ratsLeft: this.ratsOf(resolved).length,
      shorted: conductors.some((conductor) => this.shortsByConductor.has(conductor)),
      length: conductors.reduce((sum, conductor) => sum + trackLength(conductor), 0),
    };
    this.summaryByNet.set(resolved, summary);
    return summary;
  }

  private redo(board: Board, nets: Iterable<ResolvedNet>, conductors: Iterable<Conductor>): void {
    for (const net of nets) {
      const rats = ratsBetween(board, net.net.name, net.terminals, (id) => this.conductorOfTerminal(id));
      if (this.ratsByNet.delete(net) || rats.length) this.listedRats = undefined;
      if (rats.length) this.ratsByNet.set(net, rats);
    }
    for (const conductor of conductors) {
      if (this.joinsStrangers(conductor))
        this.shortsByConductor.set(conductor, shortsAmong(this.terminalsByOwner(board, conductor)));
      else this.shortsByConductor.delete(conductor);
    }
  }

  /** Pins that are in no net count as one here: joining only those is no short. */
  private joinsStrangers(conductor: Conductor): boolean {
    const nets = new Set<ResolvedNet | undefined>();
    for (const { object } of conductor.anchors)
      if (isTerminal(object)) nets.add(this.netlist.netOfTerminal.get(object.id));
    return nets.size > 1;
  }

  private terminalsByOwner(board: Board, conductor: Conductor): Map<Owner, Piece[]> {
    const found = new Map<ResolvedNet | string, [Owner, Piece[]]>();
    for (const piece of conductor.anchors) {
      const { object } = piece;
      if (!isTerminal(object)) continue;
      const net = this.netlist.netOfTerminal.get(object.id);
      const key = net ?? `${object.element} ${object.number}`;
      if (found.get(key)?.[1].push(piece)) continue;
      found.set(key, [{ name: net?.net.name ?? terminalName(board, object), isNet: net !== undefined }, [piece]]);
    }
    return new Map(found.values());
  }
}
