import type { Board } from '../board/board.ts';
import { Copper } from '../copper/copper.ts';
import { decodeText } from '../formats/encoding.ts';
import type { Files } from '../formats/files.ts';
import { extensionOf, withoutExtension } from '../formats/paths.ts';
import { bytesOf, type Exporter, type Job } from './exporter.ts';
import type { Settings } from './options.ts';
import { orderWarnings } from './order.ts';

/** The path after which the files of a board are named. */
export function stemOf(file: string | undefined): string {
  if (file === undefined) return 'untitled';
  return extensionOf(file) === 'pcb' ? withoutExtension(file) : file;
}

export async function readIfThere(files: Files, path: string): Promise<string | undefined> {
  return (await files.exists(path)) ? decodeText(await files.read(path), path).text : undefined;
}

export interface Source {
  readonly board: Board;
  /** The board's own path, if it has one. */
  readonly file?: string;
  readonly files: Files;
  readonly warn: Job['warn'];
}

/** Runs an exporter on this thread, and resolves to the paths that it wrote. If it fails, it writes nothing. */
export async function exportFiles(exporter: Exporter, settings: Settings, source: Source): Promise<string[]> {
  const { board, file, files, warn } = source;
  const copper = new Copper(board);
  if (exporter.checksBoard) for (const warning of orderWarnings(copper)) warn(`${warning}.`);
  const readFile = (path: string): Promise<string | undefined> => readIfThere(files, path);
  const outputs = await exporter.run(
    { board, copper, stem: stemOf(file), readFile, warn, progress: () => {} },
    settings,
  );
  for (const output of outputs) await files.write(output.path, bytesOf(output));
  return outputs.map(({ path }) => path);
}
