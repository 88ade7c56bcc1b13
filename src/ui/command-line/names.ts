import { libraryOf } from '../../../actions/library.ts';
import { objectsOfKind } from '../../board/store.ts';
import type { Completion } from '../../editor/dispatch/parameters.ts';
import type { Editor } from '../../editor/editor.ts';
import type { Files } from '../../formats/files.ts';
import { joinPath } from '../../formats/paths.ts';
import { InputError } from '../../language/input-error.ts';
import { allActions, type Candidate } from './suggestions.ts';

const { compare } = new Intl.Collator(undefined, { numeric: true });

async function filesIn(files: Files, folder: string): Promise<Candidate[]> {
  const entries = (await files.list(joinPath('.', folder))) ?? [];
  return entries
    .filter(({ name }) => !name.startsWith('.'))
    .map(({ name, kind }) =>
      kind === 'folder' ? { label: `${folder}${name}/`, unfinished: true } : { label: folder + name },
    );
}

/** A folder that is out of bounds has nothing to offer. Running the line will say why. */
function nothingIfRefused(error: unknown): Candidate[] {
  if (error instanceof InputError) return [];
  throw error;
}

async function namesOfKind(editor: Editor, kind: Completion, folder: string): Promise<Candidate[]> {
  const { board } = editor.state;
  switch (kind) {
    case 'file':
      return filesIn(editor.host.files, folder);
    case 'net':
      return board.netlist.map(({ name, pins }) => ({ label: name, detail: pins.slice(0, 12).join(' ') }));
    case 'element':
      return objectsOfKind(board, 'element').map(({ name, value, description }) => ({
        label: name,
        detail: `${value} ${description}`,
      }));
    case 'footprint':
      return (await (await libraryOf(editor)).entries()).map(({ name, group }) => ({ label: name, detail: group }));
    case 'layer':
      return board.layers.map(({ name }) => ({ label: name }));
    case 'action':
      return allActions(editor.actions).map(({ name, help }) => ({ label: name, detail: help }));
  }
}

/** The names that an argument may take, each once. `folder` is what has been typed of a path, up to its last `/`. */
export async function namesFor(editor: Editor, kinds: readonly Completion[], folder: string): Promise<Candidate[]> {
  const lists = await Promise.all(kinds.map((kind) => namesOfKind(editor, kind, folder).catch(nothingIfRefused)));
  const byLabel = new Map(lists.flat().map((candidate) => [candidate.label, candidate]));
  return [...byLabel.values()].filter(({ label }) => label).sort((a, b) => compare(a.label, b.label));
}
