import type { Scanner } from './scanner.ts';
import type { SourceMap } from './source.ts';

/** The first line of a layout that Annular wrote whole. */
export const SIGNATURE = '# A gEDA pcb layout, written by Annular';

/**
 * A file that is cut between two entries still parses. But pcb and Annular write every layer, near the end, so
 * their files show the cut. A file that was written by hand may leave its empty layers out.
 */
export function checkComplete(scanner: Scanner, map: SourceMap, layerCount: number): void {
  const { text } = scanner;
  const declared = Math.max(0, ...map.layers.map(({ layer }) => layer + 1));
  if (declared >= layerCount) return;
  const lacksCopper = declared < layerCount - 2;
  const isMarked = text.startsWith('# release:') || map.settings.has('FileVersion');
  // pcb always writes its font, and few others do.
  const isPcbs = isMarked && map.symbols.size > 0;
  const lack = `it ends before layer ${declared + 1} of ${layerCount}`;
  if (text.startsWith(SIGNATURE) || (isPcbs && lacksCopper))
    scanner.fail(`the file is cut short: ${lack}`, text.length);
  if (isPcbs || (isMarked && lacksCopper)) scanner.warn(`the file may be cut short: ${lack}`, text.length);
}
