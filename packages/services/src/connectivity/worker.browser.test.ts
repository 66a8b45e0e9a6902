import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser, launchBrowser } from '../../../../tooling/src/browser';
import { bundle } from '../../test/bundle';

describe.skipIf(!findBrowser())('connectivity in a Web Worker', () => {
  let browser, server, pingStatus;

  beforeAll(async () => {
    const worker = await bundle(join(import.meta.dirname, '../../test/connectivity-page.js'));
    server = createServer(({ url }, response) => {
      if (url === '/ping') response.writeHead(pingStatus).end();
      else if (url === '/worker.js')
        response.writeHead(200, { 'content-type': 'text/javascript' }).end(worker);
      else response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html>');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function startWorker(name) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate((name) => {
      window.heard = [];
      window.worker = new Worker('/worker.js', { type: 'module', name });
      worker.onmessage = ({ data }) => heard.push(data);
    }, name);
    const hear = (...values) =>
      expect.poll(() => page.evaluate('heard'), { timeout: 20_000 }).toEqual(values);
    return { page, hear };
  }

  it('follows the browser', async () => {
    const { page, hear } = await startWorker('');
    await hear(true);
    await page.context().setOffline(true);
    await hear(true, false);
    await page.context().setOffline(false);
    await hear(true, false, true);
  });

  it('follows its probe', async () => {
    pingStatus = 503;
    const { hear } = await startWorker('/ping');
    await hear(true, false);
    pingStatus = 204;
    await hear(true, false, true);
  });
});
