import { useMemo } from 'react';
import type { Editor } from '../../editor/editor.ts';
import { shortcutFor } from '../../editor/input/shortcuts.ts';
import { keymapOf, type Profile } from '../../editor/resources/profile.ts';
import { useEditor, useEditorState } from '../app/context.ts';
import { IS_MAC } from '../input/modifiers.ts';

/** The key that runs some action text, such as `Ctrl+S`. The spelling of the text does not matter. */
export function keyFor(editor: Editor, action: string, profile: Profile = editor.state.profile): string | undefined {
  return shortcutFor(action, keymapOf(profile), editor.actions, IS_MAC);
}

export function useKeyFor(action: string | undefined): string | undefined {
  const editor = useEditor();
  const profile = useEditorState((state) => state.profile);
  return useMemo(() => (action ? keyFor(editor, action, profile) : undefined), [editor, action, profile]);
}
