import { createStore } from '../app/store.ts';
import { shelf } from '../storage/shelf.ts';

const MOST_KEPT = 200;
const stored = shelf<readonly string[]>('command-history', 1);

/** The lines that were run, newest first. */
export const history = createStore<readonly string[]>([]);

function setHistory(lines: readonly string[]): void {
  history.set([...new Set(lines)].slice(0, MOST_KEPT));
}

const loaded = stored.get().then((lines = []) => setHistory([...history.get(), ...lines]));

export function addToHistory(line: string): void {
  setHistory([line, ...history.get()]);
  void loaded.then(() => stored.set(history.get()));
}
