import type { Binding, TranslationTable } from '../../language/translations.ts';
import { covers } from './patterns.ts';

/** The first binding that matches wins. */
export type Keymap = readonly Binding[];

export function withTable(keymap: Keymap, { directive, bindings }: TranslationTable): Keymap {
  switch (directive) {
    case 'replace':
      return bindings;
    case 'override':
      return [...bindings, ...keymap];
    case 'augment':
      return [...keymap, ...bindings];
  }
}

function shadows({ events }: Binding, later: Binding): boolean {
  return events.length === later.events.length && events.every((event, at) => covers(event, later.events[at]));
}

/** The earlier binding that takes every event which this one would match. */
export function shadowOf(keymap: Keymap, binding: Binding): Binding | undefined {
  return keymap.slice(0, keymap.indexOf(binding)).find((earlier) => shadows(earlier, binding));
}

/** The bindings that do something and that no other shadows. */
export function liveBindings(keymap: Keymap): Keymap {
  return keymap.filter((binding) => binding.actions && !shadowOf(keymap, binding));
}
