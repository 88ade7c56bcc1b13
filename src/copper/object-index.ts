import type { Board } from '../board/board.ts';
import { changesBetween } from '../board/changes.ts';
import type { BoardObject, Id } from '../board/objects.ts';
import { boxOf, shapesOutdated } from '../board/shapes.ts';
import { allObjects, objectById } from '../board/store.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import type { Box } from '../geometry/box.ts';

interface Entry {
  readonly object: BoardObject;
  readonly box: Box;
}

/** Finds any object of a board by its place, and follows the board's edits at the cost of what they touch. */
export class ObjectIndex {
  private board: Board;
  private tree = new BoxIndex<Entry>();
  private entries = new Map<Id, Entry>();

  constructor(board: Board) {
    this.board = board;
    this.fill();
  }

  update(board: Board): void {
    const previous = this.board;
    this.board = board;
    if (shapesOutdated(previous, board)) return this.fill();
    const touched = new Set<Id>();
    for (const { id, after } of changesBetween(previous, board)) {
      touched.add(id);
      if (after && 'element' in after) touched.add(after.element);
    }
    for (const id of touched) {
      const stale = this.entries.get(id);
      if (stale) this.tree.remove(stale);
      this.entries.delete(id);
      const object = objectById(board, id);
      if (object) this.add(object);
    }
  }

  /** The objects whose `boxOf` meets a box, oldest first. */
  search(box: Box): BoardObject[] {
    return this.tree
      .search(box)
      .map(({ object }) => object)
      .sort((a, b) => a.id - b.id);
  }

  private fill(): void {
    this.tree = new BoxIndex();
    this.entries = new Map();
    for (const object of allObjects(this.board)) this.add(object);
  }

  private add(object: BoardObject): void {
    const entry = { object, box: boxOf(this.board, object) };
    this.entries.set(object.id, entry);
    this.tree.add(entry);
  }
}
