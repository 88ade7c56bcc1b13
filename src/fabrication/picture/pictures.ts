import { INCH, type Length, MIL, parseLength } from '../../geometry/length.ts';
import { InputError } from '../../language/input-error.ts';
import { declareExporter, type Job, jobTitle } from '../exporter.ts';
import { choice, file, flag, length, number, type Option, type Values } from '../options.ts';
import { layoutView, VIEW_OPTIONS } from './layout-view.ts';
import { FINISH_OPTIONS, photo } from './photo.ts';
import type { Picture } from './picture.ts';
import { svgFile } from './svg-file.ts';

const PICTURE_OPTIONS = {
  'photo-mode': { ...flag('Show the finished board'), aliases: ['ben-mode'] },
  'photo-flip-x': { ...flag('Photo of the bottom, turned left to right'), aliases: ['ben-flip-x'] },
  'photo-flip-y': { ...flag('Photo of the bottom, turned top to bottom'), aliases: ['ben-flip-y'] },
  ...FINISH_OPTIONS,
  'use-alpha': flag('Make the background and the holes transparent'),
  ...VIEW_OPTIONS,
};

function pictureOf(job: Job, values: Values<typeof PICTURE_OPTIONS>, bloat: Length): Picture {
  job.progress('Drawing the board', 0);
  const flip = values['photo-flip-x'] ? 'x' : values['photo-flip-y'] ? 'y' : undefined;
  const picture = values['photo-mode'] ? photo(job, flip, values) : layoutView(job, values, bloat);
  return {
    ...picture,
    holes: values['fill-holes'] ? [] : picture.holes,
    background: values['use-alpha'] ? undefined : values['background-color'],
  };
}

export const svg = declareExporter({
  name: 'svg',
  title: 'SVG picture',
  help: 'The layout, or a photo of the finished board, true to scale',
  options: { outfile: file('File to write', '.svg'), ...PICTURE_OPTIONS },
  write: (job, values) => [{ path: values.outfile, content: svgFile(pictureOf(job, values, 0), jobTitle(job)) }],
});

const MOST_PIXELS_ACROSS = 100_000;

/** A length, or a count of pixels such as `2pix`. */
const bloatOption: Option<{ length: Length; pixels: number }> = {
  ...length('Move the edges of tracks and lands outwards'),
  parse: (text) => {
    const pixels = /^([-+]?\d*\.?\d+)\s*(?:pix|px)$/.exec(text);
    if (pixels) return { length: 0, pixels: Number(pixels[1]) };
    const length = parseLength(text, MIL / 100);
    return length === undefined ? undefined : { length, pixels: 0 };
  },
};

const PNG_OPTIONS = {
  outfile: file('File to write', '.png'),
  dpi: number('Pixels an inch, or 0 to fill the largest size', 100, 0, 10_000),
  'x-max': number('Largest width in pixels, or 0', 0, 0, MOST_PIXELS_ACROSS),
  'y-max': number('Largest height in pixels, or 0', 0, 0, MOST_PIXELS_ACROSS),
  'xy-max': number('Largest width and height in pixels, or 0', 0, 0, MOST_PIXELS_ACROSS),
  ...PICTURE_OPTIONS,
  'png-bloat': bloatOption,
  format: { ...choice('File format', ['PNG']), obscure: true, expected: 'PNG: GIF and JPEG are not built' },
};

function pixelSizeOf({ box }: Picture, values: Values<typeof PNG_OPTIONS>): Length {
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
  const limits = [
    [INCH, values.dpi],
    [width, values['x-max']],
    [height, values['y-max']],
    [Math.max(width, height), values['xy-max']],
  ].filter(([, pixels]) => pixels > 0);
  if (!limits.length) throw new InputError('--dpi 0 needs one of --x-max, --y-max and --xy-max');
  return Math.max(1, ...limits.map(([span, pixels]) => span / pixels));
}

export const png = declareExporter({
  name: 'png',
  title: 'PNG picture',
  help: 'The layout, or a photo of the finished board',
  options: PNG_OPTIONS,
  write: async (job, values) => {
    const [{ pngFile }, { rasterise }] = await Promise.all([import('./png-file.ts'), import('./raster.ts')]);
    const bloat = values['png-bloat'];
    const plain = pictureOf(job, values, bloat.length);
    const pixelSize = pixelSizeOf(plain, values);
    const picture = bloat.pixels ? { ...pictureOf(job, values, bloat.pixels * pixelSize), box: plain.box } : plain;
    job.progress('Filling the pixels', 0.5);
    return [{ path: values.outfile, content: pngFile(rasterise(picture, pixelSize), pixelSize) }];
  },
});
