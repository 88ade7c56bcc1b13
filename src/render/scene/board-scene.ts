import type { Id } from '../../board/objects.ts';
import { sheetBox } from '../../board/shapes.ts';
import type { Short } from '../../copper/findings.ts';
import { NO_IDS } from '../../editor/opening.ts';
import { boxCorners } from '../../geometry/box.ts';
import { polygon } from '../../geometry/shape.ts';
import { type Coat, coatOf, LEVELS } from '../coats.ts';
import type { Work } from '../frame-loop.ts';
import type { Painting } from '../gpu/wash.ts';
import type { Plate } from '../plates.ts';
import { changeDetector, remembered } from '../remember.ts';
import { BoardDrawing } from './board-drawing.ts';
import { Doodles } from './doodles.ts';
import { CHUNK_SIZE } from './drawing.ts';
import type { Frame } from './frame.ts';
import { type Glow, highlightOf, selectedColour } from './highlights.ts';
import { coated, type Layered, washesOf } from './layering.ts';
import { markerWashes, showsAllWarnings } from './markers.ts';
import { liveRats, ratWash } from './rats.ts';

const EXCERPTS = ['lifted', 'found', 'shorted', 'warned', 'selected'] as const;
type Excerpt = (typeof EXCERPTS)[number];

/** What stays still while the pointer moves: the board, its highlights, its rats and its markers. */
export class BoardScene {
  readonly board = new BoardDrawing(CHUNK_SIZE);
  private readonly excerpts = new Map(EXCERPTS.map((name) => [name, new BoardDrawing(CHUNK_SIZE)]));
  private readonly doodles = new Doodles();
  private readonly shortedIds = remembered((shorts: readonly Short[]) => new Set(shorts.flatMap(({ path }) => path)));
  private readonly changed = changeDetector();
  private readonly ratsChanged = changeDetector();
  private rats: ReturnType<typeof liveRats> = [];
  private painting: Painting = { washes: [], lines: [] };

  /** Gives the same painting as before when nothing in it has changed. */
  *update(frame: Frame): Work<Painting> {
    const { state, analysis, preview, look } = frame;
    const { board } = state;
    const { pours, findings } = analysis;
    const { lifted = NO_IDS } = preview;
    const ids: Record<Excerpt, ReadonlySet<Id>> = {
      lifted,
      found: state.found,
      shorted: state.display.markers ? this.shortedIds(findings.shorts) : NO_IDS,
      warned: state.warned,
      selected: state.selection,
    };
    yield* this.board.follow({ board, pours, except: lifted });
    for (const [name, drawing] of this.excerpts) {
      yield* drawing.follow({ board, pours, only: ids[name], except: name === 'lifted' ? undefined : lifted });
    }

    const ratSources = [findings.rats, look, lifted.size && this.board.revision];
    if (this.ratsChanged(ratSources)) this.rats = liveRats(frame, 'resting');
    const revisions = [this.board, ...this.excerpts.values()].map(({ revision }) => revision);
    if (this.changed([look, findings, showsAllWarnings(frame), this.rats, ...revisions]))
      this.painting = yield* this.paint(frame);
    return this.painting;
  }

  private *paint(frame: Frame): Work<Painting> {
    const { look } = frame;
    const layered = [
      ...this.maskSheet(frame),
      ...(yield* coated(this.board, look.board, (plate) => coatOf(plate, look))),
    ];
    for (const [name, drawing] of this.excerpts) {
      layered.push(...(yield* coated(drawing, look.board, (plate) => excerptCoat(name, plate, frame))));
    }
    return {
      washes: washesOf(layered),
      lines: [ratWash(this.doodles, frame, this.rats), ...markerWashes(this.doodles, frame)],
    };
  }

  /** The solder mask covers the sheet, and its plate holds the openings. */
  private maskSheet({ look }: Frame): Layered[] {
    const { board, side } = look;
    const coat = coatOf({ kind: 'mask', side }, look);
    if (!coat) return [];
    const figures = this.doodles.figures('mask', [board.width, board.height], () => [
      polygon(boxCorners(sheetBox(board))),
    ]);
    return [{ coat, stamp: { figures } }];
  }
}

function excerptCoat(name: Excerpt, plate: Plate, { look }: Frame): Coat | undefined {
  const { palette } = look;
  const glows: Record<Excerpt, Glow> = {
    lifted: { level: LEVELS.lifted, colour: palette.via, fill: 0.2 },
    found: { level: LEVELS.found, colour: palette.found, fill: 0.9 },
    shorted: { level: LEVELS.warned, colour: palette.warned, fill: 0.65, edge: 1 },
    warned: { level: LEVELS.warned, colour: palette.warned, fill: 1 },
    selected: { level: LEVELS.selected, colour: selectedColour(plate, palette), fill: 0.82, edge: 1 },
  };
  return highlightOf(plate, look, glows[name]);
}
