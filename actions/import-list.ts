// The action by which a pcbfwd script asks for its parts, one at a time.
import { type Action, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, optional, text } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { selectOnly } from '../src/editor/selection.ts';
import { known, part } from '../src/formats/netlister/circuit.ts';
import { InputError } from '../src/language/input-error.ts';
import { type Dock, openDock } from '../src/library/import/dock.ts';
import type { Library } from '../src/library/library.ts';
import { libraryOf } from './library.ts';

interface Listing {
  readonly library: Library;
  readonly dock: Dock;
  readonly needed: Set<string>;
}

/** Between `Start` and `Done`. */
const listings = new WeakMap<Editor, Listing>();

const loadPlanner = (): Promise<typeof import('../src/library/import/plan.ts')> =>
  import('../src/library/import/plan.ts');

async function start(editor: Editor): Promise<void> {
  listings.set(editor, { library: await libraryOf(editor), dock: openDock(editor.state.board), needed: new Set() });
}

async function need(editor: Editor, refdes: string, footprint: string, value: string | undefined): Promise<void> {
  const { signal } = editor;
  const listing = listings.get(editor);
  listing?.needed.add(refdes);
  const library = listing?.library ?? (await libraryOf(editor));
  const circuit = { parts: [part(refdes, { footprint, value: known(value) })], listsAllParts: false };
  const { planImport } = await loadPlanner();
  const { board, changes } = await planImport(editor.state.board, circuit, library, { dock: listing?.dock });
  if (signal.aborted) return;
  editor.set({ board });
  // The script goes on, so that one run names every footprint that is missing.
  if (changes.some(({ kind }) => kind === 'missing')) {
    say(
      editor,
      known(footprint) ? `${refdes}: no library has the footprint ${footprint}` : `${refdes} names no footprint`,
      'warning',
    );
  }
}

async function done(editor: Editor): Promise<void> {
  const listing = listings.get(editor);
  if (!listing) throw new InputError('ElementList(Start) comes first');
  listings.delete(editor);
  const { partsNotAmong } = await loadPlanner();
  selectOnly(editor, partsNotAmong(editor.state.board, listing.needed));
}

export const ELEMENT_LIST: Action = {
  name: 'ElementList',
  help: 'Adds or updates the parts that a pcbfwd script lists. Done selects the parts that it did not list.',
  details: 'A footprint that no library has is a warning, and its part is left out.',
  forms: [
    form([keyword(['Start'])], start),
    form(
      [keyword(['Need']), text('refdes', 'element'), text('footprint', 'footprint'), optional(text('value'))],
      (editor, _, refdes, footprint, value) => need(editor, refdes, footprint, value),
    ),
    form([keyword(['Done'])], done),
  ],
};
