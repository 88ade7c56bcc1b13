import type { Board } from '../src/board/board.ts';
import type { BoardObject } from '../src/board/objects.ts';
import { flip, rotation, type Transform } from '../src/board/transform.ts';
import {
  addToBuffer,
  changeBuffer,
  currentBuffer,
  heldAt,
  paste,
  place,
  setBuffer,
} from '../src/editor/buffers/buffers.ts';
import { type Contents, contentsOf, transformed } from '../src/editor/buffers/contents.ts';
import { toFootprint, toPieces } from '../src/editor/buffers/convert.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import {
  applyDelta,
  fileName,
  integer,
  keyword,
  number,
  optional,
  pointDelta,
} from '../src/editor/dispatch/parameters.ts';
import { type Editor, say } from '../src/editor/editor.ts';
import { removeObjects } from '../src/editor/edits/replace.ts';
import { BUFFER_COUNT } from '../src/editor/opening.ts';
import { WHOLES } from '../src/editor/picking.ts';
import { chooseFile, prompt } from '../src/editor/questions.ts';
import { selectedObjects } from '../src/editor/selection.ts';
import { viewedSide } from '../src/editor/view.ts';
import { encodeText } from '../src/formats/encoding.ts';
import { writeFootprint } from '../src/formats/footprint-file.ts';
import { ORIGIN } from '../src/geometry/point.ts';
import { counted } from '../src/language/counted.ts';
import { InputError } from '../src/language/input-error.ts';
import { unlockedSelection } from './targets.ts';

function addSelected(editor: Editor): void {
  addToBuffer(editor, selectedObjects(editor.state, WHOLES), editor.state.cursor.crosshair);
}

/** As in other programs, an empty selection leaves the buffer as it was. */
function copy(editor: Editor): void {
  if (!selectedObjects(editor.state, WHOLES).length) return say(editor, 'Nothing is selected.');
  setBuffer(editor, undefined);
  addSelected(editor);
}

function asElement(editor: Editor, board: Board, contents: Contents): Contents {
  const { view, pen } = editor.state;
  const { footprint, leftOut } = toFootprint(board, contents, viewedSide(view), pen.keepaway);
  if (leftOut)
    say(
      editor,
      `Left out ${counted(leftOut, 'object')}: only vias, outer lines and rectangles, and silk lines and arcs convert.`,
      'warning',
    );
  return { footprints: [...contents.footprints, footprint], objects: [] };
}

export function convertSelection(editor: Editor): void {
  const { board, cursor } = editor.state;
  const pieces = unlockedSelection(editor, ['via', 'line', 'arc', 'polygon']);
  const element = asElement(editor, board, heldAt(board, pieces, cursor.crosshair));
  removeObjects(editor, pieces);
  place(editor, element, cursor.crosshair);
}

export function breakUp(editor: Editor, elements: readonly BoardObject[]): void {
  const { board } = editor.state;
  removeObjects(editor, elements);
  place(editor, toPieces(board, contentsOf(board, elements)), ORIGIN);
}

function mirrored({ footprints, objects }: Contents): Contents {
  if (footprints.length || objects.some((object) => object.kind === 'text')) {
    throw new InputError('a buffer with elements or text cannot be mirrored; SwapSides() turns it over');
  }
  return { footprints, objects: objects.map(flip(0)) };
}

export function rotateBuffer(editor: Editor, degrees: number): void {
  changeBuffer(editor, (contents) => transformed(contents, rotation(ORIGIN, degrees)));
}

export async function saveBuffer(editor: Editor, given: string | undefined): Promise<void> {
  const { footprints } = contentsOf(currentBuffer(editor.state));
  if (!footprints.length) throw new InputError('the buffer holds no element; PasteBuffer(Convert) makes one');
  const file =
    given ?? (await chooseFile(editor, { purpose: 'save', title: 'Save the footprint', extensions: ['fp'] }));
  await editor.host.files.write(file, encodeText(footprints.map(writeFootprint).join('')));
}

/** After a quarter turn, pcb lets each level line run to the right and each upright one downwards. */
const inReadingOrder: Transform = (object) => {
  if (!('a' in object)) return object;
  const { a, b } = object;
  return (a.x === b.x && a.y > b.y) || (a.y === b.y && a.x > b.x) ? { ...object, a: b, b: a } : object;
};

async function askAngle(editor: Editor): Promise<number> {
  const reply = await prompt(editor, { title: 'Angle, in degrees counter-clockwise' });
  if (!reply.trim() || !Number.isFinite(Number(reply))) throw new InputError(`"${reply}" is not an angle`);
  return Number(reply);
}

const OPERATIONS = {
  AddSelected: addSelected,
  Clear: (editor: Editor) => setBuffer(editor, undefined),
  Copy: copy,
  Cut(editor: Editor) {
    copy(editor);
    removeObjects(editor, unlockedSelection(editor, WHOLES));
  },
  Convert: (editor: Editor) =>
    changeBuffer(editor, (contents) => asElement(editor, currentBuffer(editor.state), contents)),
  Restore: (editor: Editor) => changeBuffer(editor, (contents) => toPieces(currentBuffer(editor.state), contents)),
  Mirror: (editor: Editor) => changeBuffer(editor, mirrored),
};

export const BUFFERS: Family = {
  title: 'Paste buffers',
  actions: [
    {
      name: 'PasteBuffer',
      help: 'Fills, changes, saves or pastes the current buffer, or chooses another.',
      details: [
        'The crosshair is the point by which the selection is held. `Copy` and `Cut` replace the contents, and `AddSelected` adds to them.',
        '`Convert` makes an element: vias become pins, outer lines and rectangles become pads, and silk its outline. `Restore` takes it apart.',
        '`Rotate` turns counter-clockwise. A signed position for `ToLayout` counts from the last paste.',
      ].join(' '),
      forms: [
        form([keyword(Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[])], (editor, operation) =>
          OPERATIONS[operation](editor),
        ),
        form([integer(`1…${BUFFER_COUNT}`, 1, BUFFER_COUNT)], (editor, buffer) => editor.set({ buffer: buffer - 1 })),
        form([keyword(['Rotate']), integer('quarters', 1, 3)], (editor, _, quarters) =>
          changeBuffer(editor, (contents) =>
            transformed(transformed(contents, rotation(ORIGIN, 90 * quarters)), inReadingOrder),
          ),
        ),
        form([keyword(['ToLayout']), optional(pointDelta())], (editor, _, at) => {
          const { lastPaste } = editor.state;
          paste(editor, at ? { x: applyDelta(at.x, lastPaste.x), y: applyDelta(at.y, lastPaste.y) } : ORIGIN);
        }),
        form([keyword(['Save']), optional(fileName())], (editor, _, file) => saveBuffer(editor, file)),
      ],
    },
    {
      name: 'FreeRotateBuffer',
      help: 'Turns the buffer counter-clockwise by any angle. Text takes the nearest quarter turn.',
      forms: [
        form([number('degrees')], rotateBuffer),
        form([], async (editor) => rotateBuffer(editor, await askAngle(editor))),
      ],
    },
  ],
};
