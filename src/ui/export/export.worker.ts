import { Copper } from '../../copper/copper.ts';
import type { Job } from '../../fabrication/exporter.ts';
import { InputError } from '../../language/input-error.ts';
import type { FromWorker, ToWorker } from './protocol.ts';
import { TASKS } from './tasks.ts';

const send = (message: FromWorker): void => postMessage(message);

let job: Job | undefined;
let receiveFile: ((text: string | undefined) => void) | undefined;

function readFile(path: string): Promise<string | undefined> {
  send({ kind: 'read', path });
  return new Promise((resolve) => (receiveFile = resolve));
}

async function receive(message: ToWorker): Promise<void> {
  switch (message.kind) {
    case 'open':
      job = {
        board: message.board,
        copper: new Copper(message.board),
        stem: message.stem,
        readFile,
        warn: (text) => send({ kind: 'warning', text }),
        progress: (step, share) => send({ kind: 'progress', step, share }),
      };
      return;
    case 'file':
      return receiveFile?.(message.text);
    case 'task':
      return send({
        kind: 'done',
        result: await Reflect.apply(TASKS[message.name], undefined, [job, ...message.args]),
      });
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  receive(data).catch((error: unknown) => {
    const message = error instanceof Error ? error.message : String(error);
    send({ kind: 'failed', message, isInputError: error instanceof InputError });
  });
});
