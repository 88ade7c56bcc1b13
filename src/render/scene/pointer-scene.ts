import type { BoardObject, Id } from '../../board/objects.ts';
import { shapesOf } from '../../board/shapes.ts';
import type { Shape } from '../../geometry/shape.ts';
import { type Coat, coatOf, LEVELS, type Look } from '../coats.ts';
import type { Work } from '../frame-loop.ts';
import type { Painting } from '../gpu/wash.ts';
import type { Plate } from '../plates.ts';
import { BoardDrawing, ListDrawing } from './board-drawing.ts';
import { Doodles } from './doodles.ts';
import type { Frame } from './frame.ts';
import { guideWashes } from './guides.ts';
import { type Glow, highlightOf } from './highlights.ts';
import { coated, type Layered, washesOf } from './layering.ts';
import { ERROR_MARKER, haloed, spotShapes } from './markers.ts';
import { liveRats, ratWash } from './rats.ts';

const NO_OBJECTS: readonly BoardObject[] = [];

/** What is in the user's hand shows even on a hidden layer, and a polygon there is filled faintly. */
function heldCoat(plate: Plate, look: Look): Coat | undefined {
  const display = { ...look.display, hiddenLayers: new Set<number>(), dimOthers: false, mask: false };
  const shown = { ...display, pins: true, vias: true, rats: true, farSide: true, liveRats: false };
  const coat = coatOf(plate, { ...look, display: shown, options: { ...look.options, poursOnly: false } });
  return coat && plate.kind === 'drafts' ? { ...coat, fill: 0.25 } : coat;
}

/** The room that the clearance rule asks for around new copper. */
function clearanceShapes({ state: { board }, preview }: Frame): Shape[] {
  return (preview.sketch ?? []).flatMap((object) =>
    'clearance' in object
      ? shapesOf(board, { ...object, thickness: object.thickness + 2 * board.rules.clearance })
      : [],
  );
}

function* lit(drawing: BoardDrawing, look: Look, ids: readonly Id[], glow: Glow): Work<Layered[]> {
  yield* drawing.follow({ board: look.board, only: new Set(ids) });
  return yield* coated(drawing, look.board, (plate) => highlightOf(plate, look, glow));
}

/** What moves with the pointer: the preview, the hover and the crosshair. */
export class PointerScene {
  private readonly carried = new ListDrawing();
  private readonly sketch = new ListDrawing();
  private readonly hovered = new BoardDrawing();
  private readonly targets = new BoardDrawing();
  private readonly clashing = new BoardDrawing();
  private readonly doodles = new Doodles();

  *update(frame: Frame): Work<Painting> {
    const { preview, hovered, look } = frame;
    const { palette } = look;
    const { targets = [], clashes = [] } = preview;
    const glow = (colour: string, fill: number, edge: number): Glow => ({
      level: LEVELS.farSilk - 1,
      colour,
      fill,
      edge,
    });
    const clashing = clashes.map(({ object }) => object);
    const layered = [
      ...(yield* lit(this.hovered, look, hovered === undefined ? [] : [hovered], glow(palette.crosshair, 0.22, 0.6))),
      ...(yield* lit(this.targets, look, targets, glow(palette.target, 0.85, 1))),
      ...(yield* lit(this.clashing, look, clashing, glow(palette.error, 0.85, 1))),
      ...(yield* this.held(frame)),
      ...this.clearance(frame),
    ];
    const clashSpots = this.doodles.figures('clashes', [preview.clashes], () => spotShapes(clashes));
    const lines = [
      ratWash(this.doodles, frame, preview.carried ? liveRats(frame, 'dragged') : []),
      ...haloed(frame, clashSpots, palette.error, ERROR_MARKER),
      ...guideWashes(this.doodles, frame),
    ];
    return { washes: washesOf(layered), lines };
  }

  private *held({ preview: { carried, sketch }, look }: Frame): Work<Layered[]> {
    const coatFor = (plate: Plate): Coat | undefined => heldCoat(plate, look);
    const source = carried?.board ?? look.board;
    yield* this.carried.show(source, carried?.objects ?? NO_OBJECTS);
    yield* this.sketch.show(look.board, sketch ?? NO_OBJECTS);
    return [
      ...(yield* coated(this.carried, source, coatFor, carried?.offset)),
      ...(yield* coated(this.sketch, look.board, coatFor)),
    ];
  }

  private clearance(frame: Frame): Layered[] {
    const { preview, look } = frame;
    if (!look.options.showClearance || !preview.sketch?.length) return [];
    const figures = this.doodles.figures('clearance', [preview.sketch], () => clearanceShapes(frame));
    const colour = preview.clashes?.length ? look.palette.error : look.palette.crosshair;
    return [{ coat: { level: LEVELS.rats, colour, fill: 0, edge: 0.9 }, stamp: { figures } }];
  }
}
