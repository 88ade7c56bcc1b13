import { hasFlag } from '../board/flags.ts';
import { centreOfLand } from '../board/shapes.ts';
import { objectsByIds } from '../board/store.ts';
import { toScreen, visibleBox } from '../editor/view.ts';
import { isVisible } from '../editor/visibility.ts';
import { boxAround, boxesMeet } from '../geometry/box.ts';
import { formatLength, formatNumber, type Length } from '../geometry/length.ts';
import { distance, midpoint, type Point } from '../geometry/point.ts';
import { coatOf } from './coats.ts';
import { legibleOn } from './colour.ts';
import { deviceSize } from './gpu/camera.ts';
import { captionFont, captionLand } from './land-caption.ts';
import type { Plate } from './plates.ts';
import type { Drawing } from './scene/drawing.ts';
import type { Frame } from './scene/frame.ts';

/** With more nanometres than this in a pixel, lands are too many and too small to write on. */
const CAPTION_SCALE: Length = 40_000;

const TAG_SIZE = 11;
const TAG_PADDING = 5;

/** Words on a small plate, just above a pixel but within the canvas. */
function tag(context: CanvasRenderingContext2D, { screen, look }: Frame, words: string, pixel: Point): void {
  context.font = captionFont(TAG_SIZE);
  const width = context.measureText(words).width + 2 * TAG_PADDING;
  const height = TAG_SIZE + 1.5 * TAG_PADDING;
  const left = Math.max(0, Math.min(screen.view.width - width, pixel.x - width / 2));
  const top = Math.max(0, Math.min(screen.view.height - height, pixel.y - height - TAG_PADDING));
  context.fillStyle = look.palette.crosshair;
  context.beginPath();
  context.roundRect(left, top, width, height, 4);
  context.fill();
  context.fillStyle = legibleOn(look.palette.crosshair);
  context.textBaseline = 'middle';
  context.fillText(words, left + TAG_PADDING, top + height / 2 + 0.5);
}

function captionLands(context: CanvasRenderingContext2D, frame: Frame, drawing: Drawing): void {
  const { look, screen, analysis } = frame;
  const sight = visibleBox(screen.view);
  const plates: Plate[] = [{ kind: 'pads', side: look.side }, { kind: 'pins' }];
  for (const plate of plates) {
    if (coatOf(plate, look)?.fill !== 1) continue;
    for (const land of drawing.itemsNear(plate, sight)) {
      if (land.kind !== 'pin' && land.kind !== 'pad') continue;
      if (!boxesMeet(sight, boxAround(centreOfLand(land), land.thickness))) continue;
      captionLand(context, screen.view, look.palette, land, analysis.terminalNets.get(land.id));
    }
  }
}

/** The names that the user has asked to see. */
function tagNamed(context: CanvasRenderingContext2D, frame: Frame): void {
  const { state, screen } = frame;
  const sight = visibleBox(screen.view);
  for (const land of objectsByIds(state.board, state.display.named)) {
    if (!('mask' in land) || hasFlag(land, 'hole') || !isVisible(state, land)) continue;
    if (!boxesMeet(sight, boxAround(centreOfLand(land), 0))) continue;
    const words = land.kind !== 'via' && (state.options.pinNumbers || !land.name) ? land.number : land.name;
    const { x, y } = toScreen(screen.view, centreOfLand(land));
    if (words) tag(context, frame, words, { x, y: y - land.thickness / screen.view.scale / 2 + TAG_PADDING / 2 });
  }
}

function tagRuler(context: CanvasRenderingContext2D, frame: Frame): void {
  const { preview, state, screen } = frame;
  if (!preview.ruler) return;
  const { a, b } = preview.ruler;
  const [across, down] = [b.x - a.x, b.y - a.y].map((span) => formatNumber(Math.abs(span), state.unit));
  const spans = a.x !== b.x && a.y !== b.y ? `   ${across} × ${down}` : '';
  tag(context, frame, formatLength(distance(a, b), state.unit) + spans, toScreen(screen.view, midpoint(a, b)));
}

/** Writes the words that are no part of the board. A canvas of their own gives them the page's font, in any script. */
export function drawCaptions(canvas: HTMLCanvasElement, frame: Frame, drawing: Drawing): void {
  const { screen, state, preview } = frame;
  const close = screen.view.scale <= CAPTION_SCALE;
  canvas.hidden = !close && !state.display.named.size && !preview.ruler;
  const context = canvas.hidden ? null : canvas.getContext('2d');
  if (!context) return;

  const { width, height } = deviceSize(screen);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.reset();
  context.scale(screen.density, screen.density);
  if (close) captionLands(context, frame, drawing);
  tagNamed(context, frame);
  tagRuler(context, frame);
}
