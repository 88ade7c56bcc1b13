import type { Id } from '../board/objects.ts';
import type { Findings, NetSummary } from '../copper/findings.ts';
import type { Triangles } from './gpu/batch.ts';

/** One tile of a pour, ready to draw. */
export interface PourMesh extends Triangles {
  readonly kind: 'mesh';
  readonly polygon: Id;
  readonly layer: number;
}

/** By polygon. */
export type Pours = ReadonlyMap<Id, readonly PourMesh[]>;

/** What is being worked out, in the order in which it is done. `stopped` follows a cancel or a failure. */
export type Stage = 'pours' | 'nets' | 'rules' | 'done' | 'stopped';

/**
 * What is known of the open board's copper. Until the stage is `done`, parts may be of the board before its last
 * edit. A part that is the same object as before has not changed.
 */
export interface AnalysisState {
  readonly stage: Stage;
  /** Why the analysis stopped, if it was not cancelled. */
  readonly failure?: string;
  readonly pours: Pours;
  readonly findings: Findings;
  readonly nets: readonly NetSummary[];
  /** The net of each pin and pad that the netlist names. */
  readonly terminalNets: ReadonlyMap<Id, string>;
}

export interface Analysis {
  readonly state: AnalysisState;
  subscribe(listener: () => void): () => void;
}
