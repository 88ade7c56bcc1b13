import type { Board } from '../../board/board.ts';
import { nextTask } from '../../editor/slices.ts';
import { InputError } from '../../language/input-error.ts';
import { NO_BOARD, patchesBetween } from './board-patch.ts';
import type { Question, Reply, Request } from './protocol.ts';

export type AnalysisWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

export const spawnWorker = (): AnalysisWorker =>
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/** The page's side of one worker. It posts only what has changed since the board that the worker holds. */
export class WorkerLink {
  /** Why the worker is gone, once it is. */
  closed: Error | undefined;
  private readonly worker: AnalysisWorker;
  private readonly waiting: ((reply: Reply | Error) => void)[] = [];
  private held = NO_BOARD;
  private posting: Promise<void> = Promise.resolve();

  constructor(worker: AnalysisWorker) {
    this.worker = worker;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.waiting.shift()?.(data);
    worker.onerror = (event) => this.close(new Error(event.message || 'the checker could not be started'));
  }

  async ask(board: Board, question: Question): Promise<unknown> {
    const replied = new Promise<Reply | Error>((resolve) => this.waiting.push(resolve));
    this.posting = this.posting.then(() => this.post(board, question)).catch((error: Error) => this.close(error));
    const reply = this.closed ?? (await replied);
    if (reply instanceof Error) throw reply;
    if ('refusal' in reply) throw new InputError(reply.refusal);
    if ('failure' in reply) throw new Error(reply.failure);
    return reply.answer;
  }

  /** Ends the worker at once. Open questions fail with the reason. */
  close(reason: Error): void {
    this.closed ??= reason;
    this.worker.terminate();
    for (const settle of this.waiting.splice(0)) settle(reason);
  }

  private async post(board: Board, question: Question): Promise<void> {
    let count = 0;
    for (const patch of patchesBetween(this.held, board)) {
      if (count++) await nextTask();
      if (this.closed) return;
      this.worker.postMessage({ kind: 'patch', patch } satisfies Request);
    }
    this.held = board;
    this.worker.postMessage(question);
  }
}
