import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import paths from 'node:path';
import readline from 'node:readline';

export const ROOT = paths.join(import.meta.dirname, '..', '..');

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Starts the built `annular` command. */
export async function serveWithAnnular(target, args = []) {
  const command = [paths.join(ROOT, 'dist/cli/annular.js'), target, '--port', '0', '--no-open', ...args];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = once(child, 'close');
  let remarks = '';
  child.stderr.on('data', (text) => (remarks += text));
  const url = await new Promise((resolve, reject) => {
    readline.createInterface(child.stdout).once('line', resolve);
    closed.then(() => reject(new Error(`annular did not start. Has "npm run build" been run?\n${remarks}`)));
  });
  return { url, stop: () => (child.kill(), closed) };
}

/** Serves the built page under a sub-path, as any static host would. */
export async function serveStatically() {
  const server = http.createServer((request, response) => {
    const name = new URL(request.url, 'http://127.0.0.1').pathname.replace(/^\/tools\/annular\//, '') || 'index.html';
    const file = paths.join(ROOT, 'dist/web', name);
    if (name.startsWith('/') || !fs.existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': TYPES[paths.extname(file)] ?? 'application/octet-stream' });
    response.end(fs.readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/tools/annular/`,
    stop: () => void server.close().closeAllConnections(),
  };
}
