import type { Board } from '../../board/board.ts';
import type { Id } from '../../board/objects.ts';
import type { Point } from '../../geometry/point.ts';
import type { Encoding } from '../encoding.ts';

/** A stretch of a file's text, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where things stand in the file or in one of its blocks. */
export interface Contents {
  /** Just inside the opening bracket. */
  readonly start: number;
  /** Where the last entry of each keyword ends. */
  readonly ends: Map<string, number>;
  readonly attributes: Span[];
}

/** An entry with a block: from its keyword to the block's closing bracket. */
export interface Block extends Span {
  readonly head: Span;
  readonly contents: Contents;
}

export interface LayerBlock extends Block {
  /** The layer's index when the file was read. */
  readonly layer: number;
  /** Whether its head states a type. */
  readonly typed: boolean;
}

export interface ElementBlock extends Block {
  /** In the oldest syntaxes, members are in board coordinates and not relative to the mark. */
  readonly absolute: boolean;
  readonly marks: readonly Span[];
}

export interface NetBlock extends Block {
  readonly pins: readonly Span[];
}

/** Where each part of a board came from. */
export interface SourceMap {
  readonly contents: Contents;
  /** `PCB`, `Grid`, `DRC` and the like, by keyword. */
  readonly settings: Map<string, Span>;
  readonly symbols: Map<number, Span>;
  /** The start and the end of each object's text, at twice its id. */
  readonly objects: number[];
  /** Arcs that pcb drops because they repeat an earlier one, by that one's id. */
  readonly repeats: Map<Id, Span[]>;
  readonly elements: Map<Id, ElementBlock>;
  readonly layers: LayerBlock[];
  readonly netlists: Block[];
  readonly nets: NetBlock[];
}

/** A file as it was read. It never changes: every later save is written as a difference from it. */
export interface LayoutSource {
  /** With its own line ends. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly board: Board;
  readonly map: SourceMap;
  /** Whether lengths are written with units, as pcb has done since 2011. */
  readonly usesUnits: boolean;
  /** Only for a file of elements alone: how far they were moved to bring them onto a board. */
  readonly footprintShift?: Point;
}

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

export const emptyContents = (start: number): Contents => ({ start, ends: new Map(), attributes: [] });

export function emptySourceMap(): SourceMap {
  return {
    contents: emptyContents(0),
    settings: new Map(),
    symbols: new Map(),
    objects: [],
    repeats: new Map(),
    elements: new Map(),
    layers: [],
    netlists: [],
    nets: [],
  };
}

export const objectSpan = (map: SourceMap, id: Id): Span => ({
  start: map.objects[2 * id],
  end: map.objects[2 * id + 1],
});
