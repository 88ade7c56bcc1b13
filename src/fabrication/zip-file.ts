import { zipSync } from 'fflate';
import { bytesOf, type OutputFile } from './exporter.ts';

export function zipFile(files: readonly OutputFile[]): Uint8Array {
  // A zip holds local time, so this gives the same bytes in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  return zipSync(Object.fromEntries(files.map((file) => [file.path, bytesOf(file)])), { mtime });
}
