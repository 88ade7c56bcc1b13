import { baseName } from '../formats/paths.ts';
import { type Length, MIL } from '../geometry/length.ts';
import { capitalised } from '../language/capitalised.ts';
import type { Exporter } from './exporter.ts';
import { type Settings, settingsAmong } from './options.ts';
import type { Media } from './print/media.ts';

/** The resources that bear on prints. */
export interface PrintResources {
  readonly media: string | Media;
  readonly alignmentDistance: Length;
  /** The name of a printout, in which `%f` stands for the board's. */
  readonly printCommand?: string;
}

function mediaText(media: string | Media): string {
  if (typeof media === 'string') return capitalised(media);
  const [width, height, left, top] = [media.width, media.height, media.marginX, media.marginY].map((length) =>
    Math.round(length / MIL),
  );
  return `${width}x${height}+${left}+${top}`;
}

/** What the resources set in an exporter, before the user's own options. */
export function presets({ options }: Exporter, resources: PrintResources, stem: string): Settings {
  const settings: [string, string][] = [
    ['media', mediaText(resources.media)],
    ['alignment-distance', `${resources.alignmentDistance / MIL}mil`],
    ['psfile', resources.printCommand?.replaceAll('%f', () => baseName(stem)) ?? ''],
  ];
  return settingsAmong(options, new Map(settings));
}
