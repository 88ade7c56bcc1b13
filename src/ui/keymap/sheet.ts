import type { Catalogue } from '../../editor/dispatch/declaration.ts';
import { describeEvents } from '../../editor/input/describe.ts';
import { type Keymap, liveBindings } from '../../editor/input/keymap.ts';
import { isKeyEvent } from '../../language/event-pattern.ts';
import type { Binding } from '../../language/translations.ts';

export interface SheetRow {
  /** Absent when the binding has no caption. */
  readonly label?: string;
  readonly actions: string;
  readonly keys: readonly string[];
}

export interface SheetSection {
  readonly title: string;
  readonly rows: readonly SheetRow[];
}

/** A release that only ends what its press began is no news, and nor is what no key or button does. */
function isWorthListing({ events, caption }: Binding, keymap: Keymap): boolean {
  const { type, detail } = events[events.length - 1];
  const isPress = ({ events: [first] }: Binding): boolean => first.type.endsWith('-down') && first.detail === detail;
  return type !== 'message' && (caption !== undefined || !type.endsWith('-up') || !keymap.some(isPress));
}

const MOUSE = 'Mouse';
const UNKNOWN = 'Unknown actions';

const isMouse = ({ events }: Binding): boolean => !isKeyEvent(events[0].type);

function familyOf({ actions }: Binding, catalogue: Catalogue): string {
  const name = /^(?:Atomic\(\w+\)\s*)?(\w*)/i.exec(actions)?.[1] ?? '';
  const action = catalogue.byName.get(name.toLowerCase());
  return catalogue.families.find((family) => action && family.actions.includes(action))?.title ?? UNKNOWN;
}

/** The plain left button comes first. */
function byButton({ events: [a] }: Binding, { events: [b] }: Binding): number {
  return Number(a.detail ?? 0) - Number(b.detail ?? 0) || a.down.length - b.down.length;
}

const byDigit = (a: string, b: string): number => Number(a) - Number(b) || 0;

/** Bindings that have one caption, or else the same actions, share a row. */
function rowsOf(bindings: Keymap, mac: boolean): (SheetRow & { readonly first: Binding })[] {
  const groups = new Map<string, Binding[]>();
  for (const binding of bindings) {
    const name = binding.caption ?? binding.actions;
    groups.set(name, [...(groups.get(name) ?? []), binding]);
  }
  return Array.from(groups.values(), (group) => {
    const [first] = group;
    const keys = group.map(({ events }) => describeEvents(events, mac));
    return { first, label: first.caption, actions: first.actions, keys: keys.sort(byDigit) };
  });
}

/** The keymap for people: the mouse, and then the keys by the family of their action. */
export function keymapSheet(keymap: Keymap, catalogue: Catalogue, mac: boolean): SheetSection[] {
  const listed = liveBindings(keymap).filter((binding) => isWorthListing(binding, keymap));
  const keyRows = rowsOf(
    listed.filter((binding) => !isMouse(binding)),
    mac,
  );
  const titles = [...catalogue.families.map(({ title }) => title), UNKNOWN];
  return [
    { title: MOUSE, rows: rowsOf(listed.filter(isMouse).sort(byButton), mac) },
    ...titles.map((title) => ({ title, rows: keyRows.filter(({ first }) => familyOf(first, catalogue) === title) })),
  ];
}

/** The rows that have every word of a search in their label, their actions or their keys. */
export function searchSheet(sections: readonly SheetSection[], search: string): SheetSection[] {
  const terms = search.toLowerCase().split(/\s+/);
  const matches = ({ label, actions, keys }: SheetRow): boolean => {
    const text = [label, actions, ...keys].join(' ').toLowerCase();
    return terms.every((term) => text.includes(term));
  };
  return sections.map(({ title, rows }) => ({ title, rows: rows.filter(matches) })).filter(({ rows }) => rows.length);
}
