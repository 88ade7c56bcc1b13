import type { Board } from '../../board/board.ts';
import { type Change, changesBetween } from '../../board/changes.ts';
import type { Id } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { encodeVerbatim, PLAIN_ENCODING } from '../encoding.ts';
import { inCentimils, withUnit } from '../length-spelling.ts';
import { objectLines } from './format-objects.ts';
import { patchElement } from './patch-element.ts';
import { patchLayers } from './patch-layers.ts';
import { patchHeader, patchNetlist } from './patch-settings.ts';
import { placeFor, sameLines, type Saving } from './saving.ts';
import { type LayoutSource, objectSpan } from './source.ts';
import { TextPatch } from './text-patch.ts';
import { allElementLines, layoutLines } from './write-whole.ts';

export interface WriteOptions {
  /** Rewrite everything in the current syntax. The encoding and line ends stay. */
  readonly canonical?: boolean;
}

/**
 * A board as layout text. With the source that it was read from, only the lines of what has changed since
 * then differ from that text.
 */
export function writeLayout(board: Board, source?: LayoutSource, { canonical }: WriteOptions = {}): string {
  const joined = (lines: string[]): string => [...lines, ''].join(source?.encoding.lineEnd ?? '\n');
  if (!source || (source.isFootprint && !fitsFootprintFile(board)))
    return joined(layoutLines(board, { withFont: true }));
  if (!canonical) return writeChanges(board, source);
  if (source.isFootprint) return joined(allElementLines(board).slice(1));
  // pcb draws a board that has no font with its own. Adding one would change the silk that it makes.
  return joined(layoutLines(board, { withFont: source.map.symbols.size > 0 || board.font !== source.board.font }));
}

/** As `writeLayout`, in the source's encoding. */
export function layoutBytes(board: Board, source?: LayoutSource, options?: WriteOptions): Uint8Array {
  return encodeVerbatim(writeLayout(board, source, options), source?.encoding ?? PLAIN_ENCODING);
}

/** A footprint file that has gained anything but elements becomes a layout, so that nothing is lost. */
function fitsFootprintFile(board: Board): boolean {
  const loose = objectsOfKind(board, 'via', 'rat', 'line', 'arc', 'text', 'polygon');
  return loose.length === 0 && board.netlist.length === 0 && objectsOfKind(board, 'element').length > 0;
}

function writeChanges(board: Board, source: LayoutSource): string {
  const patch = new TextPatch(source.text, source.encoding.lineEnd);
  const spell = source.usesUnits ? withUnit : inCentimils;
  const saving: Saving = { before: source.board, after: board, map: source.map, patch, spell };
  const changes = changesBetween(source.board, board);
  // New entries that share a place stand in the order of these calls.
  if (!source.isFootprint) patchHeader(saving);
  patchLoose(saving, changes, 'via');
  for (const id of changedElements(changes)) patchElement(saving, id);
  patchLoose(saving, changes, 'rat');
  if (!source.isFootprint) patchLayers(saving, changes);
  patchNetlist(saving);
  return patch.result();
}

function patchLoose({ map, patch, spell }: Saving, changes: readonly Change[], kind: 'via' | 'rat'): void {
  const place = placeFor(kind === 'via' ? 'Via' : 'Rat', map.contents);
  for (const { id, before, after } of changes) {
    const old = before?.kind === kind ? objectLines(before, spell) : undefined;
    const lines = after?.kind === kind ? objectLines(after, spell) : undefined;
    if (lines && !old) patch.insertAfter(place, lines);
    else if (old && !lines) patch.remove(objectSpan(map, id));
    else if (old && lines && !sameLines(old, lines)) patch.replace(objectSpan(map, id), lines);
  }
}

function changedElements(changes: readonly Change[]): Set<Id> {
  const ids = new Set<Id>();
  for (const { before, after } of changes) {
    const object = after ?? before;
    if (object?.kind === 'element') ids.add(object.id);
    else if (object && 'element' in object) ids.add(object.element);
  }
  return ids;
}
