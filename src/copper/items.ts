import type { Board } from '../board/board.ts';
import { hasFlag } from '../board/flags.ts';
import type { BoardObject, Id } from '../board/objects.ts';
import { shapesOf } from '../board/shapes.ts';
import { allObjects, objectById } from '../board/store.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { type Box, boxAround, growBox, uniteBoxes } from '../geometry/box.ts';
import { shapesBox } from '../geometry/shape.ts';
import type { Item, ItemObject, Turnover } from './pieces.ts';
import { cutReach } from './pours/clearances.ts';
import { Stack } from './stack.ts';

const ITEM_KINDS = new Set(['line', 'arc', 'text', 'pin', 'pad', 'via']);
const isItemObject = (object: BoardObject): object is ItemObject => ITEM_KINDS.has(object.kind);

/** The tracks, lands, holes and text of the copper layers, by id and by place. */
export class Items {
  readonly stack: Stack;
  private readonly byId = new Map<Id, Item>();
  private readonly index = new BoxIndex<Item>();

  constructor(board: Board) {
    this.stack = new Stack(board);
    for (const object of allObjects(board)) this.add(board, object);
  }

  update(board: Board, changed: Iterable<Id>): Turnover<Item> {
    const turnover: Turnover<Item> = { removed: [], added: [] };
    for (const id of changed) {
      const stale = this.byId.get(id);
      if (stale) {
        this.byId.delete(id);
        this.index.remove(stale);
        turnover.removed.push(stale);
      }
      const object = objectById(board, id);
      const item = object && this.add(board, object);
      if (item) turnover.added.push(item);
    }
    return turnover;
  }

  get(id: Id): Item | undefined {
    return this.byId.get(id);
  }

  all(): Item[] {
    return [...this.byId.values()];
  }

  search(box: Box): Item[] {
    return this.index.search(box);
  }

  private add(board: Board, object: BoardObject): Item | undefined {
    if (!isItemObject(object)) return undefined;
    const sheets = this.stack.sheetsOf(object);
    if (!sheets.length) return undefined;
    const shapes = shapesOf(board, object);
    let box = shapesBox(shapes);
    let conducts: boolean;
    if (object.kind === 'pin' || object.kind === 'via') {
      box = uniteBoxes(box, boxAround(object.at, Math.max(object.drill, object.thickness) / 2));
      conducts = !hasFlag(object, 'hole');
    } else {
      conducts = object.kind === 'pad' || (object.kind !== 'text' && this.stack.conducts(object.layer));
    }
    const margin = Math.max(0, cutReach(board, object));
    box = growBox(box, margin);
    const item: Item = {
      kind: 'item',
      object,
      sheets,
      box,
      contacts: undefined,
      conductor: undefined,
      shapes,
      margin,
      conducts,
      cuts: undefined,
    };
    this.byId.set(object.id, item);
    this.index.add(item);
    return item;
  }
}
