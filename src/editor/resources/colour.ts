import CSS_COLOURS from 'color-name';

/** `#rrggbb`, in lower case. */
export type Colour = string;

type Channels = readonly number[];

/** The web took its colour names from X, and changed these. */
const X_COLOURS = {
  gray: [190, 190, 190],
  grey: [190, 190, 190],
  green: [0, 255, 0],
  maroon: [176, 48, 96],
  purple: [160, 32, 240],
  navyblue: [0, 0, 128],
  violetred: [208, 32, 144],
  lightgoldenrod: [238, 221, 130],
  lightslateblue: [132, 112, 255],
};

const NAMED: ReadonlyMap<string, Channels> = new Map(Object.entries({ ...CSS_COLOURS, ...X_COLOURS }));

/** `red1` to `red4` are the hue at full brightness and, near enough, at these shares of it. */
const SHADES = [1, 0.932, 0.804, 0.545];

function named(name: string): Channels | undefined {
  const grey = /^gr[ae]y(\d\d?|100)$/.exec(name);
  if (grey) return Array<number>(3).fill(Number(grey[1]) * 2.55);
  const [, hue = name, shade] = /^([a-z]+)([1-4])$/.exec(name) ?? [];
  const channels = NAMED.get(hue);
  if (!channels || !shade) return channels;
  const scale = (SHADES[Number(shade) - 1] * 255) / Math.max(...channels, 1);
  return channels.map((channel) => channel * scale);
}

/** `#f80` or `rgb:f/8/0`, with one to four digits a channel. */
function numeric(text: string): Channels | undefined {
  const size = (text.length - 1) / 3;
  const digits = /^#(?:[\da-f]{3}){1,4}$/.test(text)
    ? [0, 1, 2].map((at) => text.slice(1 + at * size, 1 + (at + 1) * size))
    : /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/.exec(text)?.slice(1);
  return digits?.map((channel) => (parseInt(channel, 16) * 255) / (16 ** channel.length - 1));
}

/** Reads a colour in any of X's notations. */
export function parseColour(text: string): Colour | undefined {
  const plain = text.toLowerCase().replaceAll(' ', '');
  const channels = numeric(plain) ?? named(plain);
  return channels && `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}
