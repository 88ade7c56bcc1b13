import type { Catalogue } from '../../editor/dispatch/declaration.ts';
import { describeEvents } from '../../editor/input/describe.ts';
import { type Keymap, liveBindings } from '../../editor/input/keymap.ts';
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

function sectionOf({ events, actions }: Binding, catalogue: Catalogue): string {
  if (!events[0].type.startsWith('key')) return 'Mouse';
  const name = /^(?:Atomic\(\w+\)\s*)?(\w*)/i.exec(actions)?.[1] ?? '';
  const action = catalogue.byName.get(name.toLowerCase());
  return catalogue.families.find((family) => action && family.actions.includes(action))?.title ?? 'Unknown actions';
}

/** The keymap for people: by family of action, with the keys that do the same in one row. */
export function keymapSheet(keymap: Keymap, catalogue: Catalogue, mac: boolean): SheetSection[] {
  const sections = new Map<string, Map<string, SheetRow>>([['Mouse', new Map()]]);
  for (const binding of liveBindings(keymap).filter((each) => isWorthListing(each, keymap))) {
    const title = sectionOf(binding, catalogue);
    const rows = sections.get(title) ?? new Map<string, SheetRow>();
    const { caption: label, actions } = binding;
    const same = rows.get(label ?? actions);
    const keys = [...(same?.keys ?? []), describeEvents(binding.events, mac)];
    sections.set(title, rows.set(label ?? actions, { label, actions, ...same, keys }));
  }
  return Array.from(sections, ([title, rows]) => ({ title, rows: [...rows.values()] }));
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
