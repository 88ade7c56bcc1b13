// Through-hole parts with two leads. Pin 1 is on the left.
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
  silkPlus,
  tabled,
} from '../drawing.ts';

/** From a pin's middle to where silk may start. */
const CLEAR_OF_PIN = 1.4;

const leads = (pitch: number, drill: number): Drawing => [pin(1, [0, 0], drill), pin(2, [pitch, 0], drill)];

/** Draws with a pitch in millimetres, for a name that gives it in mil. */
function byPitch(draw: (pitch: number) => Drawing): (pitchInMil: number) => Drawing | undefined {
  return (pitchInMil) => (pitchInMil < 100 ? undefined : draw(fromMil(pitchInMil)));
}

function axialBody(pitch: number): { left: number; right: number; half: number } {
  const left = Math.max(pitch / 5, CLEAR_OF_PIN);
  return { left, right: pitch - left, half: Math.max(0.9, pitch / 9) };
}

function axial(pitch: number): Drawing {
  const pins = leads(pitch, pitch > 13 ? 1.25 : 0.85);
  // With so little room between its leads, the part stands upright on pin 1.
  if (pitch < 5) return [...pins, silkArc([0, 0], 1.4)];
  const { left, right, half } = axialBody(pitch);
  const wires =
    left > CLEAR_OF_PIN
      ? [...silkPath([CLEAR_OF_PIN, 0], [left, 0]), ...silkPath([right, 0], [pitch - CLEAR_OF_PIN, 0])]
      : [];
  return [...pins, ...silkBox([left, -half], [right, half]), ...wires];
}

const polarAxial = (pitch: number): Drawing => [...axial(pitch), ...silkPlus([0, -2.1])];

function diode(pitch: number): Drawing {
  const { left, half } = axialBody(pitch);
  return [...axial(pitch), ...(pitch < 5 ? [] : silkPath([left + 0.6, -half], [left + 0.6, half]))];
}

/** The can is twice as wide as its leads are apart. */
function radial(pitch: number): Drawing {
  return [...leads(pitch, pitch > 7 ? 1.25 : 0.8), silkArc([pitch / 2, 0], pitch + 0.1)];
}

const polarRadial = (pitch: number): Drawing => [...radial(pitch), ...silkPlus([-pitch / 2 - 1, 0])];

/** The flat of the rim is beside pin 2, the cathode. */
function led(diameter: number): Drawing {
  const radius = Math.max(diameter / 2 + 0.6, 2.9);
  const [x, y] = [radius * Math.cos(Math.PI / 6), radius / 2];
  return [
    pin(1, [-1.27, 0], 0.95),
    pin(2, [1.27, 0], 0.95),
    silkArc([0, 0], radius, 210, 300),
    ...silkPath([x, -y], [x, y]),
  ];
}

function crystal(pitch: number): Drawing {
  const [left, right, radius] = [pitch / 2 - 3.2, pitch / 2 + 3.2, 2.4];
  return [
    ...leads(pitch, 0.8),
    ...[-radius, radius].flatMap((y) => silkPath([left, y], [right, y])),
    silkArc([left, 0], radius, 270, 180),
    silkArc([right, 0], radius, 90, 180),
  ];
}

const hundreds = (first: number, last: number): number[] => range(last - first + 1, first).map((count) => count * 100);
const names = (prefix: string, pitches: readonly number[], suffix = ''): string[] =>
  pitches.map((pitch) => `${prefix}${pitch}${suffix}`);

const AXIAL_PITCHES = [150, ...hundreds(1, 16)];
const RADIAL_PITCHES = [150, 250, 350, ...hundreds(1, 12)];

export const TWO_LEAD_FAMILIES: readonly Family[] = [
  parametric('Axial, pitch in mil', /^(?:ACY|AXIAL_LAY )(\d{3,4})$/, names('ACY', AXIAL_PITCHES), byPitch(axial)),
  parametric('Axial, pin 1 positive', /^ACY(\d{3,4})P$/, names('ACY', AXIAL_PITCHES, 'P'), byPitch(polarAxial)),
  parametric(
    'Axial diode, pin 1 cathode',
    /^(?:ALF|DIODE_LAY )(\d{3,4})$/,
    names('ALF', hundreds(3, 10)),
    byPitch(diode),
  ),
  parametric('Radial, pitch in mil', /^RCY(\d{3,4})$/, names('RCY', RADIAL_PITCHES), byPitch(radial)),
  parametric('Radial, pin 1 positive', /^RCY(\d{3,4})P$/, names('RCY', RADIAL_PITCHES, 'P'), byPitch(polarRadial)),
  parametric('Radial, diameter in mil', /^RADIAL_CAN (\d{3,4})$/, ['RADIAL_CAN 300'], (diameter) =>
    byPitch(radial)(diameter / 2),
  ),
  tabled('Quarter-watt resistor', [['R025', fromMil(400)]], axial),
  tabled(
    'LED, pin 1 anode',
    [3, 5].map((diameter) => [`LED${diameter}`, diameter]),
    led,
  ),
  tabled(
    'Crystal',
    [
      ['HC49', 5.08],
      ['HC49U', 4.88],
    ],
    crystal,
  ),
];
