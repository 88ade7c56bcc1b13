import type { Id, Rat, Via } from '../../board/objects.ts';
import type { Entry } from './entry.ts';
import { readFlagField, readFlags } from './flag-field.ts';
import { OLD_CLEARANCE, oldDrill, oldMask } from './old-defaults.ts';
import type { Scanner } from './scanner.ts';

const VIA_FORMS = [5, 6, 7, 8, 10];

export function readVia(scanner: Scanner, id: Id): Via {
  const { entry } = scanner;
  entry.expectCount(VIA_FORMS);
  const { count } = entry;
  const at = entry.point(0);
  let thickness = entry.length(2);
  const clearance = count >= 7 ? entry.length(3) : OLD_CLEARANCE;
  let mask = count >= 8 ? entry.length(4) : oldMask(thickness);
  if (count === 7) mask = thickness + clearance;
  const drill = count === 5 ? oldDrill(thickness) : entry.length(Math.min(count - 3, 5));
  const name = entry.string(count - 2);
  const { flags, thermals } = readFlagField(entry, count - 1, 'via');
  if (thickness < drill && !flags.includes('hole')) {
    scanner.warn('this via is narrower than its drill, so it is widened to the drill');
    thickness = drill;
  }
  const via: Via = { kind: 'via', id, flags, at, thickness, clearance, mask, drill, name, thermals };
  if (count < 10) return via;
  const [from, to] = [entry.integer(6), entry.integer(7)];
  if (from < 0 || to < 0) entry.fail("a buried via's layers count from 0", 6);
  return from === to ? via : { ...via, span: [Math.min(from, to), Math.max(from, to)] };
}

export function readRat(entry: Entry, id: Id): Rat {
  entry.expectCount([7]);
  const flags = readFlags(entry, 6, 'rat');
  const [groupA, groupB] = [entry.integer(2), entry.integer(5)];
  return { kind: 'rat', id, flags, a: entry.point(0), b: entry.point(3), groupA, groupB };
}
