import { ObjectIndex } from '../copper/object-index.ts';
import { type Analyst, localAnalyst } from './analyst.ts';
import type { Catalogue } from './dispatch/declaration.ts';
import { createDispatcher } from './dispatch/dispatcher.ts';
import { cancellable } from './dispatch/execute.ts';
import type { Editor } from './editor.ts';
import type { Host } from './host.ts';
import { openedState, type Opening } from './opening.ts';

export interface EditorSetup {
  readonly layout: Opening;
  readonly host: Host;
  readonly actions: Catalogue;
  readonly analyst?: Analyst;
}

export function createEditor({ layout, host, actions, analyst = localAnalyst() }: EditorSetup): Editor {
  let state = openedState(layout);
  let index: ObjectIndex | undefined;
  const listeners = new Set<() => void>();
  const dispatcher = createDispatcher(() => editor);

  const editor: Editor = {
    host,
    actions,
    run: dispatcher.run,
    runInside: dispatcher.runInside,
    inTurn: dispatcher.inTurn,
    cancel() {
      dispatcher.cancel();
      analyst.cancel?.();
    },
    get signal() {
      return dispatcher.signal;
    },
    get state() {
      return state;
    },
    set(change) {
      if (change.origin && change.origin.serial !== state.origin.serial) index = undefined;
      state = { ...state, ...change };
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    index() {
      index ??= new ObjectIndex(state.board);
      index.update(state.board);
      return index;
    },
    ask: (query, ...args) => cancellable(analyst.ask(state.board, query, ...args), dispatcher.signal),
  };
  return editor;
}
