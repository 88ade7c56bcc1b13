import type { Board } from '../../board/board.ts';
import type { Analyst, Answer, Query, QueryArguments } from '../../editor/analyst.ts';
import type { Editor } from '../../editor/editor.ts';
import { InputError } from '../../language/input-error.ts';
import type { Analysis, AnalysisState, Stage } from '../../render/analysis.ts';
import { createStore } from '../app/store.ts';
import { type Report, type Topic, TOPICS } from './protocol.ts';
import { type Lists, NO_LISTS, NO_RESULTS, patchedLists, resultsAfter } from './results.ts';
import { type AnalysisWorker, spawnWorker, WorkerLink } from './worker-link.ts';

export interface LiveAnalysis extends Analysis, Analyst {
  /** Keeps the state true to the editor's board, until the returned function is called. */
  follow(editor: Pick<Editor, 'state' | 'subscribe'>): () => void;
  /** Breaks off whatever the worker is doing. The next edit starts it again. */
  stop(): void;
  restart(): void;
}

/** One worker, and what it has told the page. */
interface Session {
  readonly link: WorkerLink;
  /** The board that each topic was last reported on. */
  readonly reported: Map<Topic, Board>;
  readonly queries: Set<Promise<unknown>>;
  lists: Lists;
  refreshing: boolean;
}

/** Works out pours, rats and violations in a worker. Edits made while it is busy are taken together. */
export function createLiveAnalysis(spawn: () => AnalysisWorker = spawnWorker): LiveAnalysis {
  const store = createStore<AnalysisState>({ ...NO_RESULTS, stage: 'pours' });
  let session: Session | undefined;
  let board: Board | undefined;
  /** A board that fails in a fresh worker too would fail for ever. */
  let retriedOn: Board | undefined;

  function publish(change: Partial<AnalysisState>): void {
    store.set({ ...store.get(), failure: undefined, ...change });
  }

  function openSession(): Session {
    if (session && !session.link.closed) return session;
    const link = new WorkerLink(spawn());
    return (session = { link, reported: new Map(), queries: new Set(), lists: NO_LISTS, refreshing: false });
  }

  /** Lets the worker answer the queries that it has been asked, and then ends it. */
  function retireSession(): void {
    const retired = session;
    session = undefined;
    if (retired) void Promise.allSettled(retired.queries).then(() => retired.link.close(new Error('retired')));
  }

  /** Pours and nets take turns, so that a stream of edits starves neither. Rules wait for both. */
  function nextTopic({ reported }: Session, last?: Topic): Topic | undefined {
    const stale = TOPICS.filter((topic) => reported.get(topic) !== board);
    return last === 'pours' && stale.includes('nets') ? 'nets' : stale.at(0);
  }

  function take(own: Session, report: Report, stage: Stage): void {
    own.lists = patchedLists(own.lists, report);
    publish({ ...resultsAfter(store.get(), report, own.lists), stage });
  }

  async function refresh(): Promise<void> {
    const own = openSession();
    let topic = nextTopic(own);
    if (own.refreshing || !topic) return;
    own.refreshing = true;
    publish({ stage: topic });
    try {
      for (; topic && board; topic = nextTopic(own, topic)) {
        const asked = board;
        const report = (await own.link.ask(asked, { kind: 'report', topic })) as Report;
        if (own !== session) return;
        own.reported.set(topic, asked);
        take(own, report, nextTopic(own, topic) ?? 'done');
      }
    } catch (error) {
      if (own === session) recover(error as Error);
    } finally {
      own.refreshing = false;
    }
  }

  function recover(error: Error): void {
    const refused = error instanceof InputError;
    if (!refused) retireSession();
    if (refused || retriedOn === board) return publish({ stage: 'stopped', failure: error.message });
    retriedOn = board;
    void refresh();
  }

  function endSession(): void {
    session?.link.close(new InputError('the check was stopped'));
    session = undefined;
  }

  function stop(): void {
    endSession();
    publish({ stage: 'stopped' });
  }

  return {
    get state() {
      return store.get();
    },
    subscribe: store.subscribe,

    async ask<Name extends Query>(asked: Board, query: Name, ...args: QueryArguments<Name>) {
      const { link, queries } = openSession();
      const answer = link.ask(asked, { kind: 'query', query, args });
      queries.add(answer);
      return (await answer.finally(() => queries.delete(answer))) as Answer<Name>;
    },

    follow(editor) {
      let { serial } = editor.state.origin;
      const notice = (): void => {
        const { state } = editor;
        const reopened = state.origin.serial !== serial;
        if (state.board === board && !reopened) return;
        board = state.board;
        serial = state.origin.serial;
        if (reopened) {
          retireSession();
          retriedOn = undefined;
          publish({ ...NO_RESULTS, stage: 'pours' });
        }
        void refresh();
      };
      notice();
      return editor.subscribe(notice);
    },

    stop,
    cancel() {
      const { stage } = store.get();
      if (stage !== 'done' && stage !== 'stopped') stop();
      else if (session?.queries.size) endSession();
    },
    restart: () => void refresh(),
  };
}
