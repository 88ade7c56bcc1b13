import type { Board, Net } from '../../board/board.ts';
import { hasFlag } from '../../board/flags.ts';
import type { Element } from '../../board/objects.ts';
import { objectsOfKind } from '../../board/store.ts';

export interface Renaming {
  readonly element: Element;
  readonly name: string;
}

/** New names in reading order, counted apart for each prefix. Those that would stay the same are left out. */
export function renumbering(board: Board): Renaming[] {
  const named = objectsOfKind(board, 'element').filter((element) => element.name);
  const reserved = new Set(named.filter((element) => hasFlag(element, 'lock')).map((element) => element.name));
  const counts = new Map<string, number>();
  const next = (prefix: string): string => {
    const count = (counts.get(prefix) ?? 0) + 1;
    counts.set(prefix, count);
    return reserved.has(`${prefix}${count}`) ? next(prefix) : `${prefix}${count}`;
  };
  return named
    .filter((element) => !hasFlag(element, 'lock'))
    .sort((p, q) => p.at.y - q.at.y || p.at.x - q.at.x)
    .map((element) => ({ element, name: next(element.name.replace(/[\d?].*/s, '')) }))
    .filter(({ element, name }) => name !== element.name);
}

/** Goes by the part's name alone, so that a pin which the board lacks does not come to mean another part's. */
export function renamedNetlist(board: Board, renamings: readonly Renaming[]): Net[] {
  const names = new Map(objectsOfKind(board, 'element').map(({ name }) => [name, name]));
  for (const { element, name } of renamings) names.set(element.name, name);
  const renamed = (pin: string): string => {
    // Either half of `PART-PIN` may hold hyphens of its own.
    for (let hyphen = pin.lastIndexOf('-'); hyphen > 0; hyphen = pin.lastIndexOf('-', hyphen - 1)) {
      const part = pin.slice(0, hyphen);
      const unslotted = part.replace(/[a-z]+$/, '');
      const old = [part, unslotted].find((candidate) => names.has(candidate));
      if (old) return `${names.get(old)}${pin.slice(old.length)}`;
    }
    return pin;
  };
  return board.netlist.map((net) => ({ ...net, pins: net.pins.map(renamed) }));
}

export function annotationText(renamings: readonly Renaming[]): string {
  const lines = renamings.map(({ element, name }) => `*RENAME* "${element.name}" "${name}"\n`);
  return ['*COMMENT* PCB Annotation File\n', '*FILEVERSION* 20061031\n', ...lines].join('');
}
