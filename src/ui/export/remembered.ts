import { useEffect, useState } from 'react';
import type { Options, Settings } from '../../fabrication/options.ts';
import { shelf } from '../storage/shelf.ts';

const kept = shelf<Settings>('export-settings', 1);
const NONE: Settings = new Map();

/** Names of files and layers belong to one board, so they do not outlast the dialog. */
function lasting(options: Options, settings: Settings): Settings {
  const lasts = ([name, text]: [string, string]): boolean =>
    Object.hasOwn(options, name) &&
    options[name].form !== 'file' &&
    name !== 'layer-stack' &&
    options[name].parse(text) !== undefined;
  return new Map([...settings].filter(lasts));
}

/** The settings of some options, which the browser keeps under a key, and a function that sets one. */
export function useRememberedSettings(key: string, options: Options): [Settings, (name: string, text: string) => void] {
  const [byKey, setByKey] = useState<ReadonlyMap<string, Settings>>(new Map());
  const settings = byKey.get(key) ?? NONE;

  useEffect(() => {
    void kept.get(key).then((stored) => {
      if (stored) setByKey((now) => (now.has(key) ? now : new Map(now).set(key, lasting(options, stored))));
    });
  }, [key, options]);

  function set(name: string, text: string): void {
    const changed = new Map(settings).set(name, text);
    setByKey(new Map(byKey).set(key, changed));
    void kept.set(lasting(options, changed), key);
  }

  return [settings, set];
}
