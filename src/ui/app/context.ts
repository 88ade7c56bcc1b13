import { createContext, useCallback, useContext, useSyncExternalStore } from 'react';
import type { Editor, Script } from '../../editor/editor.ts';
import type { EditorState } from '../../editor/state.ts';
import { runReporting } from './reporting.ts';

export const EditorContext = createContext<Editor | undefined>(undefined);

/** For reading, in handlers and effects. A component changes things with `useRun` alone. */
export function useEditor(): Editor {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error('this component must be inside an EditorContext');
  return editor;
}

/**
 * Renders again only when the selected value changes. The selector runs at every pointer movement, so it must be
 * cheap, and must return a part of the state or a primitive: derive anything else with `useMemo`.
 */
export function useEditorState<Value>(selector: (state: EditorState) => Value): Value {
  const editor = useEditor();
  return useSyncExternalStore(editor.subscribe, () => selector(editor.state));
}

/** Runs action text. A fault is shown to the user, and the promise resolves to whether there was none. */
export type Run = (text: string, script?: Script) => Promise<boolean>;

export function useRun(): Run {
  const editor = useEditor();
  return useCallback((text, script) => runReporting(editor, text, script), [editor]);
}
