// Notices when a file that the open board is made from changes on disk.
import { loadSources, usualSources } from '../../../actions/import.ts';
import { projectOf } from '../../../actions/library.ts';
import type { Editor } from '../../editor/editor.ts';
import { baseName, extensionOf } from '../../formats/paths.ts';
import { callText } from '../../language/actions.ts';
import { InputError } from '../../language/input-error.ts';

export interface ImportOffer {
  readonly text: string;
  /** The action text that takes it up. */
  readonly action: string;
}

const isSheet = (path: string): boolean => ['sch', 'sym'].includes(extensionOf(path));
const isSetting = (path: string): boolean => ['gafrc', 'lepton.conf'].includes(baseName(path));

/** The files that `Import()` reads. Undefined when it cannot read them, so that any sheet may be one. */
async function filesImported(editor: Editor, sources: readonly string[]): Promise<readonly string[] | undefined> {
  try {
    return (await loadSources(editor, sources)).files;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Nothing for a file that is not this board's. */
export async function offerFor(editor: Editor, path: string): Promise<ImportOffer | undefined> {
  const text = `${baseName(path)} has changed.`;
  const sources = await usualSources(editor);
  if (sources.includes(path) || (isSetting(path) && sources.some(isSheet))) return { text, action: 'Import()' };
  if (path === (await projectOf(editor)).netlist) return { text, action: callText('Import', 'gnetlist', path) };
  if (!isSheet(path) || !sources.length) return undefined;
  const files = await filesImported(editor, sources);
  return !files || files.includes(path) ? { text, action: 'Import()' } : undefined;
}

/** Calls `offer` whenever such a file changes. Returns a function that stops it. */
export function watchImports(
  editor: Editor,
  onChange: (listener: (path: string) => void) => () => void,
  offer: (offer: ImportOffer) => void,
): () => void {
  // Nobody has asked for an import yet, so a fault can wait until they do.
  const quietly = (work: Promise<unknown>): void => void work.catch(() => undefined);
  let serial: number | undefined;

  /** The server watches only the folders that have been read from. */
  function readAhead(): void {
    if (editor.state.origin.serial === serial) return;
    serial = editor.state.origin.serial;
    quietly(projectOf(editor).then(async () => filesImported(editor, await usualSources(editor))));
  }

  readAhead();
  const stops = [
    editor.subscribe(readAhead),
    onChange((path) => quietly(offerFor(editor, path).then((found) => found && offer(found)))),
  ];
  return () => stops.forEach((stop) => stop());
}
