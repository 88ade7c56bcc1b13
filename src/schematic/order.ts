const RUNS = /\D+|0+|\d+/g;
const isDigits = (run: string): boolean => run[0] >= '0' && run[0] <= '9';

export const byCodePoints = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

function byRun(a: string, b: string): number {
  if (isDigits(a) !== isDigits(b)) return isDigits(a) ? -1 : 1;
  return isDigits(a) ? Number(a) - Number(b) || b.length - a.length : byCodePoints(a, b);
}

/** R2 before R10, and in every other case too as Lepton sorts: the first of a net's names is the one that it keeps. */
export function byName(a: string, b: string): number {
  const [runsA, runsB] = [a.match(RUNS) ?? [], b.match(RUNS) ?? []];
  for (let at = 0; at < Math.min(runsA.length, runsB.length); at++) {
    const order = byRun(runsA[at], runsB[at]);
    if (order) return order;
  }
  return runsA.length - runsB.length;
}
