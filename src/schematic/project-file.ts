import type { LibraryFolder } from '../formats/folder-walk.ts';
import { folderOf, joinPath } from '../formats/paths.ts';

/** What a gsch2pcb project file says, with its paths leading from the working folder. */
export interface ProjectFile {
  readonly schematics: readonly string[];
  /** The path of the board, without `.pcb`. */
  readonly outputName: string | undefined;
  readonly footprintFolders: readonly LibraryFolder[];
  /** Footprint names that stand for a part that is not on the board. */
  readonly emptyFootprints: readonly string[];
}

/** As a shell splits them, so that a name may hold a space. */
function words(text: string): string[] {
  const found = text.match(/(?:"[^"]*"|'[^']*'|\\.|[^\s\\])+/g) ?? [];
  return found.map((word) => word.replace(/"([^"]*)"|'([^']*)'|\\(.)/g, '$1$2$3'));
}

/** The other options steer m4 and other programs, which Annular does not run. */
export function readProjectFile(text: string, file: string): ProjectFile {
  const lines = text.split('\n').map((line) => line.trim());
  const option = (name: string): string[] =>
    lines.filter((line) => line.split(/\s/, 1)[0] === name).map((line) => line.slice(name.length).trim());
  const located = (path: string): string => joinPath(folderOf(file), path.replace(/^"(.*)"$/, '$1'));
  return {
    schematics: option('schematics').flatMap(words).map(located),
    outputName: option('output-name').map(located).at(-1),
    footprintFolders: option('elements-dir').map((path) => ({ path: located(path), deep: true })),
    emptyFootprints: option('empty-footprint'),
  };
}
