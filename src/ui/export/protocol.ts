import type { Board } from '../../board/board.ts';
import type { Tasks } from './tasks.ts';

export type TaskName = keyof Tasks;
export type TaskArguments<Name extends TaskName> = Tasks[Name] extends (job: never, ...args: infer Args) => unknown
  ? Args
  : never;
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

export type ToWorker =
  | { readonly kind: 'open'; readonly board: Board; readonly stem: string }
  | { readonly kind: 'task'; readonly name: TaskName; readonly args: readonly unknown[] }
  | { readonly kind: 'file'; readonly text: string | undefined };

export type FromWorker =
  | { readonly kind: 'progress'; readonly step: string; readonly share: number }
  | { readonly kind: 'warning'; readonly text: string }
  | { readonly kind: 'read'; readonly path: string }
  | { readonly kind: 'done'; readonly result: unknown }
  | { readonly kind: 'failed'; readonly message: string; readonly isInputError: boolean };
