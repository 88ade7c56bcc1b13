import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { keyword, optional } from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { alignment, arrangeable, distribution, equalGaps } from '../src/editor/setup/arrange.ts';
import { moveEach } from '../src/editor/setup/move-each.ts';

const LINES = {
  Left: ['x', 'start'],
  CenterX: ['x', 'middle'],
  Right: ['x', 'end'],
  Top: ['y', 'start'],
  CenterY: ['y', 'middle'],
  Bottom: ['y', 'end'],
  MarksX: ['x', 'mark'],
  MarksY: ['y', 'mark'],
} as const;

type LineName = keyof typeof LINES;

function align(editor: Editor, line: LineName): void {
  const objects = arrangeable(editor.state);
  const [axis, feature] = LINES[line];
  if (objects.length < 2) say(editor, 'Select two objects or more to align.', 'warning');
  else moveEach(editor, alignment(editor.state.board, objects, axis, feature));
}

function distribute(editor: Editor, along: 'X' | 'Y', spacing: 'Centers' | 'Gaps' | 'Marks' = 'Centers'): void {
  const { board } = editor.state;
  const objects = arrangeable(editor.state);
  const axis = along === 'X' ? 'x' : 'y';
  if (objects.length < 3) say(editor, 'Select three objects or more to distribute.', 'warning');
  else if (spacing === 'Gaps') moveEach(editor, equalGaps(board, objects, axis));
  else moveEach(editor, distribution(board, objects, axis, spacing === 'Marks' ? 'mark' : 'middle'));
}

export const ARRANGE: Family = {
  title: 'Arranging',
  actions: [
    {
      name: 'Align',
      help: 'Lines up the selected objects.',
      details:
        'An edge goes to the outermost one, and centres to the middle of the selection. `MarksX` and `MarksY` put ' +
        "the elements' marks in line with the leftmost or topmost, which keeps them on the grid. " +
        'Left and top are as seen from the top side. Rats follow, and so do tracks while the rubber band is on.',
      forms: [form([keyword(Object.keys(LINES) as LineName[], { CentreX: 'CenterX', CentreY: 'CenterY' })], align)],
    },
    {
      name: 'Distribute',
      help: 'Spaces the selected objects evenly between the outermost two.',
      details: 'It evens out their centres, unless told to even out the `Gaps` between them or their `Marks`.',
      forms: [
        form(
          [keyword(['X', 'Y']), optional(keyword(['Centers', 'Gaps', 'Marks'], { Centres: 'Centers' }))],
          distribute,
        ),
      ],
    },
  ],
};
