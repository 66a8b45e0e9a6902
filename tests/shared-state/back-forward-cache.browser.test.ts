import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser, launchBrowser } from '../../tooling/src/browser';
import { sourceAliases } from '../../tooling/src/source-aliases';

/** A script that gives Ann's stored notes. */
const NOTES = 'app.textAt("nidana:notes:user:6cad701b5788f7ecc7d79d3e8f1a400f")';

describe.skipIf(!findBrowser())('a page with `persist` that returns from the back-forward cache', () => {
  const outDir = mkdtempSync(join(tmpdir(), 'nidana-returning-page-'));
  let browser, server;

  beforeAll(async () => {
    const root = join(import.meta.dirname, 'returning-page');
    const site = { root, configFile: false, logLevel: 'error', build: { outDir, emptyOutDir: true } };
    await build({ ...site, resolve: { alias: sourceAliases() } });
    server = await preview({ ...site, preview: { host: '127.0.0.1', port: 0 } });
    browser = await launchBrowser({ without: ['--disable-back-forward-cache'] });
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(outDir, { recursive: true, force: true });
  });

  /** Stores tea on one page, runs `meanwhile` on the next, and goes back. */
  async function returnAfter(query, meanwhile, onReturn = 'undefined') {
    const context = await browser.newContext();
    onTestFinished(() => context.close());
    const tab = await context.newPage();
    // Playwright loses track of a page that returns, so the scripts go through the DevTools protocol.
    const devTools = await context.newCDPSession(tab);
    const run = async (expression) =>
      (await devTools.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true }))
        .result.value;
    const soon = (expression) => expect.poll(() => run(expression), { timeout: 30_000 });
    const address = `${server.resolvedUrls.local[0]}?${query}`;

    await tab.goto(address);
    await run(`app.add("tea"), app.onReturn = () => ${onReturn}`);
    await soon('app.stored()').toContain('tea');
    if (query.includes('notes')) {
      await run('app.loadNotes()');
      await soon(NOTES).toContain('call Bob');
    }
    await tab.goto(`${address}&next`);
    await soon('app.cart()').toEqual(['tea']);
    await run('app.add("jam")');
    await soon('app.stored()').toContain('jam');
    await meanwhile({ run, soon });
    await run('history.back()');
    await soon('app.shows').toEqual([false, true]);
    return { run, soon };
  }
  const logOut = async ({ run, soon }) => {
    await run('app.logOut()');
    await soon('app.stored()').toBe('');
  };

  describe.each([
    'storage=localStorage',
    'storage=localStorage&user=1',
    'storage=indexedDB',
    'storage=indexedDB&user=1',
  ])('%s', (query) => {
    it('takes up what the next page stored', async () => {
      const { run, soon } = await returnAfter(query, () => undefined);
      await soon('app.cart()').toEqual(['tea', 'jam']);
      await run('app.add("rye")');
      await soon('app.stored()').toContain('"tea","jam","rye"');
      expect(await run('app.errors')).toEqual([]);
    });

    it('does not undo its logout', async () => {
      const { run, soon } = await returnAfter(query, logOut);
      await soon('app.cart()').toEqual([]);
      await run('app.add("rye")');
      await soon('app.stored()').toContain('[[1],"rye"]');
      expect(await run('app.errors')).toEqual([]);
    });
  });

  it.each(['localStorage', 'indexedDB'])(
    'finds no entry in %s of a module that the next page logged out without',
    async (storage) => {
      const { soon } = await returnAfter(`storage=${storage}&user=1&notes=1`, async (next) => {
        await next.run('app.loadSettings(), app.logOut()');
        await next.soon(NOTES).toBe('');
      });
      await soon(NOTES).toBe('');
    },
  );

  it('has caught up with a synchronous storage before the application hears `pageshow`', async () => {
    const { soon } = await returnAfter('storage=localStorage', logOut, 'app.add("rye")');
    await soon('app.stored()').toContain('[[1],"rye"]');
  });
});
