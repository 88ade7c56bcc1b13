import type { ServerResponse } from 'node:http';
import paths from 'node:path';
import { kindAt, readFile } from '../disk.ts';
import { isWithin } from './reach.ts';
import { Refusal } from './refusal.ts';

const CONTENT_TYPES: ReadonlyMap<string, string> = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
  ['.webmanifest', 'application/manifest+json'],
]);

/** Sends one of the built page's own files. */
export function sendPageFile(pageFolder: string, route: string, response: ServerResponse): void {
  const file = paths.join(pageFolder, route === '/' ? 'index.html' : route);
  if (!isWithin(pageFolder, file) || kindAt(file) !== 'file') {
    throw new Refusal(404, route === '/' ? 'the page is not built: run `npm run build`' : 'there is no such file');
  }
  // The names of assets hold a hash of their content.
  if (route.startsWith('/assets/')) response.setHeader('Cache-Control', 'max-age=31536000, immutable');
  const type = CONTENT_TYPES.get(paths.extname(file)) ?? 'application/octet-stream';
  response.writeHead(200, { 'Content-Type': type }).end(readFile(file));
}
