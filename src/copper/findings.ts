import type { Id } from '../board/objects.ts';
import type { Length } from '../geometry/length.ts';
import type { Point } from '../geometry/point.ts';

/** A connection that the netlist asks for and the copper lacks. */
export interface MissingLink {
  readonly net: string;
  readonly from: Point;
  readonly to: Point;
  /** The objects at its ends. */
  readonly objects: readonly [Id, Id];
  /** The layer groups at its ends. */
  readonly groups: readonly [number, number];
}

export interface Short {
  /** Two nets, or a net and the name of a pin that is in none. */
  readonly nets: readonly [string, string];
  /** Where the culprit is. */
  readonly at: Point;
  /** The copper that leads from a pin of one net to a pin of the other. */
  readonly path: readonly Id[];
  readonly culprit: Id;
}

export interface MissingPin {
  readonly net: string;
  readonly pin: string;
  /** Set if the pin is on the board, but the netlist also lists it in this other net, which has it. */
  readonly takenBy?: string;
}

export interface Violation {
  readonly rule: string;
  /** pcb's rules give errors. Those that it lacks give warnings. */
  readonly severity: 'error' | 'warning';
  readonly at: Point;
  readonly objects: readonly Id[];
  readonly measured: Length;
  readonly required: Length;
  readonly message: string;
}

/** How far a net of the netlist is routed. */
export interface NetSummary {
  readonly name: string;
  /** As the netlist spells them. `terminalFinder` gives their objects. */
  readonly pins: readonly string[];
  readonly ratsLeft: number;
  readonly shorted: boolean;
  /** Of the lines and arcs that are joined to its pins. */
  readonly length: Length;
}

/** What is left to do or is wrong on a board, from its copper alone. */
export interface Findings {
  readonly rats: readonly MissingLink[];
  readonly shorts: readonly Short[];
  readonly missing: readonly MissingPin[];
  readonly violations: readonly Violation[];
}
