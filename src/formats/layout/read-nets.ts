import type { Net } from '../../board/board.ts';
import { readBlock, type Reading } from './reading.ts';
import { type Span, spanOf } from './source.ts';

/** How pcb spells the style of a net that has none. */
export const NO_STYLE = '(unknown)';

/** Adds the nets of a `NetList` block to `nets`. */
export function readNets({ scanner, map }: Reading, nets: Net[]): void {
  const { entry } = scanner;
  entry.expectCount([0]);
  const netlist = readBlock(scanner, () => {
    if (entry.keyword !== 'Net') entry.misplaced('a NetList');
    entry.expectCount([2]);
    const [name, style] = [entry.string(0), entry.string(1)];
    const pins: string[] = [];
    const spans: Span[] = [];
    const block = readBlock(scanner, () => {
      if (entry.keyword !== 'Connect') entry.misplaced('a Net');
      entry.expectCount([1]);
      pins.push(entry.string(0));
      spans.push(spanOf(entry));
    });
    nets.push({ name, style: style === NO_STYLE ? '' : style, pins });
    map.nets.push({ ...block, pins: spans });
  });
  map.netlists.push(netlist);
}
