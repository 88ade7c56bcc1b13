// Surface-mount packages with two rows of leads, numbered counter-clockwise from the top left.
import { type Drawing, type Family, pad, range, SILK_GAP, silkArc, silkPath, tabled } from '../drawing.ts';
import { gullWingLand, leadLandWidth } from './leads.ts';

/** `span` is from toe to toe. */
type Series = readonly [prefix: string, counts: readonly number[], suffix: string, pitch: number, span: number];

// Makers disagree on how wide an SO28 or an SSOP16 is. These are the widths that pcb's library gives the names.
const SERIES: readonly Series[] = [
  ['SO', [8, 14, 16], '', 1.27, 6.0],
  ['SO', [18, 20], 'N', 1.27, 6.0],
  ['SO', [8, 18, 20, 22, 24], 'M', 1.27, 7.6],
  ['SO', [8, 14, 16, 18, 20, 24, 28], 'W', 1.27, 10.3],
  ['SO', [28, 32], '', 1.27, 10.3],
  ['SO', [32], 'W', 1.27, 14.1],
  ['SO', [44], '', 1.27, 16.0],
  ['SOIC', [8, 14, 16], '', 1.27, 6.0],
  ['SSOP', [8, 14, 24, 28], '', 0.65, 7.8],
  ['SSOP', [16], '', 0.65, 6.0],
  ['SSOP', [20], '', 0.65, 6.4],
  ['SSOP', [48, 56], 'W', 0.635, 10.3],
  ['SSOP', [64], 'W', 0.8, 13.5],
  ['QSOP', [16, 20, 24, 28], '', 0.635, 6.0],
  ['MSOP', [8], '', 0.65, 4.9],
  ['MSOP', [10], '', 0.5, 4.9],
  ['TSSOP', [8], '', 0.65, 4.9],
  ['TSSOP', [8], 'W', 0.65, 6.4],
  ['TSSOP', [10], '', 0.5, 4.9],
  ['TSSOP', [14, 16, 20, 24, 28], '', 0.65, 6.4],
  ['TSSOP', [32], '', 0.65, 8.1],
  ['TSSOP', [38], 'N', 0.5, 6.4],
  ['TSSOP', [48, 56, 64], '', 0.5, 8.1],
  ['TSSOP', [48, 56], 'N', 0.4, 6.4],
  ['TSSOP', [80], '', 0.4, 8.1],
  ['TSOP', [28], '', 0.55, 13.4],
  ['TSOP', [32], 'A', 0.5, 20.0],
  ['TSOP', [32], 'B', 0.5, 14.0],
];

interface Package {
  readonly count: number;
  readonly pitch: number;
  readonly span: number;
}

function draw({ count, pitch, span }: Package): Drawing {
  const perRow = count / 2;
  const { centre, length } = gullWingLand(span, pitch > 1 ? 1.1 : 0.7);
  const top = (-(perRow - 1) * pitch) / 2;
  const size = [length, leadLandWidth(pitch)] as const;
  const [x, y] = [centre - length / 2 - SILK_GAP, -top + size[1] / 2 + SILK_GAP];
  return [
    ...range(perRow).map((at) => pad(at + 1, [-centre, top + at * pitch], size)),
    ...range(perRow).map((at) => pad(perRow + at + 1, [centre, -top - at * pitch], size)),
    // The top edge runs on over pad 1.
    ...silkPath([-centre - length / 2, -y], [x, -y], [x, y], [-x, y], [-x, -y]),
    silkArc([0, -y], Math.min(0.6, x / 2), 0, 180),
  ];
}

const rows = SERIES.flatMap(([prefix, counts, suffix, pitch, span]) =>
  counts.map((count) => [`${prefix}${count}${suffix}`, { count, pitch, span }] as const),
);

export const SMALL_OUTLINE_FAMILIES: readonly Family[] = [tabled('Small outline', rows, draw)];
