async function usedBytes(send) {
  await send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

/** Playwright opens no protocol session on a worker, so its messages go through the page's. */
async function workerBytes(session, targetId) {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  let id = 0;
  const bytes = await usedBytes((method) => {
    const message = JSON.stringify({ id: ++id, method });
    return new Promise((resolve, reject) => {
      session.on('Target.receivedMessageFromTarget', function hear(event) {
        const reply = JSON.parse(event.message);
        if (reply.id !== id) return;
        session.off('Target.receivedMessageFromTarget', hear);
        if (reply.error) reject(new Error(reply.error.message));
        else resolve(reply.result);
      });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  });
  await session.send('Target.detachFromTarget', { sessionId });
  return bytes;
}

/** The bytes that the page and its workers hold after a collection, typed arrays included. */
export async function heapBytes(page) {
  const session = await page.context().newCDPSession(page);
  const heap = { page: await usedBytes((method) => session.send(method)), workers: 0 };
  const { targetInfos } = await session.send('Target.getTargets');
  for (const { type, targetId } of targetInfos) {
    if (type === 'worker') heap.workers += await workerBytes(session, targetId);
  }
  await session.detach();
  return heap;
}
