import { decodeText } from '../formats/encoding.ts';
import type { Files } from '../formats/files.ts';
import { type Circuit, mergeCircuits } from '../formats/netlister/circuit.ts';
import { netlisterFormat } from '../formats/netlister/detect.ts';
import { readNetlisterFile } from '../formats/netlister/read.ts';
import { extensionOf } from '../formats/paths.ts';
import { InputError } from '../language/input-error.ts';
import { circuitOf } from './circuit.ts';
import { type ProjectFile, readProjectFile } from './project-file.ts';
import { type DesignOptions, readDesign } from './read-design.ts';

export interface LoadedSources {
  readonly circuit: Circuit;
  readonly projectFiles: readonly ProjectFile[];
  readonly warnings: readonly string[];
  /** The sheets, symbols and other files that it was read from. */
  readonly files: readonly string[];
}

/** Reads any mix of schematics, gsch2pcb project files and netlisters' output as one circuit. */
export async function readSources(
  files: Files,
  paths: readonly string[],
  options?: DesignOptions,
): Promise<LoadedSources> {
  const schematics: string[] = [];
  const projectFiles: ProjectFile[] = [];
  const circuits: Circuit[] = [];
  for (const path of paths) {
    const { text } = decodeText(await files.read(path), path);
    // A netlister that fails leaves an empty file, which would wipe the board's nets.
    if (!text.trim()) throw new InputError('the file is empty', { file: path, line: 1, column: 1 });
    const format = netlisterFormat(text);
    // A damaged schematic would pass for a netlist.
    if (format === 'schematic' || (format === 'netlist' && extensionOf(path) === 'sch')) schematics.push(path);
    else if (format === 'project') projectFiles.push(readProjectFile(text, path));
    else circuits.push(readNetlisterFile(text, path));
  }
  schematics.push(...projectFiles.flatMap((project) => project.schematics));
  const loaded = schematics.length ? await readDesign(files, schematics, options) : undefined;
  return {
    circuit: mergeCircuits(loaded ? [circuitOf(loaded.design), ...circuits] : circuits),
    projectFiles,
    warnings: loaded?.warnings ?? [],
    files: [...paths, ...(loaded?.files ?? [])],
  };
}
