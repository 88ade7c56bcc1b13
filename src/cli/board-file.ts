import { type LoadedLayout, readLayout } from '../formats/layout/read.ts';
import { readFile } from './disk.ts';
import { printMessage } from './output.ts';

/** Reads a board from the disk, and prints what the reader has to say of it. */
export function loadLayout(path: string): LoadedLayout {
  const layout = readLayout(readFile(path), path);
  for (const text of layout.warnings) printMessage({ level: 'warning', text });
  return layout;
}
