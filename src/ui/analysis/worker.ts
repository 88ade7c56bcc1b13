import type { Request } from './protocol.ts';
import { serve } from './serve.ts';

const handle = serve((reply) => postMessage(reply));

addEventListener('message', ({ data }: MessageEvent<Request>) => handle(data));
