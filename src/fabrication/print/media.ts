import { INCH, type Length, mil, mm } from '../../geometry/length.ts';
import type { Option } from '../options.ts';

export interface Media {
  readonly width: Length;
  readonly height: Length;
  readonly marginX: Length;
  readonly marginY: Length;
}

/** Half an inch, or less on a small card. */
function paper(width: Length, height: Length): Media {
  const margin = Math.min(INCH / 2, Math.min(width, height) / 12);
  return { width, height, marginX: margin, marginY: margin };
}

/** ISO 216: each size is half of the one before, rounded down to a millimetre. */
function isoSeries(letter: string, width: number, height: number, number = 0): [string, Media][] {
  if (number > 10) return [];
  return [
    [`${letter}${number}`, paper(mm(width), mm(height))],
    ...isoSeries(letter, Math.floor(height / 2), width, number + 1),
  ];
}

const INCH_SIZES = {
  Letter: [8.5, 11],
  Legal: [8.5, 14],
  Executive: [7.5, 10],
  Tabloid: [11, 17],
  '11x17': [11, 17],
  Ledger: [17, 11],
  'A-Size': [8.5, 11],
  'B-Size': [11, 17],
  'C-Size': [17, 22],
  'D-Size': [22, 34],
  'E-Size': [34, 44],
  'US-Business_Card': [3.5, 2],
  'Intl-Business_Card': [3.375, 2.125],
};

const NAMED: readonly [string, Media][] = [
  ...isoSeries('A', 841, 1189),
  ...isoSeries('B', 1000, 1414),
  ...Object.entries(INCH_SIZES).map(([name, [width, height]]): [string, Media] => [
    name,
    paper(width * INCH, height * INCH),
  ]),
];

/** A name, or X11 geometry in mil: `8000x10000+500+500`. */
export function parseMedia(text: string): Media | undefined {
  // pcb's X11 resources spell it "tabloit".
  const wanted = text.trim().toLowerCase().replace('tabloit', 'tabloid');
  const named = NAMED.find(([name]) => name.toLowerCase() === wanted);
  if (named) return named[1];
  const geometry = /^(\d{3,6})x(\d{3,6})(?:[-+](\d+)[-+](\d+))?$/.exec(wanted);
  if (!geometry) return undefined;
  const [width, height, marginX, marginY] = geometry.slice(1).map((count) => mil(Number(count ?? 0)));
  return width > 2 * marginX && height > 2 * marginY ? { width, height, marginX, marginY } : undefined;
}

export const MEDIA_OPTION: Option<Media> = {
  form: 'text',
  help: 'Paper',
  initial: 'A4',
  choices: NAMED.map(([name]) => name),
  expected: 'a paper size such as A4 or Letter, or WIDTHxHEIGHT+LEFT+TOP in mil',
  parse: parseMedia,
};
