// Through-hole transistor packages.
import { type Drawing, type Family, pin, silkArc, silkBox, silkPath, type Spot, tabled } from '../drawing.ts';

/** A package with a tab behind its leads. Seen from the front, pin 1 is on the left. */
interface Power {
  readonly pitch: number;
  readonly drill: number;
  readonly width: number;
  readonly depth: number;
  /** When it lies flat: from the pins to the screw's hole, that hole's size, and the length of the body. */
  readonly lying?: { readonly hole: number; readonly drill: number; readonly length: number };
  /** Pin 2 is bent forward, which leaves more room between the lands. */
  readonly staggered?: boolean;
}

const TO126: Power = { pitch: 2.29, drill: 1.1, width: 8.0, depth: 3.2 };
const TO220: Power = { pitch: 2.54, drill: 1.2, width: 10.4, depth: 4.6 };
const TO247: Power = { pitch: 5.5, drill: 1.6, width: 16.0, depth: 5.2 };
const LYING_TO126: Power = { ...TO126, lying: { hole: 10.92, drill: 3.1, length: 11.0 } };
const LYING_TO220: Power = { ...TO220, lying: { hole: 17.02, drill: 3.5, length: 15.6 } };

const POWER: readonly (readonly [string, Power])[] = [
  ['TO126', LYING_TO126],
  ['TO126S', { ...LYING_TO126, staggered: true }],
  ['TO126W', TO126],
  ['TO126SW', { ...TO126, staggered: true }],
  ['TO220', LYING_TO220],
  ['TO220S', { ...LYING_TO220, staggered: true }],
  ['TO220W', TO220],
  ['TO220SW', { ...TO220, staggered: true }],
  ['TO218', TO247],
  ['TO247', TO247],
  ['TO251', { pitch: 2.29, drill: 1.1, width: 7.4, depth: 2.8 }],
  ['TO264', { ...TO247, width: 20.2 }],
];

function power({ pitch, drill, width, depth, lying, staggered }: Power): Drawing {
  const pins = [pin(1, [0, 0], drill), pin(2, [pitch, staggered ? 2.54 : 0], drill), pin(3, [2 * pitch, 0], drill)];
  const [left, right] = [pitch - width / 2, pitch + width / 2];
  if (lying) {
    const top = -lying.hole - 3.2;
    const screw = pin(4, [pitch, -lying.hole], lying.drill, lying.drill + 1.4);
    return [...pins, screw, ...silkBox([left, top], [right, top + lying.length])];
  }
  const front = drill / 2 + 0.7;
  const back = Math.min(front - depth, -front - 0.6);
  const tab = silkPath([left, back + 0.6], [right, back + 0.6]);
  return [...pins, ...silkBox([left, back], [right, front]), ...tab];
}

/** The flat is at the top, which puts pin 1 on the right. */
function to92(pitch: number): Drawing {
  const radius = 3.8;
  const [x, y] = [radius * Math.cos(Math.PI / 6), -radius / 2];
  return [
    ...[1, 2, 3].map((number) => pin(number, [(3 - number) * pitch, 0], 0.8)),
    silkArc([pitch, 0], radius, 330, 240),
    ...silkPath([pitch - x, y], [pitch + x, y]),
  ];
}

/** A metal can, whose tab is beside pin 1. */
function can([circle, radius]: readonly [pinCircle: number, radius: number]): Drawing {
  const spots: Spot[] = [
    [0, -circle],
    [-circle, 0],
    [0, circle],
  ];
  const [near, far] = [radius * Math.SQRT1_2, (radius + 1) * Math.SQRT1_2];
  return [
    ...spots.map((spot, at) => pin(at + 1, spot, 0.7, 1.25)),
    silkArc([0, 0], radius),
    ...silkPath([near, -near], [far, -far]),
  ];
}

export const TRANSISTOR_OUTLINE_FAMILIES: readonly Family[] = [
  tabled('Small transistor', [['TO92', 2.54]], to92),
  tabled('Power transistor', POWER, power),
  tabled(
    'Metal can',
    [
      ['TO18', [1.27, 2.8]],
      ['TO39', [2.54, 4.7]],
    ] as const,
    can,
  ),
];
