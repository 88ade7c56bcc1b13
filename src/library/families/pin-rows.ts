// Through-hole packages whose pins stand in rows. The mark is on pin 1, at the top left.
import {
  type Drawing,
  type Family,
  fromMil,
  parametric,
  pin,
  range,
  silkArc,
  silkBox,
  silkPath,
  type Spot,
  tabled,
  TENTH_INCH,
} from '../drawing.ts';

const LEAD_DRILL = 0.8;
const POST_DRILL = 1.0;
const HALF_STEP = TENTH_INCH / 2;

/** Down the left side and up the right. */
function roundTheBody(count: number, width: number, pitch: number): Spot[] {
  const left = range(count / 2).map((row): Spot => [0, row * pitch]);
  return [...left, ...left.map(([, y]): Spot => [width, y]).reverse()];
}

/** Along each row in turn. */
function rowByRow(rows: number, columns: number): Spot[] {
  return range(rows * columns).map((at) => [(at % columns) * TENTH_INCH, Math.floor(at / columns) * TENTH_INCH]);
}

function dualInLine(count: number, widthInMil: number, pitch = TENTH_INCH): Drawing | undefined {
  if (!count || count % 2 || widthInMil < 200) return undefined;
  const width = fromMil(widthInMil);
  const diameter = Math.min(1.6, pitch - 0.4);
  return [
    ...roundTheBody(count, width, pitch).map((spot, at) => pin(at + 1, spot, LEAD_DRILL, diameter)),
    ...silkBox([-HALF_STEP, -HALF_STEP], [width + HALF_STEP, (count / 2 - 1) * pitch + HALF_STEP]),
    silkArc([width / 2, -HALF_STEP], 1, 0, 180),
  ];
}

/** The silk boxes in the pins, and pin 1 on its own. */
function header(spots: readonly Spot[], drill = POST_DRILL): Drawing | undefined {
  if (!spots.length) return undefined;
  const right = Math.max(...spots.map(([x]) => x)) + HALF_STEP;
  const bottom = Math.max(...spots.map(([, y]) => y)) + HALF_STEP;
  return [
    ...spots.map((spot, at) => pin(at + 1, spot, drill)),
    ...silkBox([-HALF_STEP, -HALF_STEP], [right, bottom]),
    ...(bottom > HALF_STEP ? silkPath([-HALF_STEP, HALF_STEP], [HALF_STEP, HALF_STEP]) : []),
    ...(right > HALF_STEP ? silkPath([HALF_STEP, -HALF_STEP], [HALF_STEP, HALF_STEP]) : []),
  ];
}

const DIPS: readonly (readonly [counts: readonly number[], prefix: string, suffix: string, widthInMil: number])[] = [
  [[4, 6, 8, 10, 12, 14, 16, 18, 20, 22], 'DIP', '', 300],
  [[24, 28], 'DIP', 'N', 300],
  [[8, 14, 16, 18, 20, 22, 24, 28], 'DIP', 'M', 400],
  [[24, 28, 32, 36, 40, 42, 44, 48], 'DIP', '', 600],
  [[64], 'DIP', '', 900],
  [[18, 20, 22, 24], 'SDIP', '', 300],
  [[30, 32], 'SDIP', '', 400],
  [[42], 'SDIP', '', 600],
];

const dipRows = DIPS.flatMap(([counts, prefix, suffix, width]) =>
  counts.map((count) => [`${prefix}${count}${suffix}`, [count, width, prefix === 'DIP' ? TENTH_INCH : 1.778]] as const),
);

const evenCounts = range(32, 1).map((rows) => 2 * rows);

export const PIN_ROW_FAMILIES: readonly Family[] = [
  tabled('Dual in-line', dipRows, ([count, width, pitch]) => dualInLine(count, width, pitch) ?? []),
  parametric('Dual in-line, pins and width in mil', /^DIL (\d{1,3}) (\d{3,4})$/, ['DIL 14 300'], dualInLine),
  parametric(
    'Single in-line',
    /^(?:SIP|SIL )(\d{1,2})N?$/,
    range(13, 1).map((count) => `SIP${count}`),
    (count) => header(rowByRow(count, 1), LEAD_DRILL),
  ),
  parametric(
    'Pin header, one row',
    /^JUMPER(\d{1,2})$/,
    range(26, 1).map((count) => `JUMPER${count}`),
    (count) => header(rowByRow(count, 1)),
  ),
  parametric(
    'Pin header, numbered as a DIP is',
    /^HEADER(\d{0,2}[02468])_1$/,
    evenCounts.map((count) => `HEADER${count}_1`),
    (count) => header(roundTheBody(count, TENTH_INCH, TENTH_INCH)),
  ),
  parametric(
    'Pin header, numbered as a ribbon cable is',
    /^HEADER(\d{0,2}[02468])_2$/,
    evenCounts.map((count) => `HEADER${count}_2`),
    (count) => header(rowByRow(count / 2, 2)),
  ),
  parametric('Pin header, rows and columns', /^CONNECTOR (\d{1,2}) (\d{1,2})$/, ['CONNECTOR 8 2'], (rows, columns) =>
    header(rowByRow(rows, columns)),
  ),
];
