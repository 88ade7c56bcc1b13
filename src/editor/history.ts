import type { Board } from '../board/board.ts';
import type { Id } from '../board/objects.ts';

/** What undo restores. Boards share all but the pages that an edit touched, so a step is cheap to keep. */
export interface Snapshot {
  readonly board: Board;
  readonly selection: ReadonlySet<Id>;
  readonly found: ReadonlySet<Id>;
}

/** A stack that shares its tail, so that a step costs the same however long the history is. */
interface Steps {
  readonly top: Snapshot;
  readonly rest: Steps | undefined;
  readonly depth: number;
}

export interface History {
  readonly past?: Steps;
  readonly present: Snapshot;
  readonly future?: Steps;
  /** Set from `Atomic(Save)` until the group closes: the depth at which it began, and whether the next step joins it. */
  readonly group?: { readonly depth: number; readonly joining: boolean };
}

export const depthOf = (history: History): number => history.past?.depth ?? 0;

const pushed = (rest: Steps | undefined, top: Snapshot): Steps => ({ top, rest, depth: (rest?.depth ?? 0) + 1 });

export const snapshotOf = ({ board, selection, found }: Snapshot): Snapshot => ({ board, selection, found });

/** Makes a step of whatever has changed since the last one. */
export function recorded(history: History, now: Snapshot): History {
  const { past, present, group } = history;
  if (now.board === present.board && now.selection === present.selection && now.found === present.found) return history;
  const joins = group?.joining && depthOf(history) > group.depth;
  return {
    past: joins ? past : pushed(past, present),
    present: snapshotOf(now),
    group: group && { ...group, joining: false },
  };
}

export function undone(history: History): History {
  const { past, present, future, group } = history;
  if (!past) return history;
  const depth = past.depth - 1;
  return {
    past: past.rest,
    present: past.top,
    future: pushed(future, present),
    group: group && { depth: Math.min(group.depth, depth), joining: false },
  };
}

export function redone(history: History): History {
  const { past, present, future } = history;
  return future ? { ...history, past: pushed(past, present), present: future.top, future: future.rest } : history;
}

export const groupOpened = (history: History): History => ({
  ...history,
  group: { depth: depthOf(history), joining: false },
});

/** Makes one step of all since the group opened, which the next step will join. */
export function groupJoined(history: History): History {
  const { group } = history;
  if (!group) return history;
  let { past } = history;
  while (past && past.depth > group.depth + 1) past = past.rest;
  return { ...history, past, group: { ...group, joining: true } };
}

export function groupClosed(history: History, { keepEmpty }: { keepEmpty: boolean }): History {
  const { past, present, future } = groupJoined(history);
  const empty = depthOf(history) <= (history.group?.depth ?? Infinity);
  return empty && keepEmpty ? { past: pushed(past, present), present } : { past, present, future };
}
