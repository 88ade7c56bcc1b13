import type { BoardObject, Kind, OfKind } from '../src/board/objects.ts';
import { membersOf } from '../src/board/store.ts';
import { keyword, type Parameter } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { replaceObjects } from '../src/editor/edits/replace.ts';
import { pick } from '../src/editor/picking.ts';
import { selectedObjects } from '../src/editor/selection.ts';
import { isLocked } from '../src/editor/visibility.ts';
import { counted } from '../src/language/counted.ts';

/** Finds the objects that an action's first argument means. */
export type Targets<K extends Kind = Kind> = (editor: Editor) => OfKind<K>[];

const SELECTED: Readonly<Partial<Record<Kind, string>>> = {
  line: 'SelectedLines',
  arc: 'SelectedArcs',
  pin: 'SelectedPins',
  pad: 'SelectedPads',
  via: 'SelectedVias',
  text: 'SelectedTexts',
  label: 'SelectedNames',
  element: 'SelectedElements',
  polygon: 'SelectedPolygons',
};

/** Says why nothing happens when all that is there is locked. */
export function underCursor<K extends Kind>(editor: Editor, kinds: readonly K[]): OfKind<K>[] {
  const object = pick(editor, kinds);
  if (object) return [object];
  if (pick(editor, kinds, { locked: true })) say(editor, 'That object is locked.', 'warning');
  return [];
}

export function unlockedSelection<K extends Kind>({ state }: Editor, kinds: readonly K[]): OfKind<K>[] {
  return selectedObjects(state, kinds).filter((object) => !isLocked(state.board, object));
}

/**
 * `Object`, `Selected`, and a `Selected…` word for each kind. `meanings` overrides the kinds that a word stands for,
 * since pcb's are not always what they seem.
 */
export function targets<K extends Kind>(
  kinds: readonly K[],
  meanings: Readonly<Record<string, readonly K[]>> = {},
): Parameter<Targets<K>> {
  const byWord = new Map<string, readonly K[]>([
    ['Object', kinds],
    ['Selected', kinds],
  ]);
  for (const kind of kinds) byWord.set(SELECTED[kind] ?? 'Selected', SELECTED[kind] ? [kind] : kinds);
  for (const [word, meant] of Object.entries(meanings)) byWord.set(word, meant);

  const elements = byWord.has('SelectedElements') && { SelectElements: 'SelectedElements' };
  const words = keyword([...byWord.keys()], { ToggleObject: 'Object', SelectedObjects: 'Selected', ...elements });
  return {
    ...words,
    read(args, bareUnit) {
      const reading = words.read(args, bareUnit);
      if ('expected' in reading) return reading;
      const meant = byWord.get(reading.value) ?? kinds;
      const find = reading.value === 'Object' ? underCursor : unlockedSelection;
      return { value: (editor) => find(editor, meant), used: 1 };
    },
  };
}

/** Puts an element's members of some kinds in its place. */
export function throughElements(
  editor: Editor,
  objects: readonly BoardObject[],
  kinds: readonly Kind[],
): BoardObject[] {
  const { board } = editor.state;
  const opened = objects.flatMap((object): BoardObject[] =>
    object.kind === 'element' ? membersOf(board, object).filter((member) => kinds.includes(member.kind)) : [object],
  );
  return [...new Set(opened)];
}

/** Changes each object. `change` gives nothing for one that a limit protects. */
export function changeEach<T extends BoardObject>(
  editor: Editor,
  objects: readonly T[],
  change: (object: T) => BoardObject | undefined,
): void {
  const changed = objects.flatMap((object) => change(object) ?? []);
  replaceObjects(editor, changed);
  const refused = objects.length - changed.length;
  if (refused)
    say(editor, `The new size is out of range for ${counted(refused, 'object')}, left unchanged.`, 'warning');
}
