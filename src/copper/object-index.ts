import type { Board } from '../board/board.ts';
import { changesBetween } from '../board/changes.ts';
import type { BoardObject, Id } from '../board/objects.ts';
import { boxOf, shapesOutdated } from '../board/shapes.ts';
import { objectById, PAGE_SIZE } from '../board/store.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import type { Box } from '../geometry/box.ts';

interface Entry {
  readonly object: BoardObject;
  readonly box: Box;
}

/** A few milliseconds of work. */
const PAGES_AT_A_TIME = 8;

/** Finds any object of a board by its place, and follows the board's edits at the cost of what they touch. */
export class ObjectIndex {
  private board: Board;
  private tree = new BoxIndex<Entry>();
  private entries = new Map<Id, Entry>();
  /** How many of the board's pages are taken in. Once all are, so is any that is added. */
  private pagesTaken = 0;

  constructor(board: Board) {
    this.board = board;
  }

  update(board: Board): void {
    const previous = this.board;
    this.board = board;
    if (shapesOutdated(previous, board)) {
      this.tree = new BoxIndex();
      this.entries = new Map();
      this.pagesTaken = 0;
      return;
    }
    const touched = new Set<Id>();
    for (const { id, after } of changesBetween(previous, board)) {
      touched.add(id);
      if (after && 'element' in after) touched.add(after.element);
    }
    for (const id of touched) if (id < this.pagesTaken * PAGE_SIZE) this.renew(id);
  }

  /** Does a slice of the work that the first search would do, and returns whether any is left. */
  warm(): boolean {
    if (this.pagesTaken >= this.board.pages.length) {
      this.pagesTaken = Infinity;
      this.tree.pack();
      return false;
    }
    for (const page of this.board.pages.slice(this.pagesTaken, (this.pagesTaken += PAGES_AT_A_TIME))) {
      for (const object of page) if (object) this.renew(object.id);
    }
    return true;
  }

  /** The objects whose `boxOf` meets a box, oldest first. */
  search(box: Box): BoardObject[] {
    while (this.pagesTaken !== Infinity) this.warm();
    return this.tree
      .search(box)
      .map(({ object }) => object)
      .sort((a, b) => a.id - b.id);
  }

  private renew(id: Id): void {
    const stale = this.entries.get(id);
    if (stale) this.tree.remove(stale);
    const object = objectById(this.board, id);
    this.entries.delete(id);
    if (!object) return;
    const entry = { object, box: boxOf(this.board, object) };
    this.entries.set(id, entry);
    this.tree.add(entry);
  }
}
