import { ACTIONS } from '../../actions/all.ts';
import type { Board } from '../board/board.ts';
import type { Kind, OfKind } from '../board/objects.ts';
import { objectsOfKind } from '../board/store.ts';
import type { Findings } from '../copper/findings.ts';
import { createEditor } from '../editor/create-editor.ts';
import { currentBytes } from '../editor/documents.ts';
import type { Editor } from '../editor/editor.ts';
import type { Message } from '../editor/host.ts';
import type { Opening } from '../editor/opening.ts';
import { readOptions } from '../fabrication/arguments.ts';
import { exportFiles } from '../fabrication/export-files.ts';
import { exporterNamed } from '../fabrication/exporters.ts';
import type { Files } from '../formats/files.ts';
import { readLayout } from '../formats/layout/read.ts';
import { newBoard } from '../formats/new-board.ts';
import { InputError } from '../language/input-error.ts';
import { memoryFiles } from './memory-files.ts';

export interface LayoutOptions {
  /** The layout's name in messages, and where `Save(Layout)` writes. */
  readonly file?: string;
  /** What actions read and write. Without it they reach no real file. */
  readonly files?: Files;
}

export interface Exported {
  readonly paths: readonly string[];
  readonly warnings: readonly string[];
}

/** An open board, with an editor's state and undo history but no screen. */
export interface Layout {
  /** The board as it is now. An edit replaces it and never changes it. */
  readonly board: Board;
  /** What the reader left out or put right. */
  readonly warnings: readonly string[];
  /** The board's objects of some kinds, oldest first. */
  objects<K extends Kind>(...kinds: K[]): OfKind<K>[];
  /** Runs action text and resolves to what it said. Rejects with an `InputError` at the first fault. */
  run(actions: string): Promise<Message[]>;
  /** As `annular check --json`. */
  check(): Promise<Findings>;
  /** As `annular -x`, with its options: `export('gerber', ['--gerberfile', 'out'])`. Writes to the layout's files. */
  export(exporter: string, options?: readonly string[]): Promise<Exported>;
  /** The bytes that a save would write: only the lines of what was edited differ, unless it is canonical. */
  write(options?: { readonly canonical?: boolean }): Uint8Array;
}

/** Opens the content of a `.pcb` or `.fp` file. Throws an `InputError` that names the line, column and cause. */
export function openLayout(content: Uint8Array | string, { file, files }: LayoutOptions = {}): Layout {
  const { board, source, warnings } = readLayout(content, file ?? 'layout');
  return layoutOf({ board, source, file }, warnings, files);
}

/** An empty board with pcb's default layers, rules and styles. */
export function newLayout({ file, files }: LayoutOptions = {}): Layout {
  return layoutOf({ board: newBoard(), file }, [], files);
}

function layoutOf(opening: Opening, warnings: readonly string[], files: Files = memoryFiles()): Layout {
  let said: Message[] = [];
  const host = { files, say: (message: Message) => void said.push(message), quit: () => undefined };
  const editor = createEditor({ layout: opening, host, actions: ACTIONS });
  return {
    warnings,
    get board() {
      return editor.state.board;
    },
    objects: (...kinds) => objectsOfKind(editor.state.board, ...kinds),
    async run(actions) {
      const messages: Message[] = [];
      // In turn, so that runs which were not awaited each get their own messages.
      editor.inTurn(() => (said = messages));
      await editor.run(actions);
      return messages;
    },
    check: () => editor.ask('findings'),
    export: (exporter, options = []) => exportBoard(editor, exporter, options),
    write: (options) => currentBytes(editor, options?.canonical),
  };
}

async function exportBoard({ state, host }: Editor, name: string, options: readonly string[]): Promise<Exported> {
  const exporter = exporterNamed(name);
  const { settings, rest } = readOptions(exporter, options);
  if (rest.length > 0) throw new InputError(`"${rest[0]}" is not an option of ${exporter.name}`);
  const warnings: string[] = [];
  const warn = (text: string): void => void warnings.push(text);
  const paths = await exportFiles(exporter, settings, {
    board: state.board,
    file: state.origin.file,
    files: host.files,
    warn,
  });
  return { paths, warnings };
}
