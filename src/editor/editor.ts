import { editBoard, type Recipe } from '../board/edit.ts';
import type { ObjectIndex } from '../copper/object-index.ts';
import type { Answer, Query, QueryArguments } from './analyst.ts';
import type { Catalogue } from './dispatch/declaration.ts';
import type { Host, Message } from './host.ts';
import type { EditorState } from './state.ts';

/** Where some action text came from, for its errors to name. */
export interface Script {
  readonly file?: string;
}

/** The state and the services around it. All that can be done with it is in functions and actions. */
export interface Editor {
  readonly state: EditorState;
  readonly host: Host;
  readonly actions: Catalogue;
  /** Aborts when the running action is cancelled. */
  readonly signal: AbortSignal;

  /**
   * Runs action text, after any that is still running. It runs at once as far as it can, and rejects with an
   * `InputError` at the first fault. A line with a mistyped name or argument does not run at all.
   */
  run(text: string, script?: Script): Promise<void>;
  /** For an action that runs others as part of its own work. */
  runInside(text: string, script?: Script): Promise<void>;
  /** Does something now, or once the actions that are running or waiting have finished. */
  inTurn(work: () => void): void;
  /** Stops the running action, and the analyst's work. */
  cancel(): void;

  /** For actions alone: everything else runs one. */
  set(change: Partial<EditorState>): void;
  subscribe(listener: () => void): () => void;

  /** The board's objects by place. */
  index(): ObjectIndex;
  /** Asks about the copper of the board as it is now. */
  ask<Name extends Query>(query: Name, ...args: QueryArguments<Name>): Promise<Answer<Name>>;
}

/** Changes the board. All that one action changes is one undo step. */
export function edit(editor: Editor, recipe: Recipe): void {
  editor.set({ board: editBoard(editor.state.board, recipe) });
}

export function say(editor: Editor, text: string, level: Message['level'] = 'info'): void {
  editor.host.say({ level, text });
}
