import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Installed } from '../../formats/files.ts';
import { CONTENT_SECURITY_POLICY, type RefusalBody, type Session } from '../../formats/server-protocol.ts';
import { InputError } from '../../language/input-error.ts';
import { errorCode } from '../system-error.ts';
import { watchChanges } from './changes.ts';
import { refuseStrangers, requireToken } from './guards.ts';
import { sendPageFile } from './page.ts';
import { reachOf } from './reach.ts';
import { Refusal } from './refusal.ts';
import { answerApi, sendJson } from './routes.ts';

export interface ServerSetup {
  readonly session: Session;
  readonly installed: Installed;
  /** A board that the user named. Unlike any other file, it may be a link that leaves the folder. */
  readonly namedBoard?: string;
  /** Where the built page is. */
  readonly pageFolder: string;
  readonly port?: number;
}

export interface RunningServer {
  /** With the token. */
  readonly url: string;
  close(): void;
}

const LOOPBACK = '127.0.0.1';

/** A browser keeps preferences and recovered work by port, so the same few are tried first each time. */
const USUAL_PORTS = [7220, 7221, 7222, 7223, 7224];
const ANY_PORT = 0;

const HEADERS = new Map([
  ['Content-Security-Policy', `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
  ['Referrer-Policy', 'same-origin'],
  ['Cache-Control', 'no-store'],
]);

export async function startServer(setup: ServerSetup): Promise<RunningServer> {
  const { session, installed, namedBoard, pageFolder, port } = setup;
  const token = randomBytes(18).toString('base64url');
  const root = fs.realpathSync.native(session.folder);
  const reach = reachOf(root, {
    readable: [...installed.footprints, ...installed.symbols, ...(session.resources ? [session.resources] : [])],
    writable: namedBoard ? [namedBoard] : [],
  });
  const changes = watchChanges(root, reach);

  const server = http.createServer(async (request, response) => {
    response.setHeaders(HEADERS);
    const isApi = request.url?.startsWith('/api/') ?? false;
    try {
      refuseStrangers(request);
      const url = new URL(`http://${LOOPBACK}${request.url}`);
      // The page's scripts and pictures are no secret, and a browser asks for them without the token.
      if (isApi || url.pathname === '/' || url.pathname.endsWith('.html')) requireToken(url, token);
      if (isApi) await answerApi({ session, installed, reach, changes }, url, request, response);
      else sendPageFile(pageFolder, url.pathname, response);
    } catch (error) {
      sendFailure(response, error, isApi);
    }
  });

  await listen(server, port === undefined ? [...USUAL_PORTS, ANY_PORT] : [port]);
  changes.include(root);
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    close() {
      changes.close();
      server.close();
      server.closeAllConnections();
    },
  };
}

async function listen(server: http.Server, [port, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : (error as Error).message;
    throw new InputError(`cannot serve on port ${port}: ${cause}. --port 0 picks a free one.`);
  }
}

function sendFailure(response: http.ServerResponse, error: unknown, isApi: boolean): void {
  if (response.headersSent) return void response.destroy();
  const isInput = error instanceof InputError;
  const status = error instanceof Refusal ? error.status : isInput ? 400 : 500;
  const body: RefusalBody = { reason: isInput ? error.reason : (error as Error).message };
  if (isApi) sendJson(response, body, status);
  else response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`Annular: ${body.reason}.\n`);
}
