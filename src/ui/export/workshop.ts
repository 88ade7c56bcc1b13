import { useEffect, useMemo } from 'react';
import type { Board } from '../../board/board.ts';
import { readIfThere, stemOf } from '../../fabrication/export-files.ts';
import type { Files } from '../../formats/files.ts';
import { InputError } from '../../language/input-error.ts';
import { useEditor, useEditorState } from '../app/context.ts';
import type { FromWorker, TaskArguments, TaskName, TaskResult, ToWorker } from './protocol.ts';

export interface Watcher {
  /** Aborting gives up the task: it rejects with the signal's reason. */
  readonly signal: AbortSignal;
  /** Lets the task finish once it has started, which keeps the worker and its pours for the next. */
  readonly finishes?: boolean;
  readonly onProgress?: (step: string, share: number) => void;
  readonly onWarning?: (text: string) => void;
}

/** Runs tasks on one board in a worker, one after another, so that they share its pours. */
export class Workshop {
  private readonly opening: ToWorker;
  private readonly files: Files;
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(board: Board, stem: string, files: Files) {
    this.opening = { kind: 'open', board, stem };
    this.files = files;
  }

  ask<Name extends TaskName>(name: Name, args: TaskArguments<Name>, watcher: Watcher): Promise<TaskResult<Name>> {
    const answer = this.queue.then(() => this.perform({ kind: 'task', name, args }, watcher));
    this.queue = answer.catch(() => undefined);
    return answer as Promise<TaskResult<Name>>;
  }

  /** A later task starts another worker. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.queue = Promise.resolve();
  }

  private started(): Worker {
    if (this.worker) return this.worker;
    this.worker = new Worker(new URL('./export.worker.ts', import.meta.url), { type: 'module' });
    this.worker.postMessage(this.opening);
    return this.worker;
  }

  private async perform(task: ToWorker, watcher: Watcher): Promise<unknown> {
    const { signal } = watcher;
    signal.throwIfAborted();
    const worker = this.started();
    const finished = new AbortController();
    try {
      return await new Promise((resolve, reject) => {
        // A busy worker hears nothing, so ending it is the only way to cut a task short.
        const abandon = (reason: unknown): void => {
          this.stop();
          reject(reason);
        };
        if (!watcher.finishes)
          signal.addEventListener('abort', () => abandon(signal.reason), { signal: finished.signal });
        worker.onerror = (event) => abandon(new Error(event.message || 'the exporters could not be loaded'));
        worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
          if (data.kind === 'progress') watcher.onProgress?.(data.step, data.share);
          else if (data.kind === 'warning') watcher.onWarning?.(data.text);
          else if (data.kind === 'read') this.sendFile(worker, data.path).catch(abandon);
          else if (data.kind === 'done') resolve(data.result);
          else reject(data.isInputError ? new InputError(data.message) : new Error(data.message));
        };
        worker.postMessage(task);
      });
    } finally {
      finished.abort();
    }
  }

  private async sendFile(worker: Worker, path: string): Promise<void> {
    worker.postMessage({ kind: 'file', text: await readIfThere(this.files, path) } satisfies ToWorker);
  }
}

/** A workshop for the open board, for as long as the component is mounted. */
export function useWorkshop(): Workshop {
  const { files } = useEditor().host;
  const board = useEditorState((state) => state.board);
  const file = useEditorState((state) => state.origin.file);
  const workshop = useMemo(() => new Workshop(board, stemOf(file), files), [board, file, files]);
  useEffect(() => () => workshop.stop(), [workshop]);
  return workshop;
}
