import type { BoardObject, Kind } from '../src/board/objects.ts';
import { labelField } from '../src/board/shapes.ts';
import { allObjects, objectsByIds, objectsOfKind } from '../src/board/store.ts';
import { type Family, type Form, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, many, optional, text } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { objectWithKey } from '../src/editor/object-key.ts';
import { nameMatcher } from '../src/editor/patterns.ts';
import { pick } from '../src/editor/picking.ts';
import { prompt } from '../src/editor/questions.ts';
import { isSelectable, objectsInBlock, select } from '../src/editor/selection.ts';
import { boxOfPoints } from '../src/geometry/box.ts';
import { convertSelection } from './buffers.ts';
import { copperOfNets } from './netlist.ts';

const NAMED = {
  ElementByName: ['element'],
  PinByName: ['pin'],
  PadByName: ['pad'],
  TextByName: ['text'],
  ViaByName: ['via'],
  ObjectByName: ['element', 'pin', 'pad', 'text', 'via'],
} as const satisfies Record<string, readonly Kind[]>;

type Search = keyof typeof NAMED | 'NetByName';
const SEARCHES = [...Object.keys(NAMED), 'NetByName'] as Search[];

async function search(editor: Editor, kind: Search, pattern: string): Promise<BoardObject[]> {
  const { board } = editor.state;
  if (kind === 'NetByName') return objectsByIds(board, await copperOfNets(editor, pattern));
  const matches = await nameMatcher(pattern);
  return objectsOfKind(board, ...NAMED[kind]).filter((object) =>
    matches(object.kind === 'text' ? object.text : object.kind === 'element' ? object[labelField(board)] : object.name),
  );
}

/** The first call marks one corner of the block, and the second the other. */
function block(editor: Editor, selected: boolean): void {
  const { gesture, cursor } = editor.state;
  if (gesture?.kind !== 'block') return editor.set({ gesture: { kind: 'block', from: cursor.pointer } });
  editor.set({ gesture: undefined });
  select(editor, objectsInBlock(editor, boxOfPoints([gesture.from, cursor.pointer])), selected);
}

/** The forms that `Select` and `Unselect` share. */
function selectingForms(selected: boolean): Form[] {
  const inSight = (editor: Editor, objects: readonly BoardObject[]): void =>
    select(
      editor,
      objects.filter((object) => isSelectable(editor.state, object)),
      selected,
    );
  return [
    form([keyword(['All'])], (editor) => {
      const everything = allObjects(editor.state.board);
      if (selected) inSight(editor, everything);
      else select(editor, objectsByIds(editor.state.board, editor.state.selection), false);
    }),
    form([keyword(['Block'])], (editor) => block(editor, selected)),
    form([keyword(['Connection', 'Found'])], (editor) =>
      inSight(editor, objectsByIds(editor.state.board, editor.state.found)),
    ),
    form([keyword(SEARCHES), optional(text('pattern'))], async (editor, kind, given) => {
      const pattern = given ?? (await prompt(editor, { title: 'Name, or a regular expression' }));
      const found = await search(editor, kind, pattern);
      if (!found.length) say(editor, `Nothing is named ${pattern}.`);
      inSight(editor, found);
    }),
    form([keyword(['Objects']), many(text('key'))], (editor, _, keys) =>
      select(
        editor,
        keys.flatMap((key) => objectWithKey(editor, key) ?? []),
        selected,
      ),
    ),
  ];
}

export const SELECTING: Family = {
  title: 'Selection',
  actions: [
    {
      name: 'Select',
      help: 'Selects visible objects: under the cursor, in a block, found, or by name.',
      details:
        '`Block` is called twice, once at each corner. A pattern is a regular expression that must match the whole name, in any letter case. `Convert` makes one element of the selection. `Objects` takes the keys that panels and recordings use.',
      forms: [
        form([keyword(['ToggleObject', 'Object'])], (editor) => {
          const object = pick(editor);
          if (object) select(editor, [object], !editor.state.selection.has(object.id));
        }),
        ...selectingForms(true),
        form([keyword(['BuriedVias'])], (editor) =>
          select(
            editor,
            objectsOfKind(editor.state.board, 'via').filter((via) => via.span && isSelectable(editor.state, via)),
          ),
        ),
        form([keyword(['Convert'])], convertSelection),
      ],
    },
    { name: 'Unselect', help: 'Unselects objects, chosen as for `Select`.', forms: selectingForms(false) },
  ],
};
