import { useEffect, useState } from 'react';
import type { Action } from '../../editor/dispatch/declaration.ts';
import type { Completion } from '../../editor/dispatch/parameters.ts';
import { useEditor } from '../app/context.ts';
import { useStore } from '../app/store.ts';
import { MENU_COMMANDS } from '../menus/commands.ts';
import { caretAt } from './caret.ts';
import { history } from './history.ts';
import { namesFor } from './names.ts';
import { type Signature, signaturesAfter } from './signature.ts';
import {
  argumentSuggestions,
  type Candidate,
  nameSuggestions,
  openingSuggestions,
  type Suggestion,
} from './suggestions.ts';

/** What the `:` line can tell of a line while it is typed. */
export interface Assistance {
  readonly suggestions: readonly Suggestion[];
  /** The action whose arguments are being typed. */
  readonly action?: Action;
  readonly signatures: readonly Signature[];
}

function useNames(signatures: readonly Signature[], word: string): readonly Candidate[] {
  const editor = useEditor();
  const kinds = [...new Set(signatures.flatMap(({ current }) => current?.completes ?? []))].join();
  const folder = word.slice(0, word.lastIndexOf('/') + 1);
  const [found, setFound] = useState({ kinds: '', folder: '', names: [] as Candidate[] });

  useEffect(() => {
    if (!kinds) return undefined;
    let wanted = true;
    void namesFor(editor, kinds.split(',') as Completion[], folder).then((names) => {
      if (wanted) setFound({ kinds, folder, names });
    });
    return () => {
      wanted = false;
    };
  }, [editor, kinds, folder]);

  return found.kinds === kinds && found.folder === folder ? found.names : [];
}

export function useAssistance(line: string, position: number): Assistance {
  const { actions } = useEditor();
  const earlier = useStore(history);
  const caret = caretAt(line, position);
  const action = caret?.call && actions.byName.get(caret.call.name.toLowerCase());
  const signatures = action ? signaturesAfter(action, caret.call?.before ?? []) : [];
  const names = useNames(signatures, caret?.word ?? '');
  if (!line.trim()) return { suggestions: openingSuggestions(earlier, MENU_COMMANDS), signatures };

  const words = action ? argumentSuggestions(line, caret, action, names) : [];
  const repeats = openingSuggestions(
    earlier.filter((old) => old !== line && old.startsWith(line)),
    [],
  );
  return {
    suggestions: [...words, ...nameSuggestions(line, caret, actions, MENU_COMMANDS), ...repeats],
    action,
    signatures,
  };
}
