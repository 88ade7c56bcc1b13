import type { ReactNode } from 'react';
import type { KeymapName } from '../../editor/input/shipped.ts';
import { callText } from '../../language/actions.ts';
import { useEditorState, useRun } from '../app/context.ts';
import { type Option, Segmented } from '../controls/choices.tsx';

const KEYMAPS: readonly Option<KeymapName>[] = [
  { value: 'default', label: 'Default' },
  { value: 'classic', label: 'Classic' },
  { value: 'pcb4', label: 'pcb 4' },
];

export function KeymapChoice(): ReactNode {
  const run = useRun();
  const keymap = useEditorState((state) => state.profile.keymap);
  return (
    <Segmented
      label="Keymap"
      options={KEYMAPS}
      value={keymap}
      onChange={(name) => void run(callText('Keymap', name))}
    />
  );
}
