import type { Board } from './board.ts';
import type { BoardObject, Id } from './objects.ts';
import { objectById, PAGE_SIZE } from './store.ts';

/** An added object has no `before`, and a removed one no `after`. */
export interface Change {
  readonly id: Id;
  readonly before: BoardObject | undefined;
  readonly after: BoardObject | undefined;
}

/**
 * The objects that differ between two states of one board, however many edits, undos and redos lie between.
 * Untouched pages are shared, so this costs what was touched. A label counts as changed with its element,
 * whose words it shows.
 */
export function changesBetween(from: Board, to: Board): Change[] {
  const changes: Change[] = [];
  if (from.pages === to.pages) return changes;
  for (let page = 0; page < Math.max(from.pages.length, to.pages.length); page++) {
    if (from.pages[page] === to.pages[page]) continue;
    for (let slot = 0; slot < PAGE_SIZE; slot++) {
      const before = from.pages[page]?.[slot];
      const after = to.pages[page]?.[slot];
      if (before === after) continue;
      changes.push({ id: page * PAGE_SIZE + slot, before, after });
      if (after?.kind !== 'element') continue;
      const label = objectById(to, after.label);
      if (label === objectById(from, after.label)) changes.push({ id: after.label, before: label, after: label });
    }
  }
  return changes;
}
