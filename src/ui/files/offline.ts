/** Has the browser keep the built page, so that it opens without a network from then on. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  navigator.serviceWorker.register('./service-worker.js').catch(() => {
    // A private window may refuse. The page works all the same.
  });
}
