import type { Violation } from '../findings.ts';
import { violationOrder } from './violation.ts';

/** With more changes than this, sorting again is quicker than splicing. */
const FEW_CHANGES = 64;

function firstNotBefore(sorted: readonly Violation[], violation: Violation): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (violationOrder(sorted[middle], violation) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

const sameViolation = (a: Violation, b: Violation): boolean =>
  violationOrder(a, b) === 0 &&
  a.measured === b.measured &&
  a.message === b.message &&
  `${a.objects}` === `${b.objects}`;

/** Violations under the key of whatever finds them, and all of them in order. Unchanged ones keep their identity. */
export class Ledger<Key> {
  private readonly entries = new Map<Key, readonly Violation[]>();
  private sorted: Violation[] | undefined;
  private changes = 0;

  set(key: Key, violations: readonly Violation[]): void {
    const former = this.entries.get(key) ?? [];
    if (former.length === violations.length && former.every((old, at) => sameViolation(old, violations[at]))) return;
    if (violations.length) this.entries.set(key, violations);
    else this.entries.delete(key);

    this.changes += former.length + violations.length;
    if (this.changes > FEW_CHANGES) this.sorted = undefined;
    const { sorted } = this;
    if (!sorted) return;
    for (const old of former) sorted.splice(sorted.indexOf(old, firstNotBefore(sorted, old)), 1);
    for (const fresh of violations) sorted.splice(firstNotBefore(sorted, fresh), 0, fresh);
  }

  all(): Violation[] {
    this.changes = 0;
    this.sorted ??= [...this.entries.values()].flat().sort(violationOrder);
    return this.sorted.slice();
  }
}
