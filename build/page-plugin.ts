import { createHash } from 'node:crypto';
import fs from 'node:fs';
import paths from 'node:path';
import type { Plugin } from 'vite';
import { CONTENT_SECURITY_POLICY } from '../src/formats/server-protocol.ts';

/** Fits the built page for a static host: it carries its own security policy, and a worker that keeps it offline. */
export function pagePlugin(): Plugin {
  return {
    name: 'static-page',
    apply: 'build',
    transformIndexHtml: () => [
      {
        tag: 'meta',
        attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
        injectTo: 'head-prepend',
      },
    ],
    writeBundle({ dir = '.' }) {
      fs.writeFileSync(paths.join(dir, 'service-worker.js'), serviceWorker(dir));
    },
  };
}

function serviceWorker(folder: string): string {
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(paths.join(folder, file)).isFile())
    .sort();
  const hash = createHash('sha256');
  for (const file of files) hash.update(fs.readFileSync(paths.join(folder, file)));
  const addresses = files.map((file) => (file === 'index.html' ? './' : file.replaceAll(paths.sep, '/')));
  return [
    `const VERSION = ${JSON.stringify(hash.digest('hex').slice(0, 16))};`,
    `const FILES = ${JSON.stringify(addresses)};`,
    fs.readFileSync(new URL('service-worker.js', import.meta.url), 'utf8'),
  ].join('\n');
}
