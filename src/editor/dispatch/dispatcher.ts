import { InputError } from '../../language/input-error.ts';
import type { Editor, Script } from '../editor.ts';
import { type Command, compileLine } from './compile.ts';
import { execute, Stopped } from './execute.ts';

/** Far deeper than real scripts go, and soon reached by one that runs itself. */
const MAX_SCRIPT_DEPTH = 16;

export type Dispatcher = Pick<Editor, 'run' | 'runInside' | 'inTurn' | 'cancel' | 'signal'>;

function immediateCommands(editor: Editor, text: string): Command[] | undefined {
  try {
    const commands = compileLine(text, editor.actions, editor.state.bareUnit);
    return commands.every((command) => command.action.immediate) ? commands : undefined;
  } catch (error) {
    // The fault is reported when the text has its turn.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Lets one piece of action text run at a time, in the order that they came. */
export function createDispatcher(current: () => Editor): Dispatcher {
  const waiting: (() => void)[] = [];
  let controller = new AbortController();
  let running = false;
  let depth = 0;

  function inTurn(work: () => void): void {
    if (running) waiting.push(work);
    else work();
  }

  function release(): void {
    running = false;
    controller = new AbortController();
    while (!running && waiting.length) waiting.shift()?.();
  }

  function start(text: string, script: Script): Promise<void> {
    running = true;
    const done = execute(current(), text, script, false).catch((error: unknown) => {
      if (!(error instanceof Stopped)) throw error;
    });
    // Text that had nothing to wait for is over already, and the next need not wait for a promise to settle.
    if (current().state.busy !== undefined) return done.finally(release);
    release();
    return done;
  }

  return {
    inTurn,
    get signal() {
      return controller.signal;
    },
    cancel() {
      if (running) controller.abort();
    },
    async run(text, script = {}) {
      const commands = running ? immediateCommands(current(), text) : undefined;
      if (!commands) return new Promise((resolve) => inTurn(() => resolve(start(text, script))));
      for (const { form, values } of commands) await form.run(current(), ...values);
    },
    async runInside(text, script = {}) {
      if (depth >= MAX_SCRIPT_DEPTH)
        throw new InputError(`scripts nest more than ${MAX_SCRIPT_DEPTH} deep; does one run itself?`);
      depth++;
      try {
        await execute(current(), text, script, true);
      } finally {
        depth--;
      }
    },
  };
}
