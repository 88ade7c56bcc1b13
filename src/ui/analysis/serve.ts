import { Copper } from '../../copper/copper.ts';
import { answer, type Query, type QueryArguments } from '../../editor/analyst.ts';
import { InputError } from '../../language/input-error.ts';
import { NO_BOARD, patchedBoard } from './board-patch.ts';
import type { Question, Reply, Request } from './protocol.ts';
import { createReporter } from './reporter.ts';

/** The worker's side: keeps a copy of the board, and answers questions about it. */
export function serve(reply: (reply: Reply) => void): (request: Request) => void {
  const report = createReporter();
  let board = NO_BOARD;
  let copper: Copper | undefined;

  function answerTo(question: Question): unknown {
    copper ??= new Copper(board);
    copper.update(board);
    if (question.kind === 'report') return report(board, copper, question.topic);
    return answer(copper, question.query, question.args as QueryArguments<Query>);
  }

  return (request) => {
    if (request.kind === 'patch') {
      board = patchedBoard(board, request.patch);
      return;
    }
    try {
      reply({ answer: answerTo(request) });
    } catch (error) {
      // An update that broke off halfway cannot be trusted.
      copper = undefined;
      if (error instanceof InputError) reply({ refusal: error.message });
      else reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  };
}
