import { distance } from 'fastest-levenshtein';

/** The name that a mistyped one most likely means, if any is near enough to suggest. */
export function nearestName(typed: string, names: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 2)) + 1;
  for (const name of names) {
    const known = name.toLowerCase();
    const apart = Math.min(distance(wanted, known), wanted.length > 2 && known.startsWith(wanted) ? 2 : Infinity);
    if (apart < least && apart < wanted.length) [best, least] = [name, apart];
  }
  return best;
}

/** A sentence to append to an error, or nothing. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const nearest = nearestName(typed, names);
  return nearest === undefined ? '' : `; did you mean ${nearest}?`;
}
