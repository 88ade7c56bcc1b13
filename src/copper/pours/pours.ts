import type { Board } from '../../board/board.ts';
import type { Id } from '../../board/objects.ts';
import { objectById, objectsOfKind } from '../../board/store.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import type { Items } from '../items.ts';
import type { Face, Item, Turnover } from '../pieces.ts';
import { Pour } from './pour.ts';

/** The pours of a board. Each is cut when it is first asked for, and follows edits from then on. */
export class Pours {
  private board: Board;
  private readonly items: Items;
  private readonly byId = new Map<Id, Pour>();
  private readonly index = new BoxIndex<Pour>();
  /** Whether somebody holds the faces of all pours, and so must hear of a new polygon's at once. */
  private complete = false;

  constructor(board: Board, items: Items) {
    this.board = board;
    this.items = items;
  }

  get(id: Id): Pour | undefined {
    let pour = this.byId.get(id);
    const object = objectById(this.board, id);
    if (!pour && object?.kind === 'polygon') {
      pour = new Pour(this.board, this.items, object);
      this.byId.set(id, pour);
      this.index.add(pour);
    }
    return pour;
  }

  /** The kept faces of every pour that conducts. */
  conductingFaces(): Face[] {
    this.complete = true;
    this.items.pack();
    return objectsOfKind(this.board, 'polygon').flatMap(({ id }) => this.conductingFacesOf(id));
  }

  /** Returns the conducting faces that went and came. */
  update(board: Board, changed: ReadonlySet<Id>, items: Turnover<Item>): Turnover<Face> {
    const turnovers: Turnover<Face>[] = [];
    for (const id of changed) {
      const stale = this.byId.get(id);
      if (!stale) continue;
      turnovers.push({ removed: this.conductingFacesOf(id), added: [] });
      this.byId.delete(id);
      this.index.remove(stale);
    }
    this.board = board;

    const touched = new Map<Pour, Item[]>();
    for (const item of [...items.removed, ...items.added]) {
      for (const pour of this.index.search(item.box)) {
        if (!touched.get(pour)?.push(item)) touched.set(pour, [item]);
      }
    }
    for (const [pour, cutters] of touched) {
      const turnover = pour.update(board, cutters);
      if (this.items.stack.conducts(pour.polygon.layer)) turnovers.push(turnover);
    }

    if (this.complete) turnovers.push({ removed: [], added: [...changed].flatMap((id) => this.conductingFacesOf(id)) });
    return { removed: turnovers.flatMap(({ removed }) => removed), added: turnovers.flatMap(({ added }) => added) };
  }

  private conductingFacesOf(id: Id): Face[] {
    const object = objectById(this.board, id);
    if (object?.kind !== 'polygon' || !this.items.stack.conducts(object.layer)) return [];
    return this.get(id)?.keptFaces() ?? [];
  }
}
