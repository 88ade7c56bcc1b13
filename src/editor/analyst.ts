import type { Board } from '../board/board.ts';
import type { Copper } from '../copper/copper.ts';

type Queries = Omit<Copper, 'update'>;
export type Query = {
  [Name in keyof Queries]: Queries[Name] extends (...args: never[]) => unknown ? Name : never;
}[keyof Queries];
export type QueryArguments<Name extends Query> = Parameters<Copper[Name]>;
export type Answer<Name extends Query> = ReturnType<Copper[Name]>;

/** Answers questions about a board's copper. In the browser it does so from a worker. */
export interface Analyst {
  ask<Name extends Query>(board: Board, query: Name, ...args: QueryArguments<Name>): Promise<Answer<Name>>;
  /** Breaks off whatever it is working on, if it works in the background. */
  cancel?(): void;
}

export function answer<Name extends Query>(copper: Copper, query: Name, args: QueryArguments<Name>): Answer<Name> {
  return Reflect.apply(copper[query], copper, args) as Answer<Name>;
}

/** Works on the caller's own thread. The engine loads on demand, since a page has it in its worker. */
export function localAnalyst(): Analyst {
  let copper: Copper | undefined;
  return {
    async ask(board, query, ...args) {
      const engine = await import('../copper/copper.ts');
      copper ??= new engine.Copper(board);
      copper.update(board);
      return answer(copper, query, args);
    },
  };
}
