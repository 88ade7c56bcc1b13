/** Lower is better: the whole name, its start, the starts of its words, anywhere in it, and last its description. */
function rank(query: string, name: string, description: string): number | undefined {
  const whole = name.toLowerCase();
  if (whole === query) return 0;
  if (whole.startsWith(query)) return 1;
  const terms = query.split(/\s+/);
  const startsWords = (text: string): boolean => {
    const words = text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .split(/[^\p{L}\d]+/u);
    return terms.every((term) => words.some((word) => word.startsWith(term)));
  };
  if (startsWords(name)) return 2;
  if (terms.every((term) => whole.includes(term))) return 3;
  return query.length > 2 && startsWords(`${name} ${description}`) ? 4 : undefined;
}

/** The entries that a search finds, best first. Equals keep their order. */
export function ranked<Entry extends { readonly label: string; readonly detail?: string }>(
  entries: readonly Entry[],
  search: string,
): Entry[] {
  const query = search.trim().toLowerCase();
  return entries
    .map((entry) => ({ entry, score: rank(query, entry.label, entry.detail ?? '') }))
    .filter((found): found is { entry: Entry; score: number } => found.score !== undefined)
    .sort((a, b) => a.score - b.score)
    .map(({ entry }) => entry);
}
