import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { foreignTargets } from '../../../packages/services/test/session-guard';
import { findBrowser, launchBrowser } from '../../../tooling/src/browser';
import { sourceAliases } from '../../../tooling/src/source-aliases';

const LOGIN = '/login?returnTo=/account';

function serve(outDir) {
  return preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
}

async function servePages(outDir) {
  await build({
    root: join(import.meta.dirname, 'page'),
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases() },
    build: { outDir, emptyOutDir: true, minify: false },
  });
  return serve(outDir);
}

// SvelteKit finds its project by the working directory, so it gets a process of its own.
async function serveKit() {
  const cwd = join(import.meta.dirname, 'kit');
  const vite = join(createRequire(import.meta.url).resolve('vite/package.json'), '../bin/vite.js');
  await promisify(execFile)(process.execPath, [vite, 'build'], {
    cwd,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return serve(join(cwd, 'dist'));
}

describe.skipIf(!findBrowser())('navigation in a browser', () => {
  let browser, outDir, pages, kit;

  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'nidana-routers-'));
    [browser, pages, kit] = await Promise.all([launchBrowser(), servePages(outDir), serveKit()]);
  }, 300_000);
  afterAll(async () => {
    await Promise.all([browser?.close(), pages?.close(), kit?.close()]);
    rmSync(outDir, { recursive: true, force: true });
  });

  async function open(routerName, url) {
    const page = await browser.newPage();
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(uncaught).toEqual([]);
    });
    await page.addInitScript((name) => (window.routerName = name), routerName);
    const { origin } = new URL((routerName === 'sveltekit' ? kit : pages).resolvedUrls.local[0]);
    await page.goto(origin + url);

    const app = async (name, argument) => {
      await page.waitForFunction('window.app');
      return page.evaluate(
        ([key, value]) => (typeof app[key] === 'function' ? app[key](value) : app[key]),
        [name, argument],
      );
    };
    const reach = (address, route = address) =>
      expect.poll(() => app('where'), { timeout: 20_000 }).toEqual({ address, route });
    const goTo = (to, address = to) => app('ask', { type: 'goTo', to }).then(() => reach(address));
    return { page, origin, app, reach, goTo };
  }

  describe.each(['history', 'react', 'vue', 'angular', 'sveltekit'])('with the %s router', (routerName) => {
    it('follows intents, links and the browser’s buttons', async () => {
      const { app, goTo, page, reach } = await open(routerName, '/');
      await reach('/');
      for (const to of ['/a?x=1', '/b', '/a?x=1', '/c']) await goTo(to);
      await app('ask', { type: 'replace', to: '/d#end' });
      await reach('/d#end');
      expect(await app('trail')).toEqual(['/', '/a?x=1', '/b', '/a?x=1', '/d#end']);
      await app('ask', { type: 'backTo', to: '/b' });
      await reach('/b');
      await page.goForward();
      await reach('/a?x=1');
      expect(await app('trail')).toEqual(['/', '/a?x=1', '/b', '/a?x=1']);
      await app('ask', { type: 'back' });
      await reach('/b');
      await (routerName === 'history' ? page.evaluate('location.hash = "x"') : app('link', '/b#x'));
      await reach('/b#x');
      expect([await app('trail'), await app('errors')]).toEqual([['/', '/a?x=1', '/b', '/b#x'], []]);
    });

    it('guards a deep link, a reload, a change of state and the back button', async () => {
      const { app, goTo, page, reach } = await open(routerName, '/account');
      await reach('/account', null);
      await app('become', 'out');
      await reach(LOGIN);
      expect(await app('shown')).toEqual([LOGIN]);

      await page.reload();
      await app('become', 'out');
      await reach(LOGIN);
      await app('become', 'in');
      await reach('/account');
      await app('become', 'out');
      await reach(LOGIN);
      await app('become', 'in');
      await reach('/account');

      await goTo('/help');
      await app('become', 'out');
      await page.goBack();
      await reach(LOGIN);
      expect(await app('shown')).toEqual([LOGIN, '/account', LOGIN, '/account', '/help', LOGIN]);
      expect(await app('errors')).toEqual([]);
    });
  });

  it('numbers the history without the Navigation API, also after a reload', async () => {
    const { app, goTo, page, reach } = await open('history', '/');
    await page.addInitScript('delete window.navigation');
    await goTo('/a');
    await page.reload();
    await goTo('/b');
    await goTo('/c');
    await app('ask', { type: 'backTo', to: '/a' });
    await reach('/a');
    expect(await app('trail')).toEqual(['/a']);
  });

  it('refuses targets outside the app without a request, and takes its own origin', async () => {
    let hits = 0;
    const other = createServer((_request, response) => response.end()).on('connection', () => hits++);
    await new Promise((resolve) => other.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void other.close());
    const host = `127.0.0.1:${other.address().port}`;

    const { app, goTo, origin, page, reach } = await open('history', `/login?returnTo=//${host}`);
    await app('become', 'out');
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await app('become', 'in');
    await reach('/');
    const targets = [...foreignTargets(host), `${origin}//${host}`, `blob:${origin}/x`];
    for (const to of targets) await app('ask', { type: 'goTo', to });
    await goTo(`${origin}/a`, '/a');

    expect((await app('errors')).map(({ kind }) => kind)).toEqual(targets.map(() => 'validation'));
    expect(await app('trail')).toEqual(['/', '/a']);
    expect([requests, hits, await page.evaluate('globalThis.ran')]).toEqual([[], 0, undefined]);
  });
});
