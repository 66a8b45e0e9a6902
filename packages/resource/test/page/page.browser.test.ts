import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser, launchBrowser } from '../../../../tooling/src/browser';
import { sourceAliases } from '../../../../tooling/src/source-aliases';
import { dune, startServer } from '../server';

describe.skipIf(!findBrowser())('in a browser', () => {
  let browser;
  let script;

  beforeAll(async () => {
    const entry = fileURLToPath(new URL('main.tsx', import.meta.url));
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'error',
      resolve: { alias: sourceAliases(), dedupe: ['react', 'react-dom'] },
      define: { 'process.env.NODE_ENV': '"development"' },
      build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
    });
    script = output[0].code;
    browser = await launchBrowser({ without: ['--disable-back-forward-cache'] });
  });
  afterAll(() => browser?.close());

  async function openPage() {
    const server = await startServer();
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const shows = (text) =>
      page.waitForFunction((t) => document.querySelector('output')?.textContent === t, text);
    const visit = async (path = '/') => {
      const html =
        '<link rel="icon" href="data:,"><main></main><script type="module" src="/main.js"></script>';
      server.answer(`GET ${path}`, { text: html, headers: { 'content-type': 'text/html' } });
      server.answer('GET /main.js', { text: script, headers: { 'content-type': 'text/javascript' } });
      await page.goto(server.origin + path);
      await shows('Dune,Ubik');
    };
    await visit();
    return { server, page, shows, visit };
  }

  it('a view made in each render fetches once, and cached data is there at first paint, also after a reload', async () => {
    const { server, page, shows, visit } = await openPage();
    const firstPaints = () => page.evaluate(() => [...new Set(window.firstPaints.splice(0))]);
    await page.evaluate(() => window.setGenre('novel'));
    await shows('Emma');
    expect(server.lines().slice(2)).toEqual(['GET /books?genre=sf', 'GET /books?genre=novel']);
    expect(await firstPaints()).toEqual(['loading']);

    const revalidation = server.hold('GET /books?genre=sf');
    await page.evaluate(() => window.setGenre('sf'));
    await revalidation.arrived;
    expect(await firstPaints()).toEqual(['Dune,Ubik']);

    server.hold('GET /books?genre=sf');
    await visit();
    expect(await firstPaints()).toEqual(['Dune,Ubik']);
  });

  it("a page that is back from the back-forward cache drops what the next page's logout removed", async () => {
    const { server, page, visit } = await openPage();
    // Playwright loses track of a page that returns, so the page itself tells the server what it shows.
    await page.evaluate(() =>
      window.addEventListener('pageshow', ({ persisted }) =>
        setTimeout(() => {
          const body = JSON.stringify([
            persisted,
            document.querySelector('output').textContent,
            localStorage.length,
          ]);
          void fetch('/returned', { method: 'POST', body });
        }, 300),
      ),
    );
    await visit('/next');
    const returned = server.hold('POST /returned', { status: 204 });
    await page.evaluate(() => {
      window.logOut();
      setTimeout(() => history.back());
    });
    expect((await returned.arrived).body).toEqual([true, 'loading', 0]);
  });

  it('a redirect takes no header to another origin', async () => {
    const { server, page } = await openPage();
    const [api, other] = [await startServer(), await startServer()];
    const cors = {
      'access-control-allow-origin': '*',
      'access-control-allow-headers': 'authorization, x-api-key',
    };
    const list = (url, headers) =>
      page.evaluate(
        ([url, headers]) =>
          window
            .rest({ url })
            .list({}, { headers })
            .then(({ items }) => items, String),
        [url, headers],
      );
    const redirect = (from, location) =>
      from.answer('GET /books', { status: 307, headers: { ...cors, location } });
    api.answer('OPTIONS /books', { headers: cors });
    other.answer('OPTIONS /books', { headers: cors });
    other.answer('GET /books', { json: [dune], headers: cors });

    redirect(server, '/books?limit=1');
    expect(await list('/books', { 'X-Api-Key': 'key' })).toEqual([dune]);
    redirect(server, other.url);
    expect(await list('/books', { 'X-Api-Key': 'key' })).toMatch(/got no response/);
    redirect(api, other.url);
    expect(await list(api.url, { 'X-Api-Key': 'key' })).toMatch(/was redirected/);
    expect(other.received).toEqual([]);

    redirect(server, other.url);
    expect(await list('/books', { Authorization: 'Bearer token' })).toEqual([dune]);
    expect(other.received.at(-1).headers).not.toHaveProperty('authorization');
  });
});
