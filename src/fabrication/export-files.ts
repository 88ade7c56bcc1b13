import type { Board } from '../board/board.ts';
import { Copper } from '../copper/copper.ts';
import { decodeText } from '../formats/encoding.ts';
import type { Files } from '../formats/files.ts';
import { extensionOf, joinPath, withoutExtension } from '../formats/paths.ts';
import { InputError } from '../language/input-error.ts';
import { bytesOf, type Exporter, type Job, type OutputFile } from './exporter.ts';
import type { Settings } from './options.ts';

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

/** Layouts, footprints, schematics and symbols, which no export is meant to replace. */
const DESIGN_EXTENSIONS = ['pcb', 'fp', 'sch', 'sym'];

/** Such as /dev/null, which a Makefile may give for several outputs. */
const DEVICE = /^\/dev\/[^/]+$/;

/** Resolves to the paths. If one would replace a design, or another output, it writes nothing. */
export async function writeOutputs(
  outputs: readonly OutputFile[],
  { file, files }: Pick<Source, 'file' | 'files'>,
): Promise<string[]> {
  const places = outputs.map(({ path }) => joinPath('.', path));
  for (const [at, place] of places.entries()) {
    if (DEVICE.test(place)) continue;
    if (places.indexOf(place) < at) throw new InputError('two outputs have this name', { file: place });
    const isDesign = DESIGN_EXTENSIONS.includes(extensionOf(place)) || (file && place === joinPath('.', file));
    if (isDesign && (await files.exists(outputs[at].path)))
      throw new InputError('the output would replace this design: give it another name', { file: place });
  }
  for (const output of outputs) await files.write(output.path, bytesOf(output));
  return outputs.map(({ path }) => path);
}

/** Runs an exporter on this thread, and resolves to the paths that it wrote. If it fails, it writes nothing. */
export async function exportFiles(exporter: Exporter, settings: Settings, source: Source): Promise<string[]> {
  const { board, file, files, warn } = source;
  const readFile = (path: string): Promise<string | undefined> => readIfThere(files, path);
  const job: Job = { board, copper: new Copper(board), stem: stemOf(file), readFile, warn, progress: () => {} };
  for (const fault of exporter.faults?.(job, settings) ?? []) warn(`${fault}.`);
  return writeOutputs(await exporter.run(job, settings), source);
}
