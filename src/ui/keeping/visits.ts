const TAB_KEY = 'annular/tab/1';
const lockName = (visit: string): string => `annular/visit/${visit}`;

const randomName = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

function tabName(): string {
  try {
    const name = sessionStorage.getItem(TAB_KEY) ?? randomName();
    sessionStorage.setItem(TAB_KEY, name);
    return name;
  } catch {
    return randomName();
  }
}

/** Stays the same when the page is reloaded. */
export const THIS_TAB = tabName();

/** Lasts from one loading of the page to the next. */
export const THIS_VISIT = randomName();

/** The browser lets go of the lock when the page closes or crashes. Plain HTTP from another machine has no locks. */
export function announceVisit(): void {
  navigator.locks?.request(lockName(THIS_VISIT), () => new Promise(() => undefined)).catch(() => undefined);
}

/** Gives a test of whether a visit is still going on, here or in another tab. */
export async function liveVisits(): Promise<(visit: string) => boolean> {
  const { held = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  return (visit) => visit === THIS_VISIT || held.some(({ name }) => name === lockName(visit));
}
