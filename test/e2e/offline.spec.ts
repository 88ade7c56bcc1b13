import { expect, test } from './fixture.ts';

test('the page works under a sub-path and its security policy, and then offline', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.blocked = [];
    document.addEventListener('securitypolicyviolation', (event) => window.blocked.push(event.blockedURI));
  });
  await app.openStatic();
  await page.evaluate(() => navigator.serviceWorker.ready);
  await app.stopServer();

  await page.reload();
  await app.ready();
  await page.getByRole('button', { name: /example/i }).click();
  await expect.poll(() => app.analysis((analysis) => analysis.findings.rats.length)).toBe(6);
  expect(await page.evaluate(() => window.blocked)).toEqual([]);

  await page.evaluate(() => document.head.append(Object.assign(document.createElement('script'), { text: '0' })));
  await expect.poll(() => page.evaluate(() => window.blocked)).toEqual(['inline']);
});
