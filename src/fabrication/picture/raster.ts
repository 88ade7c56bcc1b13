import type { Length } from '../../geometry/length.ts';
import type { Point } from '../../geometry/point.ts';
import { capsule, type Shape } from '../../geometry/shape.ts';
import { InputError } from '../../language/input-error.ts';
import { capsuleRing, centreLine } from '../flatten.ts';
import { Coverage, FULL, SAMPLES_ACROSS, shareCovered } from './coverage.ts';
import { channels, type Picture } from './picture.ts';

/** Red, green, blue and alpha, row by row from the top. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
}

const MOST_PIXELS = 150e6;

function bitmapSize({ box }: Picture, pixelSize: Length): [number, number] {
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY].map((side) =>
    Math.max(1, Math.round(side / pixelSize)),
  );
  if (width * height > MOST_PIXELS) {
    throw new InputError(`a picture of ${width} × ${height} pixels is too large: lower --dpi or set --xy-max`);
  }
  return [width, height];
}

/** Returns a function that tells which samples some shapes cover. */
function coverer(picture: Picture, pixelSize: Length): (shapes: readonly Shape[]) => Uint16Array {
  const { box, flip } = picture;
  const sampleSize = pixelSize / SAMPLES_ACROSS;
  const error = sampleSize / 4;
  const toSample = ({ x, y }: Point): Point => ({
    x: (flip === 'x' ? box.maxX - x : x - box.minX) / sampleSize,
    y: (flip === 'y' ? box.maxY - y : y - box.minY) / sampleSize,
  });
  return (shapes) => {
    const coverage = new Coverage(...bitmapSize(picture, pixelSize));
    for (const shape of shapes) {
      if (shape.kind === 'polygon') {
        coverage.fill([shape.outline, ...shape.holes], toSample);
        continue;
      }
      // A hairline must not slip between the samples.
      const radius = Math.max(shape.radius, sampleSize / 2);
      const path = centreLine(shape, error);
      for (let at = 1; at < path.length; at++) {
        coverage.fill([capsuleRing(capsule(path[at - 1], path[at], radius), error)], toSample);
      }
    }
    return coverage.bits;
  };
}

/** Gives a share of a pixel that is still bare to a colour. */
function paint(pixels: Uint8ClampedArray, pixel: number, colour: readonly number[], share: number): void {
  const at = pixel * 4;
  const painted = pixels[at + 3] / 255;
  for (let channel = 0; channel < 3; channel++) {
    pixels[at + channel] = (pixels[at + channel] * painted + colour[channel] * share) / (painted + share);
  }
  pixels[at + 3] = (painted + share) * 255;
}

/** Works from the uppermost coat down. Each sample is painted once, so no colour bleeds through at an edge. */
export function rasterise(picture: Picture, pixelSize: Length): Bitmap {
  const [width, height] = bitmapSize(picture, pixelSize);
  const cover = coverer(picture, pixelSize);
  const pixels = new Uint8ClampedArray(width * height * 4);

  const holes = cover(picture.holes);
  const solid = picture.body ? cover(picture.body) : new Uint16Array(width * height).fill(FULL);
  for (let pixel = 0; pixel < solid.length; pixel++) solid[pixel] &= ~holes[pixel];
  const unpainted = new Uint16Array(width * height).fill(FULL);

  for (const coat of picture.coats.toReversed()) {
    if (!coat.shapes.length) continue;
    const colour = channels(coat.colour);
    const covered = cover(coat.shapes);
    const spared = coat.except && cover(coat.except);
    for (let pixel = 0; pixel < solid.length; pixel++) {
      const samples = covered[pixel] & solid[pixel] & unpainted[pixel] & ~(spared?.[pixel] ?? 0);
      if (!samples) continue;
      unpainted[pixel] ^= samples;
      paint(pixels, pixel, colour, shareCovered(samples));
    }
  }

  if (picture.background) {
    const colour = channels(picture.background);
    for (let pixel = 0; pixel < unpainted.length; pixel++) {
      if (unpainted[pixel]) paint(pixels, pixel, colour, shareCovered(unpainted[pixel]));
      // Rounding the shares must not leave an opaque picture faintly transparent.
      pixels[pixel * 4 + 3] = 255;
    }
  }
  return { width, height, pixels };
}
