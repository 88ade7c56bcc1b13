import type { Board } from './board.ts';
import type { BoardObject, Element, Footprint, Id, Kind, Label, Member, OfKind, Unplaced } from './objects.ts';

/** Objects lie in pages, so that an edit copies one page and not the whole list. */
export const PAGE_SIZE = 256;

export function objectById(board: Board, id: Id): BoardObject | undefined {
  return board.pages[Math.floor(id / PAGE_SIZE)]?.[id % PAGE_SIZE];
}

/** Oldest first, which is file order. */
export function allObjects(board: Board): BoardObject[] {
  const objects: BoardObject[] = [];
  for (const page of board.pages) for (const object of page) if (object) objects.push(object);
  return objects;
}

export function objectsOfKind<K extends Kind>(board: Board, ...kinds: K[]): OfKind<K>[] {
  const objects: OfKind<K>[] = [];
  for (const page of board.pages) {
    for (let at = 0; at < page.length; at++) {
      const object = page[at];
      if (object && kinds.includes(object.kind as K)) objects.push(object as OfKind<K>);
    }
  }
  return objects;
}

/** Leaves out the ids whose objects are gone. */
export function objectsByIds(board: Board, ids: Iterable<Id>): BoardObject[] {
  return Array.from(ids, (id) => objectById(board, id)).filter((object) => object !== undefined);
}

export const elementOf = (board: Board, owned: Member | Label): Element => objectById(board, owned.element) as Element;
export const labelOf = (board: Board, element: Element): Label => objectById(board, element.label) as Label;
export const membersOf = (board: Board, element: Element): Member[] => objectsByIds(board, element.members) as Member[];

/** An element, its label and its members; or any other object alone. */
export function withBelongings(board: Board, object: BoardObject): BoardObject[] {
  return object.kind === 'element' ? [object, labelOf(board, object), ...membersOf(board, object)] : [object];
}

export function elementNamed(board: Board, name: string): Element | undefined {
  return objectsOfKind(board, 'element').find((element) => element.name === name);
}

export function unplaced<T extends BoardObject>(object: T): Unplaced<T> {
  const { id, element, label, members, ...rest } = object as T &
    Partial<Record<'element' | 'label' | 'members', unknown>>;
  return rest as unknown as Unplaced<T>;
}

export function footprintOf(board: Board, element: Element): Footprint {
  return {
    element: unplaced(element),
    label: unplaced(labelOf(board, element)),
    members: membersOf(board, element).map(unplaced),
  };
}

/** Lays out a new board's objects, whose ids must be their places in the list. */
export function paged(objects: readonly BoardObject[]): Pick<Board, 'pages' | 'nextId'> {
  const pages = [];
  for (let at = 0; at < objects.length; at += PAGE_SIZE) pages.push(objects.slice(at, at + PAGE_SIZE));
  return { pages, nextId: objects.length };
}
