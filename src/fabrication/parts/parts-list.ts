import { attribute } from '../../board/attributes.ts';
import type { Board } from '../../board/board.ts';
import { objectsOfKind } from '../../board/store.ts';

/** Parts that can be bought as one. */
export interface PartsLine {
  readonly description: string;
  readonly value: string;
  /** The values of the attributes that were asked for. */
  readonly extras: readonly string[];
  readonly names: string[];
}

/** In the order in which the board first uses each. */
export function partsList(board: Board, attributeNames: readonly string[]): PartsLine[] {
  const lines = new Map<string, PartsLine>();
  for (const { name, description, value, attributes } of objectsOfKind(board, 'element')) {
    const extras = attributeNames.map((wanted) => attribute(attributes, wanted) ?? '');
    const key = JSON.stringify([description, value, extras]);
    const line = lines.get(key) ?? { description, value, extras, names: [] };
    lines.set(key, line);
    line.names.push(name);
  }
  return [...lines.values()];
}
