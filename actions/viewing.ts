import { isSilkLayer, silkLayer } from '../src/board/layers.ts';
import type { Id } from '../src/board/objects.ts';
import { objectsByIds } from '../src/board/store.ts';
import { changedBuffer } from '../src/editor/buffers/buffers.ts';
import { turnedOver } from '../src/editor/buffers/contents.ts';
import { type Family, form } from '../src/editor/dispatch/declaration.ts';
import { integer, keyword, number, optional, type Parameter, point } from '../src/editor/dispatch/parameters.ts';
import type { Editor } from '../src/editor/editor.ts';
import { boardExtent, boxOfObjects } from '../src/editor/extent.ts';
import { movePointer } from '../src/editor/pointer.ts';
import {
  centredOn,
  fittedTo,
  pinned,
  scrolled,
  toBoard,
  toScreen,
  type View,
  viewedSide,
  zoomed,
} from '../src/editor/view.ts';
import { type Box, boxOfPoints, growBox, isEmptyBox } from '../src/geometry/box.ts';
import { MIL, mil } from '../src/geometry/length.ts';

/** Room around what is zoomed to, so that something small is seen in its surroundings. */
const SURROUNDINGS = mil(100);

/** Scrolling by a page keeps a little of the last one in sight. */
const PAGE_SHARE = 0.9;

/** The board has moved under the mouse, so the crosshair has too. A script's crosshair stays where it was put. */
function setView(editor: Editor, view: View): void {
  editor.set({ view });
  const { mouse, cursor } = editor.state;
  if (mouse && cursor.reach) movePointer(editor, mouse);
}

export function zoomTo(editor: Editor, scale: number): void {
  const { view, mouse } = editor.state;
  setView(editor, zoomed(view, scale, mouse ? toBoard(view, mouse) : view.centre));
}

function zoomToBox(editor: Editor, box: Box): void {
  if (!isEmptyBox(box)) setView(editor, fittedTo(editor.state.view, box));
}

function zoomToObjects(editor: Editor, ids: ReadonlySet<Id>): void {
  const { board } = editor.state;
  zoomToBox(editor, growBox(boxOfObjects(board, objectsByIds(board, ids)), SURROUNDINGS));
}

/** Gives the new scale from the old one. */
const zoomFactor: Parameter<(scale: number) => number> = {
  syntax: '[+|-|=]factor',
  read([given = '']) {
    const factor = Number(given.replace(/^[-+=]/, ''));
    if (!(factor > 0 && Number.isFinite(factor))) return { expected: 'a factor above zero' };
    if (given.startsWith('=')) return { value: () => factor * MIL, used: 1 };
    return { value: (scale) => (given.startsWith('-') ? scale / factor : scale * factor), used: 1 };
  },
};

export function centreOnCrosshair(editor: Editor): void {
  editor.set({ view: centredOn(editor.state.view, editor.state.cursor.crosshair) });
}

function scroll(editor: Editor, right: number, down: number, unit: 'pixel' | 'page' = 'pixel'): void {
  const { view } = editor.state;
  const [across, along] = unit === 'page' ? [view.width * PAGE_SHARE, view.height * PAGE_SHARE] : [1, 1];
  setView(editor, scrolled(view, { x: right * across, y: down * along }));
}

function pan(editor: Editor, on: number): void {
  const { view, mouse } = editor.state;
  editor.set({ panning: on && mouse ? toBoard(view, mouse) : undefined });
}

/** The buffers turn over with the board, so that a part which is cut on one side is pasted on the other. */
function swapSides(editor: Editor, axis: 'V' | 'H' | 'R' = 'V'): void {
  const { board, view, cursor, mouse, layer, buffers } = editor.state;
  const flipped = { ...view, flipX: view.flipX !== (axis !== 'V'), flipY: view.flipY !== (axis !== 'H') };
  const stays = mouse && !view.fitted;
  editor.set({ view: stays ? pinned(flipped, cursor.crosshair, toScreen(view, cursor.crosshair)) : flipped });
  if (axis === 'R') return;
  editor.set({
    layer: isSilkLayer(board, layer) ? silkLayer(board, viewedSide(flipped)) : layer,
    buffers: buffers.map((buffer) => buffer && changedBuffer(buffer, (contents) => turnedOver(buffer, contents))),
  });
}

export const VIEWING: Family = {
  title: 'The view',
  actions: [
    {
      name: 'Zoom',
      help: 'Zooms out by a factor, in by a negative one, or to the whole board, the selection, what is found, or a box.',
      details: '`=n` makes a pixel n mil.',
      immediate: true,
      forms: [
        form([], (editor) => zoomToBox(editor, boardExtent(editor.state.board))),
        form([zoomFactor], (editor, rescale) => zoomTo(editor, rescale(editor.state.view.scale))),
        form([keyword(['Selected', 'Found'])], (editor, which) =>
          zoomToObjects(editor, which === 'Found' ? editor.state.found : editor.state.selection),
        ),
        form([keyword(['Box']), point('x1, y1'), point('x2, y2')], (editor, _, p, q) =>
          zoomToBox(editor, boxOfPoints([p, q])),
        ),
      ],
    },
    {
      name: 'Center',
      help: 'Puts the crosshair in the middle of the window.',
      immediate: true,
      forms: [form([], centreOnCrosshair)],
    },
    {
      name: 'Scroll',
      help: 'Moves the window over the board.',
      immediate: true,
      forms: [form([number('right'), number('down'), optional(keyword(['pixel', 'page']))], scroll)],
    },
    {
      name: 'Pan',
      help: 'With 1, makes the board follow the mouse; with 0, lets go.',
      immediate: true,
      forms: [
        form([integer('0|1', 0, 1)], pan),
        form([keyword(['thumb']), integer('0|1', 0, 1)], (editor, _, on) => pan(editor, on)),
      ],
    },
    {
      name: 'SwapSides',
      help: 'Shows the other side, flipped top to bottom (`V`) or left to right (`H`). `R` turns the view by 180°.',
      details: 'The paste buffers turn over too, so a part that is cut on one side is pasted on the other.',
      forms: [form([optional(keyword(['V', 'H', 'R']))], swapSides)],
    },
  ],
};
