import type { ReactNode } from 'react';
import { createStore } from '../app/store.ts';
import { dismissOldToasts } from '../messages/log.ts';

export interface OpenWindow {
  readonly id: number;
  readonly name: string;
  readonly content: ReactNode;
  readonly dismiss: () => void;
}

/** Oldest first. */
export const openWindows = createStore<readonly OpenWindow[]>([]);

let lastId = 0;

export function dismissWindow(name: string): void {
  openWindows
    .get()
    .find((open) => open.name === name)
    ?.dismiss();
}

/** Shows a window, in place of any other of its name, and resolves to what it closes with. */
export function present<Result>(
  name: string,
  render: (close: (result?: Result) => void) => ReactNode,
): Promise<Result | undefined> {
  dismissWindow(name);
  dismissOldToasts();
  const id = ++lastId;
  return new Promise((resolve) => {
    function close(result?: Result): void {
      openWindows.set(openWindows.get().filter((open) => open.id !== id));
      resolve(result);
    }
    openWindows.set([...openWindows.get(), { id, name, content: render(close), dismiss: () => close() }]);
  });
}
