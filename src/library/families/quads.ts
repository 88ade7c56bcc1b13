// Packages with leads on four sides, numbered counter-clockwise.
import { type Drawing, type Family, pad, range, SILK_GAP, silkDot, silkPath, type Spot, tabled } from '../drawing.ts';
import { gullWingLand, type Land, leadLandWidth } from './leads.ts';

/** A name gives the lead count and the body's size, and leaves the pitch to custom. */
type Sizes = readonly (readonly [pitch: number, sizes: string])[];

const FLAT_PACKS: Sizes = [
  [0.8, '32_7 44_10 48_12 64_14 120_28 128_28'],
  [0.65, '52_10 80_14 112_20 144_28 160_28'],
  [0.5, '24_4 32_5 48_7 64_10 72_10 80_12 100_14 120_16 144_20 160_24 176_24 208_28 240_32 304_40'],
  [0.4, '64_7 80_10 100_12 128_14'],
];

const NO_LEADS: Sizes = [
  [0.8, '12_4 16_5'],
  [0.65, '16_4 20_5 24_5 32_7'],
  [0.5, '16_3 20_4 24_4 28_5 32_5 36_6 40_6 44_7 48_7 56_8 64_9 68_10'],
];

interface Quad {
  readonly count: number;
  readonly pitch: number;
  readonly body: number;
}

function named(prefixes: readonly string[], sizes: Sizes, suffix = ''): [string, Quad][] {
  const quads = sizes.flatMap(([pitch, list]) =>
    list.split(' ').map((size): Quad => {
      const [count, body] = size.split('_').map(Number);
      return { count, pitch, body };
    }),
  );
  return prefixes.flatMap((prefix) =>
    quads.map((quad): [string, Quad] => [`${prefix}${quad.count}_${quad.body}${suffix}`, quad]),
  );
}

/** `first` is the number of the top lead on the left side. */
function lands({ count, pitch }: Quad, { centre, length }: Land, first = 1): Drawing {
  const perSide = count / 4;
  const width = leadLandWidth(pitch);
  return range(count).map((at) => {
    const place = (at - first + 1 + count) % count;
    const side = Math.floor(place / perSide);
    const along = ((place % perSide) - (perSide - 1) / 2) * pitch;
    const spots: Spot[] = [
      [-centre, along],
      [along, centre],
      [centre, -along],
      [-along, -centre],
    ];
    return pad(at + 1, spots[side], side % 2 ? [width, length] : [length, width]);
  });
}

/** The corners of the body, which stop short of the lands. */
function corners({ count, pitch, body }: Quad): Drawing {
  const near = ((count / 4 - 1) * pitch + leadLandWidth(pitch)) / 2 + SILK_GAP;
  const edge = Math.max(body / 2 + 0.1, near + 0.3);
  return [-1, 1].flatMap((x) =>
    [-1, 1].flatMap((y) => silkPath([x * near, y * edge], [x * edge, y * edge], [x * edge, y * near])),
  );
}

const cornerDot = ({ body }: Quad): Drawing => [silkDot([-body / 2 - 0.7, -body / 2 - 0.2])];

/** Thin packs are 2 mm wider over the leads than their body. Others may be 3.2 mm wider, and these lands take both. */
function flatPack(quad: Quad, thin: boolean): Drawing {
  const land = thin ? gullWingLand(quad.body + 2, 0.7) : gullWingLand(quad.body + 3.2, 1.3);
  return [...lands(quad, land), ...corners(quad), ...cornerDot(quad)];
}

/** How far a no-lead package's lands reach under it, and out from it. */
const UNDER = 0.5;
const OUT = 0.3;

function noLead(quad: Quad): Drawing {
  const land = { centre: quad.body / 2 + (OUT - UNDER) / 2, length: UNDER + OUT };
  return [...lands(quad, land), ...corners(quad), ...cornerDot(quad)];
}

function withExposedPad(quad: Quad): Drawing {
  const side = quad.body - 2 * UNDER - (quad.body > 3 ? 0.8 : 0.52);
  return [...noLead(quad), pad(quad.count + 1, [0, 0], [side, side])];
}

/** Pin 1 of a chip carrier is in the middle of the top side. */
function chipCarrier(count: number): Drawing {
  const quad = { count, pitch: 1.27, body: (count / 4) * 1.27 + 2.6 };
  const land = { centre: quad.body / 2 - 0.25, length: 2.1 };
  const dot = silkDot([0, -land.centre + land.length / 2 + 0.6]);
  return [...lands(quad, land, (count / 4 + 1) / 2 + 1), ...corners(quad), dot];
}

const carriers = [20, 28, 44, 52, 68, 84].map((count) => [`PLCC${count}`, count] as const);

export const QUAD_FAMILIES: readonly Family[] = [
  tabled('Thin quad flat pack', named(['LQFP'], FLAT_PACKS), (quad) => flatPack(quad, true)),
  tabled('Quad flat pack', named(['TQFP', 'QFP'], FLAT_PACKS), (quad) => flatPack(quad, false)),
  tabled('Quad flat no-lead', named(['QFN', 'TQFN'], NO_LEADS), noLead),
  tabled('Quad flat no-lead, with an exposed pad', named(['QFN', 'TQFN'], NO_LEADS, '_EP'), withExposedPad),
  tabled('Plastic leaded chip carrier', carriers, chipCarrier),
];
