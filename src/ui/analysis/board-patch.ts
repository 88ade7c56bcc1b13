import type { Board } from '../../board/board.ts';
import { changesBetween } from '../../board/changes.ts';
import type { BoardObject, Id } from '../../board/objects.ts';
import { PAGE_SIZE } from '../../board/store.ts';

/** A step from one state of a board to another, small enough to post without holding up the page. */
export interface BoardPatch {
  readonly settings: Partial<Omit<Board, 'pages'>>;
  /** An id without an object was removed. */
  readonly objects: readonly (readonly [Id, BoardObject | undefined])[];
}

const OBJECTS_IN_A_PATCH = 2000;

/** What both sides hold before the first patch, which brings every setting. */
export const NO_BOARD = { pages: [] } as unknown as Board;

export function* patchesBetween(from: Board, to: Board): Generator<BoardPatch> {
  const changed = Object.entries(to).filter(([name, value]) => name !== 'pages' && value !== from[name as keyof Board]);
  const changes = changesBetween(from, to).filter(({ before, after }) => before !== after);
  if (!changed.length && !changes.length) return;
  for (let first = 0; first === 0 || first < changes.length; first += OBJECTS_IN_A_PATCH) {
    yield {
      settings: first === 0 ? Object.fromEntries(changed) : {},
      objects: changes.slice(first, first + OBJECTS_IN_A_PATCH).map(({ id, after }) => [id, after]),
    };
  }
}

/** All that the patch does not name stays the same object, as after an edit. */
export function patchedBoard(board: Board, { settings, objects }: BoardPatch): Board {
  const copies = new Map<number, (BoardObject | undefined)[]>();
  for (const [id, object] of objects) {
    const number = Math.floor(id / PAGE_SIZE);
    const page = copies.get(number) ?? [...(board.pages[number] ?? [])];
    page[id % PAGE_SIZE] = object;
    copies.set(number, page);
  }
  const length = Math.max(board.pages.length, ...[...copies.keys()].map((number) => number + 1));
  const pages = Array.from({ length }, (_, number) => copies.get(number) ?? board.pages[number] ?? []);
  return { ...board, ...settings, pages: copies.size ? pages : board.pages };
}
