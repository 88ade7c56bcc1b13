/** Red, green and blue of a `#rrggbb` colour, from 0 to 1. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
}

/** The colour that lies a share of the way from one to another. */
export function mixed(from: string, to: string, share: number): string {
  const target = channelsOf(to);
  const channels = channelsOf(from).map((channel, at) => Math.round((channel + (target[at] - channel) * share) * 255));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Black or white, whichever reads better on a colour. */
export function legibleOn(colour: string): string {
  const [red, green, blue] = channelsOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.5 ? '#14110a' : '#ffffff';
}
