import { type ReactNode, useEffect, useRef } from 'react';
import { callText } from '../../language/actions.ts';
import { useRun } from '../app/context.ts';
import { Tooltip } from '../controls/tooltip.tsx';
import styles from './layers.module.css';

interface LayerSwatchProps {
  readonly layer: number;
  readonly title: string;
  readonly colour: string;
}

/** Shows a layer's colour, and opens the browser's picker to change it. */
export function LayerSwatch({ layer, title, colour }: LayerSwatchProps): ReactNode {
  const run = useRun();
  const picker = useRef<HTMLInputElement>(null);

  // React's onChange fires all through a drag in the picker. The native event fires once, for one undo step.
  useEffect(() => {
    const input = picker.current;
    if (!input) return;
    const commit = (): void => void run(callText('SetLayerColor', layer + 1, input.value));
    input.value = colour;
    input.addEventListener('change', commit);
    return () => input.removeEventListener('change', commit);
  }, [run, layer, colour]);

  return (
    <Tooltip label="Change colour">
      <input ref={picker} type="color" className={styles.picker} aria-label={`Colour of ${title}`} />
    </Tooltip>
  );
}
