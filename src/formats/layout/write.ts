import type { Board } from '../../board/board.ts';
import { changesBetween } from '../../board/changes.ts';
import { objectsOfKind } from '../../board/store.ts';
import { ORIGIN, subtract } from '../../geometry/point.ts';
import { encodeVerbatim, PLAIN_ENCODING } from '../encoding.ts';
import { inCentimils, withUnit } from '../length-spelling.ts';
import { shifted } from './footprint-board.ts';
import { objectLines } from './format-objects.ts';
import { patchElements } from './patch-element.ts';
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
  if (source?.footprintShift && fitsFootprintFile(board)) {
    const back = subtract(ORIGIN, source.footprintShift);
    const elements = shifted(board, back);
    if (canonical) return joined(allElementLines(elements).slice(1));
    return patched(source, shifted(source.board, back), elements, patchElements);
  }
  if (!source || source.footprintShift) return joined(layoutLines(board, { withFont: true }));
  if (!canonical) return patched(source, source.board, board, patchLayout);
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

function patched(source: LayoutSource, before: Board, after: Board, write: (saving: Saving) => void): string {
  const patch = new TextPatch(source.text, source.encoding.lineEnd);
  const spell = source.usesUnits ? withUnit : inCentimils;
  write({ before, after, changes: changesBetween(before, after), map: source.map, patch, spell });
  return patch.result();
}

/** New entries that share a place stand in the order of these calls. */
function patchLayout(saving: Saving): void {
  patchHeader(saving);
  patchLoose(saving, 'via');
  patchElements(saving);
  patchLoose(saving, 'rat');
  patchLayers(saving);
  patchNetlist(saving);
}

function patchLoose({ changes, map, patch, spell }: Saving, kind: 'via' | 'rat'): void {
  const place = placeFor(kind === 'via' ? 'Via' : 'Rat', map.contents);
  for (const { id, before, after } of changes) {
    const old = before?.kind === kind ? objectLines(before, spell) : undefined;
    const lines = after?.kind === kind ? objectLines(after, spell) : undefined;
    if (lines && !old) patch.insertAfter(place, lines);
    else if (old && !lines) patch.remove(objectSpan(map, id));
    else if (old && lines && !sameLines(old, lines)) patch.replace(objectSpan(map, id), lines);
  }
}
