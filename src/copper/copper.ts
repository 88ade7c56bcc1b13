import type { Board } from '../board/board.ts';
import type { Id, Rat, Terminal, Via } from '../board/objects.ts';
import { objectById, objectsByIds, objectsOfKind } from '../board/store.ts';
import type { Length } from '../geometry/length.ts';
import { nearestToPatch } from '../geometry/patch.ts';
import type { Point } from '../geometry/point.ts';
import { disc, type PolygonShape } from '../geometry/shape.ts';
import {
  connectionList,
  type ConnectionListKind,
  type ConnectionListOptions,
  unusedTerminals,
} from './connection-list.ts';
import type { Conductor } from './connectivity.ts';
import type { Findings, MissingLink, MissingPin, NetSummary, Short, Violation } from './findings.ts';
import { ratsBetween } from './nets/rats.ts';
import { joinThroughRats } from './nets/stored-rats.ts';
import { trackLength } from './nets/track-length.ts';
import type { Piece } from './pieces.ts';
import type { PourTile } from './pours/pour.ts';
import { Stages } from './stages.ts';

export interface CopperOptions {
  /** Warnings to do without, by name or as `all`, beside those that the board's attribute lists. */
  readonly ignore?: readonly string[];
}

const ascending = (ids: Iterable<Id>): Id[] => [...new Set(ids)].sort((a, b) => a - b);
const idsOf = (pieces: Iterable<Piece>): Id[] => Array.from(pieces, ({ object }) => object.id);

/**
 * Answers questions about a board's copper: pours, connections, rats, shorts and design rules. It works out only
 * what it is asked, and after `update` only what the edits touched. Every query takes and gives plain data, so it
 * can be put to a worker.
 */
export class Copper {
  private board: Board;
  private readonly known: Stages;

  constructor(board: Board, options: CopperOptions = {}) {
    this.board = board;
    this.known = new Stages(board, options.ignore ?? []);
  }

  /** Takes a later or earlier state of the board. The work waits for the next query. */
  update(board: Board): void {
    this.board = board;
  }

  /** The islands that a polygon keeps, each in one piece, the largest first. */
  pour(id: Id): PolygonShape[] {
    return this.stages.pours.get(id)?.islandShapes('kept') ?? [];
  }

  /** The same copper in tiles. A tile, and the list, stay the same object for as long as they are unchanged. */
  pourTiles(id: Id): readonly PourTile[] {
    return this.stages.pours.get(id)?.tiles() ?? [];
  }

  /** Also the islands that the polygon drops. */
  allIslands(id: Id): PolygonShape[] {
    return this.stages.pours.get(id)?.islandShapes('all') ?? [];
  }

  /** All that is joined to some objects, and they themselves if they conduct. `at` picks a polygon's island. */
  connectedTo(seeds: readonly Id[], options: { at?: Point; throughRats?: boolean } = {}): Id[] {
    const { board, items, connectivity } = this.stages;
    const rats = objectsByIds(board, seeds).filter((object) => object.kind === 'rat');
    let reached = new Set<Conductor | Rat>(seeds.flatMap((id) => this.conductorsOf(id, options.at)));
    if (options.throughRats) {
      const joined = joinThroughRats(board, items, connectivity);
      reached = new Set([...new Set([...reached, ...rats].map(joined))].flatMap((all) => [...all]));
    }
    return ascending([...reached].flatMap((part) => ('id' in part ? part.id : idsOf(part.members))));
  }

  /** The length of the lines and arcs that are joined to an object. */
  connectedLength(seed: Id): Length {
    return this.conductorsOf(seed).reduce((sum, conductor) => sum + trackLength(conductor), 0);
  }

  /** The pins, pads and vias of each conductor that has any. */
  joinedLands(): Id[][] {
    const conductors = objectsOfKind(this.board, 'pin', 'pad', 'via').flatMap(({ id }) => this.conductorsOf(id));
    return [...new Set(conductors)].map(({ anchors }) => ascending(idsOf(anchors)));
  }

  /** `among` keeps to some pins and pads. `countStoredRats` leaves out what the board's rat lines join already. */
  rats(options: { among?: readonly Id[]; countStoredRats?: boolean } = {}): readonly MissingLink[] {
    const { board, items, connectivity, nets } = this.stages;
    if (!options.among && !options.countStoredRats) return nets.rats();
    const among = options.among && new Set(options.among);
    const joined = options.countStoredRats ? joinThroughRats(board, items, connectivity) : undefined;
    const clusterOf = (id: Id): unknown => joined?.(nets.conductorOfTerminal(id)) ?? nets.conductorOfTerminal(id);
    return nets.netlist.nets.flatMap(({ net, terminals }) =>
      ratsBetween(board, net.name, among ? terminals.filter((id) => among.has(id)) : terminals, clusterOf),
    );
  }

  shorts(): readonly Short[] {
    return this.stages.nets.shorts();
  }

  missingPins(): readonly MissingPin[] {
    return this.stages.nets.netlist.missing;
  }

  /** Errors first, by rule. */
  violations(): readonly Violation[] {
    return this.stages.checker.violations();
  }

  findings(): Findings {
    return { rats: this.rats(), shorts: this.shorts(), missing: this.missingPins(), violations: this.violations() };
  }

  /** The net that the netlist gives a pin or pad, or else that of the copper which an object is joined to. */
  netOf(id: Id): string | undefined {
    const { nets } = this.stages;
    const own = nets.netlist.netOfTerminal.get(id);
    return (
      own ??
      this.conductorsOf(id)
        .map((conductor) => nets.netOf(conductor))
        .find(Boolean)
    )?.net.name;
  }

  /** A net's pins and pads, and all that is joined to them. */
  netObjects(name: string): Id[] {
    const named = this.stages.nets.netlist.nets.filter(({ net }) => net.name === name);
    return this.connectedTo(named.flatMap(({ terminals }) => terminals));
  }

  /** In the netlist's order. An entry stays the same object until the net's copper changes. */
  nets(): readonly NetSummary[] {
    return this.stages.nets.summaries();
  }

  /** Each pin and pad that the netlist names, with its net. It is the same list until that changes. */
  terminalNets(): readonly (readonly [Id, string])[] {
    return this.stages.nets.terminalNets;
  }

  /** The pins and pads that are joined to no other, by copper or by a stored rat. */
  unusedTerminals(): Id[] {
    const joined = this.landsJoinedTo();
    const unused = objectsOfKind(this.board, 'element').flatMap((part) => unusedTerminals(this.board, part, joined));
    return unused.map(({ id }) => id);
  }

  /** What pcb writes for AllConnections, AllUnusedPins and ElementConnections. Stored rats count, as they do there. */
  connectionList(kind: ConnectionListKind, options: ConnectionListOptions = {}): string {
    return connectionList(this.board, this.landsJoinedTo(), kind, options);
  }

  private get stages(): Stages {
    this.known.advance(this.board);
    return this.known;
  }

  private conductorsOf(id: Id, at?: Point): Conductor[] {
    const { board, items, pours, connectivity } = this.stages;
    let pieces: Piece[] = [items.get(id) ?? []].flat();
    if (objectById(board, id)?.kind === 'polygon') {
      const faces = pours.get(id)?.keptFaces() ?? [];
      const gaps =
        at && faces.map(({ patch }) => nearestToPatch([disc(at, 0)], patch, Infinity)?.separation ?? Infinity);
      pieces = gaps && faces.length ? [faces[gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b)))]] : faces;
    }
    return [...new Set(pieces.filter(({ contacts }) => contacts).map((piece) => connectivity.conductorOf(piece)))];
  }

  private landsJoinedTo(): (terminal: Terminal) => (Terminal | Via)[] {
    const { board, items, connectivity } = this.stages;
    const joined = joinThroughRats(board, items, connectivity);
    return ({ id }) => {
      const parts = this.conductorsOf(id).flatMap((conductor) => [...joined(conductor)]);
      const lands = parts.flatMap((part) => ('id' in part ? [] : idsOf(part.anchors)));
      return objectsByIds(board, ascending(lands)) as (Terminal | Via)[];
    };
  }
}
