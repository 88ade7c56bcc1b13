import type { Board } from '../board/board.ts';
import { hasFlag } from '../board/flags.ts';
import type { BoardObject, Id } from '../board/objects.ts';
import { shapesOf } from '../board/shapes.ts';
import { allObjects, objectById } from '../board/store.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { type Box, boxAround, growBox, uniteBoxes } from '../geometry/box.ts';
import { shapesBox } from '../geometry/shape.ts';
import { isLand, type Item, type ItemObject, type Turnover } from './pieces.ts';
import { cutReach, textBox } from './pours/clearances.ts';
import { Stack } from './stack.ts';

const ITEM_KINDS = new Set(['line', 'arc', 'text', 'pin', 'pad', 'via']);
const isItemObject = (object: BoardObject): object is ItemObject => ITEM_KINDS.has(object.kind);

/** The tracks, lands, holes and text of the copper layers, by id and by place. */
export class Items {
  readonly stack: Stack;
  private readonly byId: (Item | undefined)[];
  /** Several rules ask only about pins, pads and vias, which are few beside the tracks. */
  private readonly lands = new BoxIndex<Item>();
  private readonly others = new BoxIndex<Item>();

  constructor(board: Board) {
    this.stack = new Stack(board);
    this.byId = new Array<Item | undefined>(board.nextId).fill(undefined);
    for (const object of allObjects(board)) this.add(board, object);
  }

  update(board: Board, changed: Iterable<Id>): Turnover<Item> {
    const turnover: Turnover<Item> = { removed: [], added: [] };
    for (const id of changed) {
      const stale = this.byId[id];
      if (stale) {
        this.byId[id] = undefined;
        this.indexOf(stale).remove(stale);
        turnover.removed.push(stale);
      }
      const object = objectById(board, id);
      const item = object && this.add(board, object);
      if (item) turnover.added.push(item);
    }
    return turnover;
  }

  get(id: Id): Item | undefined {
    return this.byId[id];
  }

  all(): Item[] {
    return this.byId.filter((item) => item !== undefined);
  }

  search(box: Box): Item[] {
    return this.others.search(box, this.lands.search(box));
  }

  searchLands(box: Box): Item[] {
    return this.lands.search(box);
  }

  /** Prepares for many searches. */
  pack(): void {
    this.lands.pack();
    this.others.pack();
  }

  private indexOf(item: Item): BoxIndex<Item> {
    return isLand(item) ? this.lands : this.others;
  }

  private add(board: Board, object: BoardObject): Item | undefined {
    if (!isItemObject(object)) return undefined;
    const sheets = this.stack.sheetsOf(object);
    if (!sheets.length) return undefined;
    const shapes = shapesOf(board, object);
    let box = object.kind === 'text' ? textBox(board, object) : shapesBox(shapes);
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
      firmPart: undefined,
      shapes,
      margin,
      conducts,
      cuts: undefined,
    };
    this.byId[object.id] = item;
    this.indexOf(item).add(item);
    return item;
  }
}
