// Small-outline transistor packages, with a row of leads above and a row below.
import { type Drawing, type Family, pad, SILK_GAP, silkDot, silkPath, type Size, tabled } from '../drawing.ts';

interface Outline {
  /** Between the three places in a row. */
  readonly pitch: number;
  /** Between the rows' middles. */
  readonly rows: number;
  readonly land: Size;
  readonly bodyLength: number;
}

/** Pin numbers from left to right, with 0 where there is no lead. */
type Numbering = readonly [upper: readonly number[], lower: readonly number[]];

const SOT23: Outline = { pitch: 0.95, rows: 2.2, land: [0.6, 1.2], bodyLength: 2.9 };
const SC70: Outline = { pitch: 0.65, rows: 1.9, land: [0.39, 0.9], bodyLength: 2.0 };
const SC90: Outline = { pitch: 0.5, rows: 1.4, land: [0.45, 0.7], bodyLength: 1.6 };
const wider = (outline: Outline, width: number): Outline => ({ ...outline, land: [width, outline.land[1]] });

const THREE: Numbering = [
  [0, 3, 0],
  [1, 0, 2],
];
/** pcb's diode variants put pin 1 on the lone lead. */
const DIODE: Numbering = [
  [0, 1, 0],
  [2, 0, 3],
];
const FOUR: Numbering = [
  [4, 0, 3],
  [1, 0, 2],
];
/** pcb draws its five-lead packages with pin 1 at the top right. */
const FIVE: Numbering = [
  [3, 2, 1],
  [4, 0, 5],
];
const SIX: Numbering = [
  [6, 5, 4],
  [1, 2, 3],
];

const PACKAGES: readonly (readonly [names: readonly string[], outline: Outline, numbering: Numbering])[] = [
  [['SOT23', 'SOT23-3'], wider(SOT23, 0.85), THREE],
  [['SOT23D'], wider(SOT23, 0.85), DIODE],
  [['SOT143'], wider(SOT23, 1.1), FOUR],
  [['SOT25', 'SOT23-5'], SOT23, FIVE],
  [['SOT26', 'SOT23-6'], SOT23, SIX],
  [['SOT323', 'SC70_3'], wider(SC70, 0.6), THREE],
  [['SOT323D'], wider(SC70, 0.6), DIODE],
  [['SC70_4'], wider(SC70, 0.8), FOUR],
  [['SOT353', 'SC70_5', 'SC88A'], SC70, FIVE],
  [['SOT326', 'SOT363', 'SC70_6'], SC70, SIX],
  [['SC90'], SC90, THREE],
];

/** The ends of the body, which no land covers. */
function bodyEnds(x: number, y: number): Drawing {
  return [-x, x].flatMap((end) => silkPath([end, -y], [end, y]));
}

function draw([{ pitch, rows, land, bodyLength }, numbering]: readonly [Outline, Numbering]): Drawing {
  const leads = numbering.flatMap((row, level) =>
    row.map((number, at) => ({ number, x: (at - 1) * pitch, y: (level - 0.5) * rows })),
  );
  const fitted = leads.filter(({ number }) => number).sort((a, b) => a.number - b.number);
  const end = Math.max(bodyLength / 2, pitch + land[0] / 2 + SILK_GAP);
  // Three leads fit only one way round.
  const dot = fitted.length > 3 ? [silkDot([Math.sign(fitted[0].x) * (end + 0.2), fitted[0].y * 1.4])] : [];
  return [...fitted.map(({ number, x, y }) => pad(number, [x, y], land)), ...bodyEnds(end, rows / 3), ...dot];
}

/** Three leads below, and a tab above that is pin 4. */
interface Tabbed {
  readonly pitch: number;
  readonly land: Size;
  readonly leadY: number;
  readonly tab: Size;
  readonly tabY: number;
  readonly body: Size;
}

const TABBED: readonly (readonly [string, Tabbed])[] = [
  ['SOT89', { pitch: 1.5, land: [0.9, 1.5], leadY: 1.8, tab: [2.1, 2.8], tabY: -0.95, body: [4.6, 2.5] }],
  ['SOT223', { pitch: 2.3, land: [1.2, 2.1], leadY: 3.05, tab: [3.6, 2.1], tabY: -3.05, body: [6.6, 3.3] }],
  ['TO263', { pitch: 2.54, land: [1.2, 3.4], leadY: 5.6, tab: [10.8, 8.6], tabY: -2.9, body: [11.6, 9.0] }],
];

function drawTabbed({ pitch, land, leadY, tab, tabY, body }: Tabbed): Drawing {
  return [
    ...[1, 2, 3].map((number) => pad(number, [(number - 2) * pitch, leadY], land)),
    pad(4, [0, tabY], tab),
    ...bodyEnds(body[0] / 2, body[1] / 2 - 0.4),
  ];
}

const rows = PACKAGES.flatMap(([names, ...shape]) => names.map((name) => [name, shape] as const));

export const TRANSISTOR_FAMILIES: readonly Family[] = [
  tabled('Small-outline transistor', rows, draw),
  tabled('Surface-mount transistor, tab on pin 4', TABBED, drawTabbed),
];
