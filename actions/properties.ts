import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, text } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { pick } from '../src/editor/picking.ts';
import { selectedObjects } from '../src/editor/selection.ts';
import { setProperty, settableProperties } from '../src/editor/properties/set.ts';
import { INSPECTED_KINDS, KINDS, propertiesOf } from '../src/editor/properties/table.ts';
import { newBoard } from '../src/formats/new-board.ts';

const TARGETS = ['Object', 'Selected', ...INSPECTED_KINDS.map((kind) => KINDS[kind].target)];

function setOnTarget(editor: Editor, target: string, name: string, value: string): void {
  const only = INSPECTED_KINDS.filter((kind) => KINDS[kind].target === target);
  const properties = settableProperties(editor.state.board, only.length ? only : INSPECTED_KINDS, name);
  const kinds = [...properties.keys()];
  const objects =
    target === 'Object'
      ? [pick(editor, kinds, { locked: true })].filter((object) => object !== undefined)
      : selectedObjects(editor.state, kinds);
  setProperty(editor, objects, properties, value);
}

function propertyTable(): string {
  const board = newBoard();
  const rows = INSPECTED_KINDS.map((kind) => {
    const names = propertiesOf(board, kind)
      .filter((property) => property.write)
      .map(({ name }) => `\`${name.replace(/^thermal\d+$/, 'thermalN')}\``);
    return `| \`${KINDS[kind].target}\` | ${[...new Set(names)].join(', ')} |`;
  });
  return ['| Kind | Properties |', '|---|---|', ...rows].join('\n');
}

export const PROPERTIES: Family = {
  title: 'Properties',
  actions: [
    {
      name: 'SetProperty',
      help: 'Sets one exact property of the object under the cursor, or of the selected ones.',
      get details() {
        return (
          'A value is a length, a number, `On` or `Off`, a word or some text. A layer goes by its name or its ' +
          'number from 1, which is also the N of `thermalN`. `gap` is the gap to a pour, and a `mask` of 0 is ' +
          'tented. Objects without the property are passed over, and locked ones take only `locked`. When a ' +
          `selected element has the property, its pins and name are left alone.\n\n${propertyTable()}`
        );
      },
      forms: [form([keyword(TARGETS), text('property'), text('value')], setOnTarget)],
    },
  ],
};
