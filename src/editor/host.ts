import type { Id } from '../board/objects.ts';
import type { exportFiles } from '../fabrication/export-files.ts';
import type { Files } from '../formats/files.ts';

export interface Message {
  /** A `result` is what an action was asked for, such as a report. The rest are remarks. */
  readonly level: 'result' | 'info' | 'warning' | 'error';
  readonly text: string;
}

export interface Question {
  readonly title: string;
  readonly initial?: string;
}

export interface Confirmation {
  readonly title: string;
  readonly detail: string;
  /** The words on the button that goes ahead. */
  readonly accept: string;
}

export interface FileRequest {
  readonly purpose: 'open' | 'save';
  readonly title: string;
  /** Without the dot. */
  readonly extensions: readonly string[];
  readonly suggestion?: string;
}

/** The dialogs and panels that actions can bring up, with what each needs. Other modules add theirs by augmentation. */
export interface Windows {
  command: { readonly text: string };
  pinout: { readonly element: Id };
  report: { readonly title: string; readonly text: string };
  attributes:
    | { readonly of: 'layout' }
    | { readonly of: 'layer'; readonly layer: number }
    | { readonly of: 'element'; readonly element: Id };
  contextMenu: undefined;
  welcome: undefined;
  about: undefined;
  keymap: undefined;
  preferences: undefined;
  layerGroups: undefined;
  boardSize: undefined;
  rules: undefined;
  styles: undefined;
  layers: undefined;
  nets: undefined;
  problems: undefined;
  inspector: undefined;
  library: undefined;
  log: undefined;
  photo: undefined;
}

/** A user to talk to. Each question resolves to nothing, or to false, when they decline. */
export interface Screen {
  prompt(question: Question): Promise<string | undefined>;
  confirm(confirmation: Confirmation): Promise<boolean>;
  /** Resolves to a path that the host's `files` can read or write. */
  chooseFile(request: FileRequest): Promise<string | undefined>;
  /**
   * A dialog resolves when it closes, to whether it was accepted; a panel resolves at once. Actions wait their turn,
   * so one that awaits a dialog must not expect the dialog to run any.
   */
  show<Name extends keyof Windows>(name: Name, detail: Windows[Name]): Promise<boolean>;
  /** From -100 to 100. */
  bell(volume: number): void;
}

/** All that the editor knows of its platform. */
export interface Host {
  readonly files: Files;
  /** Absent under `annular run`. */
  readonly screen?: Screen;
  /** Exports on another thread. Absent where there is no page to keep moving. */
  readonly exportFiles?: typeof exportFiles;
  say(message: Message): void;
  quit(): void;
}
