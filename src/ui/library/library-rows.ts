import { generateFootprint } from '../../library/generate.ts';
import type { LibraryEntry } from '../../library/library.ts';
import { groupedBy } from '../../schematic/groups.ts';
import { byName } from '../../schematic/order.ts';
import type { TreeRow } from '../panels/tree-list.tsx';

export type LibraryRow = TreeRow &
  ({ readonly entry: LibraryEntry } | { readonly entry?: undefined; readonly title: string; readonly count: number });

export function groupTitle({ origin, group, title }: LibraryEntry): string {
  if (title) return group;
  if (origin === 'installed') return `Installed: ${group}`;
  return group === '.' ? 'This project' : `This project: ${group}`;
}

/** The user's own, then the common packages, then the rest of what is installed. */
const rank = ({ origin, title }: LibraryEntry): number => (origin === 'own' ? 0 : title ? 1 : 2);

export function sortedEntries(entries: readonly LibraryEntry[]): LibraryEntry[] {
  return entries.toSorted(
    (a, b) => rank(a) - rank(b) || byName(a.group, b.group) || a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
}

const entryRow = (entry: LibraryEntry, level: number): LibraryRow => ({ key: `name ${entry.name}`, level, entry });

export function browsingRows(entries: readonly LibraryEntry[], open: ReadonlySet<string>): LibraryRow[] {
  return [...groupedBy(entries, groupTitle)].flatMap(([title, members]) => {
    const key = `group ${title}`;
    const expanded = open.has(key);
    const below = expanded ? members.map((entry) => entryRow(entry, 2)) : [];
    return [{ key, level: 1, expanded, title, count: members.length }, ...below];
  });
}

/** People write SOT-23 for SOT23. */
const plain = (text: string): string => text.toLowerCase().replace(/[-_\s]/g, '');

/** The best match comes first. A name that holds its dimensions, such as `CONNECTOR 5 2`, is drawn as it is typed. */
export function matchingRows(entries: readonly LibraryEntry[], search: string): LibraryRow[] {
  const words = search.split(/\s+/).map(plain);
  const typed = plain(search);
  const closeness = ({ name }: LibraryEntry): number =>
    Number(plain(name) === typed) + Number(plain(name).startsWith(typed)) + Number(plain(name).includes(typed));
  const matches = entries
    .filter((entry) =>
      words.every((word) => `${plain(entry.name)} ${plain(entry.group)} ${plain(entry.title ?? '')}`.includes(word)),
    )
    .sort((a, b) => closeness(b) - closeness(a));
  const name = search.trim().toUpperCase();
  if (!matches.some((entry) => plain(entry.name) === typed) && generateFootprint(name)) {
    matches.unshift({ name, origin: 'generated', group: 'As typed', title: 'Drawn from its name' });
  }
  return matches.map((entry) => entryRow(entry, 1));
}
