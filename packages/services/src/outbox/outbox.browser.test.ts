import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { findBrowser, launchBrowser } from '../../../../tooling/src/browser';
import { announceOnlineOnceConnected } from '../../test/announce-online';
import { bundle } from '../../test/bundle';

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/app.js"></script>';

describe.skipIf(!findBrowser())('an outbox in a browser', () => {
  let browser, script, context, server;
  /** Every event that the server was sent, those that it took, and the status it gives a batch (none: it hangs). */
  let seen, taken, statusFor;

  beforeAll(async () => {
    const entry = join(import.meta.dirname, '../../test/outbox-page.js');
    [browser, script] = await Promise.all([launchBrowser(), bundle(entry)]);
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    [seen, taken, statusFor] = [[], [], () => 204];
    server = createServer(async (request, response) => {
      if (request.url === '/') return response.setHeader('Content-Type', 'text/html').end(PAGE);
      if (request.url === '/app.js') return response.setHeader('Content-Type', 'text/javascript').end(script);
      const events = await json(request).catch(() => []);
      seen.push(...events);
      const status = statusFor(events);
      if (status === 204) taken.push(...events.map(({ payload }) => payload));
      if (status) response.writeHead(status).end();
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    context = await browser.newContext();
  });
  afterEach(async () => {
    await context.close();
    server.closeAllConnections();
    server.close();
  });

  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  const inTab = (tab, expression) => soon(() => tab.evaluate(expression));
  const fire = (tab, type) => tab.evaluate(`dispatchEvent(new Event('${type}'))`);
  const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

  async function openTab({ offline = false } = {}) {
    const tab = await context.newPage();
    await tab.goto(`http://127.0.0.1:${server.address().port}/`);
    if (offline) await fire(tab, 'offline');
    return tab;
  }

  it('queues while the browser is offline, and delivers each event once and in order when it returns', async () => {
    await context.addInitScript(announceOnlineOnceConnected);
    const tab = await openTab();
    await context.setOffline(true);
    await inTab(tab, 'app.online()').toBe(false);
    await tab.evaluate((payloads) => app.track(...payloads), numbered('e', 45));
    await inTab(tab, 'app.pending()').toBe(45);
    await context.setOffline(false);
    await inTab(tab, 'app.pending()').toBe(0);
    expect([taken, seen.length, await tab.evaluate('app.errors')]).toEqual([numbered('e', 45), 45, []]);
    await inTab(tab, 'app.stored()').toBe('{}');
  });

  it('delivers after a reload with the same ids, an event from pagehide too, and no sensitive one', async () => {
    statusFor = () => undefined;
    const tab = await openTab();
    await tab.evaluate('app.track("a", "b"), app.pay("card-4242")');
    await soon(() => seen.length).toBe(3);
    expect(await tab.evaluate('app.stored()')).not.toContain('card-4242');
    await tab.evaluate('addEventListener("pagehide", () => app.track("leaving"))');
    statusFor = () => 204;
    await tab.reload();
    await tab.evaluate('app.track("c")');
    await soon(() => taken).toEqual(['a', 'b', 'leaving', 'c']);
    expect(seen.slice(3, 5)).toEqual(seen.slice(0, 2));
  });

  /** Keeps the browser from answering requests for locks, as it is in a page's first milliseconds, until `grant()`. */
  function holdLocks() {
    if (sessionStorage.getItem('held')) return;
    sessionStorage.setItem('held', 'once');
    const request = navigator.locks.request.bind(navigator.locks);
    const granted = new Promise((resolve) => Object.assign(window, { grant: resolve }));
    navigator.locks.request = (...args) => granted.then(() => request(...args));
  }

  it('keeps the events of a page that closes before it has been granted a lock', async () => {
    await context.addInitScript(holdLocks);
    const tab = await openTab({ offline: true });
    await tab.evaluate('app.track("a", "b"), addEventListener("pagehide", () => app.track("leaving"))');
    await tab.reload();
    await soon(() => taken).toEqual(['a', 'b', 'leaving']);
    await inTab(tab, 'app.stored()').toBe('{}');
  });

  it('sends those events once if that page comes back', async () => {
    await context.addInitScript(holdLocks);
    const tab = await openTab({ offline: true });
    await tab.evaluate('app.track("a")');
    await fire(tab, 'pagehide');
    await inTab(tab, 'app.stored()').toContain('analytics.tracked');
    await tab.evaluate('dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true })), grant()');
    await tab.evaluate('app.track("b")');
    await fire(tab, 'online');
    await inTab(tab, 'app.stored()').toBe('{}');
    await soon(() => taken).toEqual(['a', 'b']);
    await inTab(tab, 'app.locks()').toHaveLength(1);
    expect(await tab.evaluate('app.errors')).toEqual([]);
  });

  it('retries through an outage, and goes on after a refusal', async () => {
    const statuses = [503, 400];
    statusFor = () => statuses.shift() ?? 204;
    const tab = await openTab();
    await tab.evaluate('app.track("bad")');
    await inTab(tab, 'app.errors').toEqual(['network', 'validation']);
    await tab.evaluate('app.track("good")');
    await soon(() => taken).toEqual(['good']);
  });

  it('loses nothing when two tabs write at once and are closed', async () => {
    const tabs = [await openTab({ offline: true }), await openTab({ offline: true })];
    await inTab(tabs[0], 'app.locks()').toHaveLength(2);
    const trackEach = async (payloads) => {
      for (const payload of payloads)
        await new Promise((resolve) => setTimeout(resolve, 0, app.track(payload)));
    };
    await Promise.all(tabs.map((tab, index) => tab.evaluate(trackEach, numbered('ab'[index], 100))));
    await Promise.all(tabs.map((tab) => tab.close()));

    await openTab();
    await soon(() => taken.length).toBe(200);
    for (const prefix of 'ab')
      expect(taken.filter(([first]) => first === prefix)).toEqual(numbered(prefix, 100));
  });

  it('leaves an open tab’s events to that tab, and takes them over once it has closed', async () => {
    const first = await openTab({ offline: true });
    await first.evaluate('app.track("first")');
    await inTab(first, 'app.stored()').toContain('first');
    const second = await openTab();
    await second.evaluate('app.track("second")');
    await soon(() => taken).toEqual(['second']);

    await first.close();
    await soon(() => taken).toEqual(['second', 'first']);
    await inTab(second, 'app.stored()').toBe('{}');
    await second.evaluate('app.shutdown()');
    await inTab(second, 'app.locks()').toEqual([]);
  });

  it('never sends one user’s events after a logout in another tab', async () => {
    const [a, b] = [await openTab({ offline: true }), await openTab({ offline: true })];
    await b.evaluate('app.track("old-user"), app.pay("old-card")');
    await inTab(a, 'app.stored()').toContain('old-user');
    await a.evaluate('app.logOut()');
    await inTab(b, 'app.stored()').not.toContain('old-user');
    await b.evaluate('app.track("new-user")');
    await fire(b, 'online');
    await soon(() => taken).toEqual(['new-user']);
    expect(seen).toHaveLength(1);
  });
});
