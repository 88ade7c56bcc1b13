import { type ComponentType, lazy } from 'react';
import type { Windows } from '../../editor/host.ts';
import CommandLine from '../command-line/command.window.tsx';

export type WindowName = keyof Windows;

/** What the default export of a `NAME.window.tsx` file is given. */
export interface WindowProps<Name extends WindowName> {
  readonly detail: Windows[Name];
  /** Settles the promise of `Screen.show`. */
  readonly close: (accepted?: boolean) => void;
}

type AnyWindowProps = WindowProps<WindowName>;
type Modules<Props> = Record<string, () => Promise<{ default: ComponentType<Props> }>>;

/** `../dialogs/layer-groups.window.tsx` is `layerGroups`. */
function nameOf(path: string): string {
  const stem = path.slice(path.lastIndexOf('/') + 1).split('.')[0];
  return stem.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function byName<Props>(modules: Modules<Props>): ReadonlyMap<string, ComponentType<Props>> {
  return new Map(Object.entries(modules).map(([path, load]) => [nameOf(path), lazy(load)]));
}

/** A file anywhere under `src/ui` is bound by its name to an entry of `Windows`, and loads when it is first shown. */
export const WINDOWS: ReadonlyMap<string, ComponentType<AnyWindowProps>> = new Map([
  ...byName(import.meta.glob(['../**/*.window.tsx', '!**/command.window.tsx']) as Modules<AnyWindowProps>),
  // It must be there for the very next key, which would otherwise fall on the board.
  ['command', CommandLine as ComponentType<AnyWindowProps>],
]);

/** The same for the contents of a docked panel, which take no props. */
export const PANELS = byName(import.meta.glob('../**/*.panel.tsx') as Modules<object>);
