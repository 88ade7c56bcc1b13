import { zlibSync } from 'fflate';
import type { Length } from '../../geometry/length.ts';
import type { Bitmap } from './raster.ts';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
const PER_METRE = 1;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), -1);

const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);

function joined(...parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = joined(new TextEncoder().encode(type), data);
  return joined(word(data.length), body, word(crc32(body)));
}

/** The file records its resolution, so that it prints to scale. */
export function pngFile({ width, height, pixels }: Bitmap, pixelSize: Length): Uint8Array {
  // Each row starts with a zero, for "no filter", which suits flat colours.
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let row = 0; row < height; row++) {
    rows.set(pixels.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
  }
  const resolution = word(Math.round(1e9 / pixelSize));
  return joined(
    SIGNATURE,
    chunk('IHDR', [...word(width), ...word(height), ...EIGHT_BIT_RGBA]),
    chunk('pHYs', [...resolution, ...resolution, PER_METRE]),
    chunk('IDAT', zlibSync(rows, { level: 4 })),
    chunk('IEND', []),
  );
}
