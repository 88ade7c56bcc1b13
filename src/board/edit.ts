import { castDraft, type Draft, Immer } from 'immer';
import type { Board } from './board.ts';
import type { BoardObject, Footprint, Id, LayerObject, Member, Rat, Unplaced, Via } from './objects.ts';
import { PAGE_SIZE } from './store.ts';

export type BoardDraft = Draft<Board>;

/** Read from the board and assign replacements to the draft: reading objects through a draft is slow. */
export type Recipe = (draft: BoardDraft) => void;

// Freezing would walk every object of a large board on its first edit. The types keep boards read-only.
const immer = new Immer({ autoFreeze: false });

/** Returns the same board when the recipe changes nothing. */
export function editBoard(board: Board, recipe: Recipe): Board {
  return immer.produce(board, (draft) => void recipe(draft));
}

function setSlot(draft: BoardDraft, id: Id, object: BoardObject | undefined): void {
  const page = Math.floor(id / PAGE_SIZE);
  while (draft.pages.length <= page) draft.pages.push([]);
  draft.pages[page][id % PAGE_SIZE] = castDraft(object);
}

/** Puts an object in the place of the one that has its id. */
export function putObject(draft: BoardDraft, object: BoardObject): void {
  setSlot(draft, object.id, object);
}

export function addObject(draft: BoardDraft, object: Unplaced<Via | LayerObject | Rat>): Id {
  const id = draft.nextId++;
  putObject(draft, { ...object, id });
  return id;
}

/** Adds an element where the footprint's own coordinates say. Returns the element's id. */
export function addFootprint(draft: BoardDraft, footprint: Footprint): Id {
  const element = draft.nextId;
  const label = element + 1;
  const members = footprint.members.map((member, at): Member => ({ ...member, id: label + 1 + at, element }));
  draft.nextId += 2 + members.length;
  putObject(draft, { ...footprint.element, id: element, label, members: members.map(({ id }) => id) });
  putObject(draft, { ...footprint.label, id: label, element });
  for (const member of members) putObject(draft, member);
  return element;
}

/** Removes an object, and an element with all that it is made of. A pin or label cannot go alone. */
export function removeObject(draft: BoardDraft, object: Exclude<BoardObject, { element: Id }>): void {
  const ids = object.kind === 'element' ? [object.id, object.label, ...object.members] : [object.id];
  for (const id of ids) setSlot(draft, id, undefined);
}

export type BoardSettings = Omit<Board, 'pages' | 'nextId'>;

/** Replaces some of what a board holds beside its objects. */
export function putSettings(draft: BoardDraft, settings: Partial<BoardSettings>): void {
  Object.assign(draft, settings);
}
