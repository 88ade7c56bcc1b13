import type { Id } from '../../board/objects.ts';
import type { MissingLink, MissingPin, NetSummary, Short, Violation } from '../../copper/findings.ts';
import type { Query } from '../../editor/analyst.ts';
import type { PourMesh } from '../../render/analysis.ts';
import type { BoardPatch } from './board-patch.ts';
import type { ListPatch } from './list-patch.ts';

/** In the order in which the user needs them. */
export const TOPICS = ['pours', 'nets', 'rules'] as const;
export type Topic = (typeof TOPICS)[number];

/** The entries of each list that the page keeps a copy of. */
export interface Entries {
  readonly meshes: PourMesh;
  readonly rats: MissingLink;
  readonly shorts: Short;
  readonly missing: MissingPin;
  readonly nets: NetSummary;
  readonly terminalNets: readonly [Id, string];
  readonly violations: Violation;
}

/** What has changed since the worker's last report on a topic. */
export type Report = { readonly [Name in keyof Entries]?: ListPatch<Entries[Name]> };

export type Question =
  | { readonly kind: 'report'; readonly topic: Topic }
  | { readonly kind: 'query'; readonly query: Query; readonly args: readonly unknown[] };

export type Request = Question | { readonly kind: 'patch'; readonly patch: BoardPatch };

/** Each question gets one, in order. A refusal is an `InputError`: the board's fault, and not the worker's. */
export type Reply = { readonly answer: unknown } | { readonly refusal: string } | { readonly failure: string };
