import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { findBrowser, launchBrowser } from '../../../../tooling/src/browser';
import { bundle } from '../../test/bundle';

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/app.js"></script>';
const REDIRECTS = { '/302': [302, '/welcome'], '/307': [307, '/events'] };

describe.skipIf(!findBrowser())('an outbox with a user in a browser', () => {
  let browser, context, script, servers, origin, otherOrigin, taken;

  async function serve(request, response) {
    const [status, location] = REDIRECTS[request.url] ?? [];
    if (status) return response.writeHead(status, { location }).end();
    if (request.url === '/app.js') return response.setHeader('Content-Type', 'text/javascript').end(script);
    if (request.url !== '/events') return response.setHeader('Content-Type', 'text/html').end(PAGE);
    taken.push(...(await json(request)));
    response.setHeader('Content-Type', 'application/json').end('{}');
  }

  beforeAll(async () => {
    [browser, script] = await Promise.all([
      launchBrowser({ without: ['--disable-back-forward-cache'] }),
      bundle(join(import.meta.dirname, '../../test/outbox-user-page.js')),
    ]);
    servers = [createServer(serve), createServer(serve)];
    for (const server of servers) await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    [origin, otherOrigin] = servers.map((server) => `http://127.0.0.1:${server.address().port}`);
  });
  afterAll(async () => {
    await browser?.close();
    for (const server of servers) server.close();
  });
  beforeEach(async () => {
    [taken, context] = [[], await browser.newContext()];
  });
  afterEach(() => context.close());

  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  const inTab = (tab, expression) => soon(() => tab.evaluate(expression));

  async function openTab(id) {
    const tab = await context.newPage();
    await tab.goto(origin);
    await tab.evaluate((id) => app.become(id), id);
    return tab;
  }

  it.each([
    ['a login page', "fetch('/302', { method: 'POST', body })", 'an HTML page'],
    ['a login page through axios', "app.axios.post('/302', body)", 'an HTML page'],
    ['an opaque redirect', "fetch('/302', { method: 'POST', body, redirect: 'manual' })", 'redirected'],
    [
      'a login page through XMLHttpRequest',
      "{ const r = new XMLHttpRequest(); r.open('POST', '/302'); r.send(body); return r }",
      'an HTML page',
    ],
  ])('keeps its events and reports after %s', async (_name, request, problem) => {
    const tab = await openTab('ann');
    await tab.evaluate(`app.send = (body) => ${request}; app.track('e'); app.connect()`);
    await inTab(tab, 'app.errors').toEqual([expect.stringContaining(problem)]);
    await tab.reload();
    await tab.evaluate("app.become('ann'), app.connect()");
    await soon(() => taken).toEqual(['e as ann']);
  });

  it.each([
    ['a 307', () => "fetch('/307', { method: 'POST', body })"],
    ['a 307 through axios', () => "app.axios.post('/307', body)"],
    ['a no-cors request', () => `fetch('${otherOrigin}/events', { method: 'POST', body, mode: 'no-cors' })`],
  ])('delivers through %s', async (_name, request) => {
    const tab = await openTab('ann');
    await tab.evaluate(`app.send = (body) => ${request()}; app.track('e'); app.connect()`);
    await inTab(tab, 'app.pending()').toBe(0);
    expect([taken, await tab.evaluate('app.errors')]).toEqual([['e as ann'], []]);
  });

  it('leaves a closed tab’s events to a tab of the same user', async () => {
    const [ann, bob] = [await openTab('ann'), await openTab('bob')];
    await ann.evaluate("app.track('first')");
    await inTab(bob, 'app.stored()').toContain('first');
    await ann.close();
    await bob.evaluate("app.track('second'), app.connect()");
    await soon(() => taken).toEqual(['second as bob']);
    await bob.evaluate("app.become('ann')");
    await soon(() => taken).toEqual(['second as bob', 'first as ann']);
  });

  it.each([
    ['delivered', 'app.connect()', ['old as ann']],
    ['removed', 'app.logOut()', []],
  ])(
    'does not send what the next page has %s, once it is back from the cache',
    async (_name, action, before) => {
      // Chromium does not cache a page that holds a Web Lock. Pages on plain HTTP have none.
      await context.addInitScript('delete Navigator.prototype.locks');
      const tab = await openTab('ann');
      await tab.evaluate("app.track('old')");
      await tab.goto(`${origin}/next`);
      await tab.evaluate("app.become('ann')");
      await inTab(tab, 'app.pending()').toBe(1);
      await tab.evaluate(action);
      await inTab(tab, 'app.stored()').not.toContain('old');

      // Playwright loses track of a restored page, so the browser is asked directly.
      const session = await context.newCDPSession(tab);
      const run = async (expression) => (await session.send('Runtime.evaluate', { expression })).result.value;
      await run('history.back()');
      await soon(() => run('window.app?.wasRestored')).toBe(true);
      await run("app.track('new'), app.connect()");
      await soon(() => taken).toEqual([...before, 'new as ann']);
    },
  );
});
