import type { Board } from '../../board/board.ts';
import { changesBetween } from '../../board/changes.ts';
import type { BoardObject, Id } from '../../board/objects.ts';
import { shapesOutdated } from '../../board/shapes.ts';
import { objectById } from '../../board/store.ts';
import type { Pours } from '../analysis.ts';
import type { Work } from '../frame-loop.ts';
import { Drawing, type Item } from './drawing.ts';

/** Which objects of a board to draw. An element's id stands for its label and members too. */
export interface Subject {
  readonly board: Board;
  /** A polygon that has none is drawn as a draft. */
  readonly pours?: Pours;
  /** All of them, when absent. */
  readonly only?: ReadonlySet<Id>;
  readonly except?: ReadonlySet<Id>;
}

const IDS_BETWEEN_PAUSES = 256;

export const isAmong = (ids: ReadonlySet<Id>, object: BoardObject): boolean =>
  ids.has(object.id) || ('element' in object && ids.has(object.element));

function itemsOf({ board, pours, only, except }: Subject, id: Id): readonly Item[] {
  const object = objectById(board, id);
  if (!object || (only && !isAmong(only, object)) || (except && isAmong(except, object))) return [];
  return (object.kind === 'polygon' && pours?.get(id)) || [object];
}

/** The ids that are in just one of two sets, with what their elements are made of. */
function* idsToggled(board: Board, one?: ReadonlySet<Id>, other?: ReadonlySet<Id>): Generator<Id> {
  if (one === other) return;
  for (const id of [...(one ?? []), ...(other ?? [])]) {
    if (one?.has(id) && other?.has(id)) continue;
    yield id;
    const object = objectById(board, id);
    if (object?.kind === 'element') yield* [object.label, ...object.members];
  }
}

function* allIds({ board, only }: Subject): Generator<Id> {
  if (only) yield* idsToggled(board, only);
  else for (let id = 0; id < board.nextId; id++) yield id;
}

function* idsChanged(from: Subject, to: Subject): Generator<Id> {
  for (const { id } of changesBetween(from.board, to.board)) yield id;
  yield* idsToggled(to.board, from.only, to.only);
  yield* idsToggled(to.board, from.except, to.except);
  if (from.pours === to.pours) return;
  for (const [id, meshes] of to.pours ?? []) if (from.pours?.get(id) !== meshes) yield id;
  for (const id of from.pours?.keys() ?? []) if (!to.pours?.has(id)) yield id;
}

/** A drawing that follows some or all of a board's objects through its edits. */
export class BoardDrawing extends Drawing {
  private subject: Subject | undefined;

  *follow(subject: Subject): Work {
    const last = this.subject;
    this.subject = subject;
    const afresh = !last || shapesOutdated(last.board, subject.board) || last.board.groups !== subject.board.groups;
    let count = 0;
    for (const ids of afresh ? [this.slotsInUse(), allIds(subject)] : [idsChanged(last, subject)]) {
      for (const id of ids) {
        this.put(subject.board, id, itemsOf(subject, id));
        if (++count % IDS_BETWEEN_PAUSES === 0) yield;
      }
    }
  }
}

/** A drawing of objects that are not on the open board. */
export class ListDrawing extends Drawing {
  private objects: readonly BoardObject[] = [];

  *show(board: Board, objects: readonly BoardObject[]): Work {
    if (objects === this.objects) return;
    const slots = Math.max(objects.length, this.objects.length);
    this.objects = objects;
    for (let slot = 0; slot < slots; slot++) {
      this.put(board, slot, objects.slice(slot, slot + 1));
      if ((slot + 1) % IDS_BETWEEN_PAUSES === 0) yield;
    }
  }
}
