// Surface-mount parts with two ends. Pad 1 is on the left: a diode's cathode, a capacitor's positive end.
import {
  type Drawing,
  type Family,
  fromMil,
  pad,
  parametric,
  SILK_GAP,
  silkPath,
  silkRails,
  tabled,
} from '../drawing.ts';

/** Over the terminals. `foot` is the length of one terminal, and `width` its width. */
type Body = readonly [length: number, width: number, foot: number];

/** IPC-7351's least, nominal and most land protrusion. */
type Density = 'L' | 'N' | 'M';
const DENSITIES: readonly Density[] = ['L', 'N', 'M'];
const TOE = { L: 0.15, N: 0.35, M: 0.55 };
const SMALL_TOE = { L: 0.1, N: 0.2, M: 0.3 };
const SIDE = { L: 0, N: 0.06, M: 0.12 };

const CHIPS: readonly (readonly [inch: string, metric: string, body: Body])[] = [
  ['01005', '0402', [0.4, 0.2, 0.11]],
  ['0201', '0603', [0.6, 0.3, 0.18]],
  ['0402', '1005', [1.0, 0.5, 0.3]],
  ['0603', '1608', [1.6, 0.85, 0.45]],
  ['0805', '2012', [2.0, 1.3, 0.6]],
  ['1008', '2520', [2.5, 2.0, 0.6]],
  ['1206', '3216', [3.2, 1.65, 0.7]],
  ['1210', '3225', [3.2, 2.55, 0.7]],
  ['1806', '4516', [4.5, 1.65, 0.8]],
  ['1812', '4532', [4.5, 3.25, 0.8]],
  ['1825', '4564', [4.5, 6.4, 0.8]],
  ['2010', '5025', [5.0, 2.55, 0.8]],
  ['2220', '5750', [5.7, 5.0, 0.85]],
  ['2512', '6332', [6.3, 3.25, 0.85]],
];

const TANTALUMS: readonly (readonly [letter: string, metric: string, body: Body])[] = [
  ['A', '3216', [3.2, 1.4, 1.1]],
  ['B', '3528', [3.5, 2.4, 1.1]],
  ['C', '6032', [6.0, 2.5, 1.7]],
  ['D', '7343', [7.3, 2.7, 1.7]],
];

const DIODES: readonly (readonly [name: string, body: Body])[] = [
  ['SOD80', [3.5, 1.6, 0.7]],
  ['SOD87', [3.5, 2.1, 0.7]],
  ['SOD110', [2.0, 1.25, 0.6]],
  ['SOD123', [3.7, 1.0, 0.8]],
  ['SOD323', [2.5, 0.6, 0.6]],
  ['SOD523', [1.6, 0.5, 0.55]],
  ['SOD106A', [5.3, 1.7, 1.6]],
  ['DO214AC', [5.3, 1.7, 1.6]],
  ['DO214AA', [5.4, 2.2, 1.6]],
  ['DO214AB', [7.9, 3.2, 1.7]],
  ['DO214', [7.9, 3.2, 1.7]],
];

/** The space between the lands, the space over both, and their width. */
interface Lands {
  readonly inner: number;
  readonly outer: number;
  readonly width: number;
}

function landsFor([length, width, foot]: Body, density: Density = 'N'): Lands {
  const small = length < 1.6;
  const toe = (small ? SMALL_TOE : TOE)[density];
  return { inner: length - 2 * foot, outer: length + 2 * toe, width: width + SIDE[density] * (small ? 1 : 2) };
}

function pads({ inner, outer, width }: Lands): Drawing {
  const x = (inner + outer) / 4;
  const length = (outer - inner) / 2;
  return [pad(1, [-x, 0], [length, width]), pad(2, [x, 0], [length, width])];
}

function plain(lands: Lands): Drawing {
  const roomForSilk = lands.inner >= 0.6;
  return [...pads(lands), ...(roomForSilk ? silkRails(lands.inner / 2, lands.width / 2 + SILK_GAP - 0.1) : [])];
}

/** The silk closes round pad 1. */
function polar(lands: Lands): Drawing {
  const [left, right, y] = [-lands.outer / 2 - SILK_GAP, lands.outer / 2 - 0.35, lands.width / 2 + SILK_GAP];
  return [...pads(lands), ...silkPath([right, -y], [left, -y], [left, y], [right, y])];
}

/** As in pcb, the pads' centres lie at the ends of the body, whose size is in mil. */
function bySize(draw: (lands: Lands) => Drawing): (length: number, width: number) => Drawing | undefined {
  return (length, width) => {
    if (length < 20 || width < 10) return undefined;
    const padLength = fromMil(Math.min(length * 0.55, width * 0.9));
    return draw({
      inner: fromMil(length) - padLength,
      outer: fromMil(length) + padLength,
      width: fromMil(width * 1.2),
    });
  };
}

const ipcRows = ['RESC', 'CAPC', 'INDC'].flatMap((kind) =>
  CHIPS.flatMap(([, metric, body]) =>
    DENSITIES.map((density) => [`${kind}${metric}${density}`, landsFor(body, density)] as const),
  ),
);

const tantalumRows = TANTALUMS.flatMap(([letter, metric, body]) =>
  [`EIA${metric}`, `TANT_${letter}`].map((name) => [name, landsFor(body)] as const),
);

export const CHIP_FAMILIES: readonly Family[] = [
  tabled(
    'Chip resistor or capacitor',
    CHIPS.map(([inch, , body]) => [inch, landsFor(body)]),
    plain,
  ),
  tabled('Chip, by its IPC name', ipcRows, plain),
  tabled('Tantalum capacitor, pin 1 positive', tantalumRows, polar),
  tabled('Surface-mount diode, pin 1 cathode', DIODES, (body) => polar(landsFor(body))),
  parametric('Chip, length and width in mil', /^SMD_SIMPLE (\d{1,4}) (\d{1,4})$/, ['SMD_SIMPLE 80 50'], bySize(plain)),
  parametric(
    'Polar chip, length and width in mil',
    /^SMD_(?:POLAR|DIODE) (\d{1,4}) (\d{1,4})$/,
    ['SMD_POLAR 80 50', 'SMD_DIODE 80 50'],
    bySize(polar),
  ),
];
