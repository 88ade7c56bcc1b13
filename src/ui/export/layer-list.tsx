import { ToggleGroup } from 'radix-ui';
import { type ReactNode, useEffect, useState } from 'react';
import type { Settings } from '../../fabrication/options.ts';
import styles from './export.module.css';
import type { TaskResult } from './protocol.ts';
import type { Workshop } from './workshop.ts';

export type Layers = TaskResult<'listPlots'>;

export const PHOTOS: Layers = [
  { name: 'photo-top', title: 'Finished board, top', isEmpty: false },
  { name: 'photo-bottom', title: 'Finished board, bottom', isEmpty: false },
];

/** The two photos, and the board's plots once they are known. */
export function useLayers(workshop: Workshop, settings: Settings): Layers {
  const [plots, setPlots] = useState<Layers>([]);
  useEffect(() => {
    const wanted = new AbortController();
    // A failure here also fails the preview, which shows it.
    workshop.ask('listPlots', [settings], { signal: wanted.signal, finishes: true }).then(setPlots, () => {});
    return () => wanted.abort();
  }, [workshop, settings]);
  return [...PHOTOS, ...plots];
}

interface LayerListProps {
  readonly layers: Layers;
  readonly chosen: string;
  readonly onChoose: (name: string) => void;
}

export function LayerList({ layers, chosen, onChoose }: LayerListProps): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      orientation="vertical"
      aria-label="Layer to preview"
      className={styles.layers}
      value={chosen}
    >
      {layers.map(({ name, title, isEmpty }) => (
        <ToggleGroup.Item
          key={name}
          value={name}
          title={title}
          onFocus={() => onChoose(name)}
          onClick={() => onChoose(name)}
        >
          <span>{title}</span>
          {isEmpty && <small>empty</small>}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
