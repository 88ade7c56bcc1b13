import { addFootprint, editBoard } from '../../board/edit.ts';
import { type Footprint, sideOf } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';
import { boxOfObjects } from '../../editor/extent.ts';
import type { Resources } from '../../editor/resources/resources.ts';
import { FIRST_VIEW, toScreen, type View } from '../../editor/view.ts';
import { newBoard } from '../../formats/new-board.ts';
import { type Box, boxCentre } from '../../geometry/box.ts';
import { MIL } from '../../geometry/length.ts';
import { drawFlat } from '../../render/flat-picture.ts';
import { paletteOf, type Theme } from '../../render/palette.ts';

/** In pixels: the size of the picture when no `pinoutZoom` is set, the most that it can be, and a letter's width. */
const FITTED = 420;
const LARGEST = 4000;
const LETTER = 7;

function viewOf(box: Box, { pinoutZoom, pinoutOffsetX, pinoutOffsetY, pinoutNameLength }: Resources): View {
  const across = box.maxX - box.minX + 2 * pinoutOffsetX;
  const down = box.maxY - box.minY + 2 * pinoutOffsetY;
  const longer = Math.max(across, down);
  const scale = pinoutZoom === undefined ? longer / FITTED : Math.max(2 ** pinoutZoom * MIL, longer / LARGEST);
  const room = Math.min(pinoutNameLength, 32) * LETTER;
  return { ...FIRST_VIEW, centre: boxCentre(box), scale, width: across / scale + 2 * room, height: down / scale };
}

/** Draws a part with the names of its pins, and sizes the canvas to it. */
export function paintPinout(canvas: HTMLCanvasElement, footprint: Footprint, theme: Theme, resources: Resources): void {
  const { element } = footprint;
  const nameless = { ...footprint, element: { ...element, flags: [...element.flags, 'hidename'] } };
  const board = editBoard(newBoard(), (draft) => void addFootprint(draft, nameless));
  const view = viewOf(boxOfObjects(board, objectsOfKind(board, 'element')), resources);
  canvas.width = view.width * devicePixelRatio;
  canvas.height = view.height * devicePixelRatio;
  canvas.style.width = `${view.width}px`;
  const context = canvas.getContext('2d');
  if (!context) return;
  context.scale(devicePixelRatio, devicePixelRatio);
  drawFlat(context, { board, theme, view, side: sideOf(element), numbers: true });

  // A canvas ignores a font that it cannot parse, such as one of X's, and so keeps the first.
  context.font = '11px Inter, sans-serif';
  if (resources.pinoutFont) context.font = resources.pinoutFont;
  context.fillStyle = paletteOf(theme, { board }).silk;
  context.textBaseline = 'middle';
  for (const terminal of objectsOfKind(board, 'pin', 'pad')) {
    if (terminal.name === terminal.number) continue;
    const { x, y } = boxCentre(boxOfObjects(board, [terminal]));
    // Names run outwards, so that the two rows of a package do not write over each other.
    const outwards = x < view.centre.x ? -1 : 1;
    const at = toScreen(view, { x: x + outwards * resources.pinoutTextOffsetX, y: y + resources.pinoutTextOffsetY });
    context.textAlign = outwards < 0 ? 'right' : 'left';
    context.fillText(terminal.name.slice(0, resources.pinoutNameLength), at.x, at.y);
  }
}
