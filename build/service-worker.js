/* global FILES, VERSION */
// Keeps the built page for use offline. The build puts FILES and VERSION in front of this text.

// Several copies of Annular may share a site, each under its own path.
const PREFIX = `annular ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;

async function keepFiles() {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: 'no-cache' })));
}

// A new version becomes active only when no page uses the old one, so the old files can go.
async function dropOldVersions() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

const kept = (request) => caches.match(request, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });

// The page comes from the network while there is one, so that a new version shows at once.
async function answer(request) {
  if (request.mode !== 'navigate') return (await kept(request)) ?? fetch(request);
  return fetch(request).catch(async () => (await kept('./')) ?? Response.error());
}

self.addEventListener('install', (event) => event.waitUntil(keepFiles()));
self.addEventListener('activate', (event) => event.waitUntil(dropOldVersions()));
self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(self.registration.scope)) event.respondWith(answer(event.request));
});
