import fs from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import paths from 'node:path';
import { refuseOversize } from '../../formats/encoding.ts';
import type { Installed } from '../../formats/files.ts';
import { CHANGED_ON_DISK, type Session } from '../../formats/server-protocol.ts';
import { kindAt, listFolder, readFile, writeFile } from '../disk.ts';
import { type ChangeWatch, stampOf } from './changes.ts';
import type { Access, Reach } from './reach.ts';
import { Refusal } from './refusal.ts';

/** What the routes work on. */
export interface Served {
  readonly session: Session;
  readonly installed: Installed;
  readonly reach: Reach;
  readonly changes: ChangeWatch;
}

export function sendJson(response: ServerResponse, value: unknown, status = 200): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
}

/** Answers a request under `/api/`. */
export async function answerApi(
  served: Served,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const path = url.searchParams.get('path') ?? '';
  switch (`${request.method} ${url.pathname}`) {
    case 'GET /api/session':
      return sendJson(response, served.session);
    case 'GET /api/installed':
      return sendJson(response, served.installed);
    case 'GET /api/exists':
      return sendJson(response, kindAt(served.reach(path, 'read')) !== undefined);
    case 'GET /api/folder':
      return sendFolder(served, path, response);
    case 'GET /api/file':
      return sendFile(served, path, response);
    case 'PUT /api/file':
      return receiveFile(served, path, request, response);
    case 'GET /api/changes':
      return streamChanges(served, response);
    default:
      throw new Refusal(404, 'there is no such route');
  }
}

/** Opening a pipe or a device would hold up the server. */
function reachFile({ reach }: Served, path: string, access: Access): string {
  const real = reach(path, access);
  if (!kindAt(real) && fs.existsSync(real)) throw new Refusal(400, 'this is not an ordinary file');
  return real;
}

function sendFolder({ reach, changes }: Served, path: string, response: ServerResponse): void {
  const real = reach(path, 'read');
  changes.include(real);
  sendJson(response, listFolder(real, path) ?? null);
}

function sendFile(served: Served, path: string, response: ServerResponse): void {
  const real = reachFile(served, path, 'read');
  const bytes = readFile(real, path);
  served.changes.include(paths.dirname(real));
  response.writeHead(200, { 'Content-Type': 'application/octet-stream', ETag: stampOf(bytes) }).end(bytes);
}

/** Nothing is written until the whole body has come, so a page that closes in mid-save harms nothing. */
async function receiveFile(
  served: Served,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  refuseOversize(Number(request.headers['content-length'] ?? 0), path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    refuseOversize((size += chunk.length), path);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);

  const real = reachFile(served, path, 'write');
  const expected = request.headers['if-match'];
  if (expected && kindAt(real) === 'file' && stampOf(readFile(real, path)) !== expected) {
    throw new Refusal(CHANGED_ON_DISK, 'the file has changed on the disk since it was read');
  }
  writeFile(real, bytes, path);
  response.writeHead(204, { ETag: stampOf(bytes) }).end();
}

function streamChanges({ changes }: Served, response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
  const unsubscribe = changes.subscribe((change) => response.write(`data: ${JSON.stringify(change)}\n\n`));
  response.on('close', unsubscribe);
}
