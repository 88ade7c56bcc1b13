import type { Editor } from '../editor.ts';
import type { Preview } from '../preview.ts';
import type { EditorState } from '../state.ts';

/** A tool: a small state machine, whose state is the editor's `gesture`. */
export interface Mode {
  /** Set when a click acts on what is under the mouse: whether that may be a locked object too. */
  readonly picks?: 'unlocked' | 'all';
  /** What a click would do now, in a few words. */
  hint(state: EditorState): string;
  /** The button went down. */
  notify(editor: Editor): void | Promise<void>;
  /** The button came up. */
  release?(editor: Editor): void;
  preview?(editor: Editor): Preview;
}
