import { createContext, useContext } from 'react';
import type { Editor } from '../../editor/editor.ts';
import type { Workspace } from '../files/workspace.ts';
import type { Keeper } from '../keeping/keeper.ts';

/** The editor with what the browser adds to it. */
export interface Session {
  readonly editor: Editor;
  readonly workspace: Workspace;
  readonly keeper: Keeper;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('this component must be inside a SessionContext');
  return session;
}
