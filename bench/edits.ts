import type { Board } from '../src/board/board.ts';
import { addObject, editBoard, putObject } from '../src/board/edit.ts';
import type { Id } from '../src/board/objects.ts';
import { objectsOfKind, unplaced } from '../src/board/store.ts';
import { translation } from '../src/board/transform.ts';
import { Copper } from '../src/copper/copper.ts';
import { MM } from '../src/geometry/length.ts';
import { add, type Point, rotatePoint, ORIGIN, roundPoint } from '../src/geometry/point.ts';
import { ringHolds } from '../src/geometry/ring.ts';

const SAMPLES = 200;
const VIA_STEP = 0.1 * MM;
const TRACK_LENGTH = 2 * MM;

/** In milliseconds. */
export interface Spread {
  readonly median: number;
  readonly p95: number;
}

export interface EditCosts {
  readonly full: number;
  readonly edits: Record<string, Spread>;
}

function spreadOf(times: number[]): Spread {
  times.sort((a, b) => a - b);
  return { median: times[times.length >> 1], p95: times[Math.floor(times.length * 0.95)] };
}

/** Asks what the editor asks after every edit, and returns how long that took. */
function timeAnswers(copper: Copper, board: Board, polygons: readonly Id[]): number {
  const start = performance.now();
  copper.update(board);
  for (const id of polygons) copper.pourTiles(id);
  copper.findings();
  return performance.now() - start;
}

/** Evenly from all over the board, each with one of the eight directions. */
function sampled<T>(objects: readonly T[], length: number): [T, Point][] {
  return Array.from({ length: objects.length && SAMPLES }, (_, at) => [
    objects[Math.floor((at * objects.length) / SAMPLES)],
    roundPoint(rotatePoint({ x: length, y: 0 }, ORIGIN, 45 * at)),
  ]);
}

function editedBoards(board: Board): Record<string, Board[]> {
  const pours = objectsOfKind(board, 'polygon');
  const vias = objectsOfKind(board, 'via').filter(({ at }) => pours.some(({ outline }) => ringHolds(outline, at)));
  const tracks = objectsOfKind(board, 'line').filter(({ layer }) => board.layers[layer].type === 'copper');
  return {
    'Move a via': sampled(vias, VIA_STEP).map(([via, step]) =>
      editBoard(board, (draft) => putObject(draft, translation(step)(via))),
    ),
    // The tracks go where they will, so many of them break a rule or short two nets.
    'Add a track': sampled(tracks, TRACK_LENGTH).map(([track, step]) =>
      editBoard(board, (draft) => addObject(draft, { ...unplaced(track), a: track.b, b: add(track.b, step) })),
    ),
  };
}

/** A full computation, and each edit with its undo, in code that has warmed up. */
export function measureEdits(board: Board): EditCosts {
  const polygons = objectsOfKind(board, 'polygon').map(({ id }) => id);
  const full = spreadOf(Array.from({ length: 3 }, () => timeAnswers(new Copper(board), board, polygons))).median;

  const copper = new Copper(board);
  timeAnswers(copper, board, polygons);
  const edits: Record<string, Spread> = {};
  for (const [name, boards] of Object.entries(editedBoards(board))) {
    if (!boards.length) continue;
    const round = (): number[][] =>
      boards.map((edited) => [edited, board].map((state) => timeAnswers(copper, state, polygons)));
    round();
    const times = round();
    edits[name] = spreadOf(times.map(([edit]) => edit));
    edits[`${name}: undo`] = spreadOf(times.map(([, undo]) => undo));
  }
  return { full, edits };
}
