import { createStore } from '../app/store.ts';
import { shelf } from '../storage/shelf.ts';
import type { WindowName } from '../windows/registry.ts';

export type DockName = 'left' | 'right' | 'bottom';

/** The panels that each dock has tabs for. */
export const DOCK_PANELS: Readonly<Record<DockName, readonly WindowName[]>> = {
  left: ['layers', 'nets', 'library'],
  right: ['inspector', 'problems'],
  bottom: ['log'],
};

const DOCK_NAMES = Object.keys(DOCK_PANELS) as DockName[];

export interface Dock {
  readonly open: boolean;
  readonly panel: WindowName;
  /** In pixels, across. */
  readonly size: number;
}

type Docks = Readonly<Record<DockName, Dock>>;

export const docks = createStore<Docks>({
  left: { open: true, panel: 'layers', size: 232 },
  right: { open: true, panel: 'inspector', size: 256 },
  bottom: { open: false, panel: 'log', size: 180 },
});

export function changeDock(name: DockName, change: Partial<Dock>): void {
  docks.set({ ...docks.get(), [name]: { ...docks.get()[name], ...change } });
}

export const dockOf = (panel: WindowName): DockName | undefined =>
  DOCK_NAMES.find((name) => DOCK_PANELS[name].includes(panel));

/** `all` folds every dock, or brings back the two at the sides. */
export function toggleDocks(which: DockName | 'all'): void {
  if (which !== 'all') return changeDock(which, { open: !docks.get()[which].open });
  const anyOpen = DOCK_NAMES.some((name) => docks.get()[name].open);
  for (const name of DOCK_NAMES) changeDock(name, { open: !anyOpen && name !== 'bottom' });
}

export async function rememberDocks(): Promise<void> {
  const stored = shelf<Docks>('docks', 1);
  docks.set((await stored.get()) ?? docks.get());
  docks.subscribe(() => void stored.set(docks.get()));
}
