import { createStore } from '../app/store.ts';

/** How many questions are open. An action that waits for an answer is not long work. */
export const waitingForUser = createStore(0);

export async function awaitUser<Answer>(answer: Promise<Answer>): Promise<Answer> {
  waitingForUser.set(waitingForUser.get() + 1);
  try {
    return await answer;
  } finally {
    waitingForUser.set(waitingForUser.get() - 1);
  }
}
