// Right-angle D-subminiature connectors, which open to the left.
import { type Drawing, type Family, pin, range, silkBox, tabled } from '../drawing.ts';

const PITCH = 2.76;
const ROW_GAP = 2.84;

/** Between the mounting holes, by pin count. */
const SHELLS = [
  [9, 24.99],
  [15, 33.32],
  [25, 47.04],
  [37, 63.5],
] as const;

/** A plug's pins count downwards, and a socket's upwards. */
function draw([count, holes, gender]: readonly [number, number, 'M' | 'F']): Drawing {
  const longRow = (count + 1) / 2;
  const step = gender === 'M' ? PITCH : -PITCH;
  const middle = ((longRow - 1) * step) / 2;
  const reach = holes / 2 + 3;
  return [
    ...range(longRow).map((at) => pin(at + 1, [0, at * step], 1.0)),
    ...range(longRow - 1).map((at) => pin(longRow + at + 1, [-ROW_GAP, (at + 0.5) * step], 1.0)),
    pin(count + 1, [-ROW_GAP / 2, middle - holes / 2], 3.2, 5.0),
    pin(count + 2, [-ROW_GAP / 2, middle + holes / 2], 3.2, 5.0),
    ...silkBox([-10.9, middle - reach], [1.7, middle + reach]),
  ];
}

const rows = SHELLS.flatMap(([count, holes]) =>
  (['M', 'F'] as const).map((gender) => [`DB${count}${gender}`, [count, holes, gender]] as const),
);

export const D_SUB_FAMILIES: readonly Family[] = [tabled('D-subminiature, right-angle', rows, draw)];
