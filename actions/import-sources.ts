// Finds and reads what a board is imported from. The netlister and the library load only when they are needed.
import type { Editor } from '../src/editor/editor.ts';
import { folderOf } from '../src/formats/paths.ts';
import type { ImportPlan } from '../src/library/import/plan.ts';
import type { LoadedSources } from '../src/schematic/read-sources.ts';
import { boardFolder, libraryOf, listedPaths, projectOf } from './library.ts';

/** What `Import()` reads: what the board names, else its project's schematics, else its project's netlist. */
export async function usualSources(editor: Editor): Promise<readonly string[]> {
  const named = listedPaths(editor, 'src');
  if (named.length) return named;
  const { schematics, netlist } = await projectOf(editor);
  return schematics.length || netlist === undefined ? schematics : [netlist];
}

export async function loadSources(editor: Editor, sources: readonly string[]): Promise<LoadedSources> {
  const { readSources } = await import('../src/schematic/read-sources.ts');
  const symbolFolders = listedPaths(editor, 'symbols');
  return readSources(editor.host.files, sources, { symbolFolders, workingFolder: boardFolder(editor) });
}

export async function planFrom(editor: Editor, sources: readonly string[]): Promise<ImportPlan> {
  const { planImport } = await import('../src/library/import/plan.ts');
  const { findProject } = await import('../src/schematic/project.ts');
  const { circuit, projectFiles, warnings } = await loadSources(editor, sources);
  // The sources may lie in another project than the board does, with footprints beside them.
  const beside = await findProject(editor.host.files, folderOf(sources[0]));
  const projects = [...projectFiles, await projectOf(editor), beside];
  const folders = projects.flatMap((project) => project.footprintFolders);
  const emptyFootprints = projects.flatMap((project) => project.emptyFootprints);
  const plan = await planImport(editor.state.board, circuit, await libraryOf(editor, folders), { emptyFootprints });
  return { ...plan, warnings: [...plan.warnings, ...warnings] };
}
