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
const COUNT_CALLS = `window.calls = 0;
  for (const name of ['pushState', 'replaceState']) {
    history[name] = (...args) => (calls++, History.prototype[name].apply(history, args));
  }`;

// The URLs that match `slow` load only once `release` is called for them.
const HOLD_PAGES = `const held = new Map();
  window.load = (url) => window.slow?.test(url) && new Promise((...ends) => held.set(url, ends));
  window.isLoading = (url) => held.has(url);
  window.release = (url) => held.get(url)[0]();
  window.fail = (url) => held.get(url)[1](new Error('No such page.'));
  window.releaseAll = () => { slow = undefined; held.forEach(([resolve]) => resolve()); };`;

const WITHOUT_DESTINATION = 'window.withoutDestination = true;';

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
    // Playwright would switch off Chromium's limit on History calls.
    const launched = launchBrowser({ without: ['--disable-ipc-flooding-protection'] });
    [browser, pages, kit] = await Promise.all([launched, servePages(outDir), serveKit()]);
  }, 300_000);
  afterAll(async () => {
    await Promise.all([browser?.close(), pages?.close(), kit?.close()]);
    rmSync(outDir, { recursive: true, force: true });
  });

  async function open(routerName, url, initScript = '') {
    const page = await browser.newPage();
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(uncaught).toEqual([]);
    });
    await page.addInitScript((name) => (window.routerName = name), routerName);
    await page.addInitScript(initScript);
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

    it('keeps up with a slider that would pass the limit on History calls', async () => {
      const { app, goTo, page, reach } = await open(routerName, '/home');
      await reach('/home');
      await goTo('/list');
      expect(await app('slide', 240)).toBe('/list?n=240');
      await goTo('/item');
      expect(await app('trail')).toEqual(['/home', '/list?n=240', '/item']);
      await page.goBack();
      await reach('/list?n=240');
      await app('slide', 250);
      await reach('/list?n=250');
      await app('ask', { type: 'backTo', to: '/home' });
      await reach('/home');
      expect([await app('trail'), await app('errors')]).toEqual([['/home'], []]);
    });

    it('finds its way back in a history that is full', async () => {
      const { app, goTo, reach } = await open(routerName, '/0');
      await reach('/0');
      await app('walk', 55);
      await goTo('/end');
      await app('ask', { type: 'backTo', to: '/45' });
      await reach('/45');
      expect((await app('trail')).slice(-2)).toEqual(['/44', '/45']);
    });
  });

  it.each(['react', 'vue', 'angular', 'sveltekit'])(
    'keeps up with a slider through a %s adapter that has no `destination`',
    async (routerName) => {
      const { app, goTo, reach } = await open(routerName, '/home', WITHOUT_DESTINATION);
      await reach('/home');
      await goTo('/list');
      await app('slide', 240);
      await reach('/list?n=240');
      await goTo('/item');
      await app('ask', { type: 'backTo', to: '/home' });
      await reach('/home');
      expect([await app('trail'), await app('errors')]).toEqual([['/home'], []]);
    },
  );

  describe.each(['react', 'vue', 'angular', 'sveltekit'])(
    'a later navigation of the %s router',
    (routerName) => {
      /** Opens /list with a clock that only the test moves. */
      async function openList(slow, initScript = '') {
        const tab = await open(routerName, '/home', HOLD_PAGES + initScript);
        const { page } = tab;
        await tab.reach('/home');
        await tab.goTo('/list');
        await page.clock.install({ time: 0 });
        await page.clock.pauseAt(60_000);
        await page.evaluate(`slow = ${slow}`);
        const pass = (ms) => page.clock.runFor(ms);
        // Angular starts on the back button's navigation in a timer.
        const isLoading = (url) => pass(1).then(() => page.evaluate(`isLoading('${url}')`));
        const loads = (url) => expect.poll(() => isLoading(url), { timeout: 20_000 }).toBe(true);
        return {
          ...tab,
          pass,
          loads,
          async drag(from, to) {
            for (let n = from; n <= to; n++) await tab.app('ask', { type: 'replace', to: `?n=${n}` });
          },
          async click(url, replace = false) {
            await page.evaluate(`void app.link('${url}', ${replace}).catch(() => {})`);
            await loads(url);
          },
          async endsAt(url) {
            await pass(3000);
            await page.evaluate('releaseAll()');
            await pass(3000);
            await page.clock.resume();
            await tab.reach(url);
            expect(await tab.app('errors')).toEqual([]);
          },
        };
      }

      it.each([
        ['a link', '/slow', false],
        ['a link that replaces the query', '/list?slow=1', true],
      ])('wins over a paced step: %s', async (_what, url, replace) => {
        const { click, drag, endsAt } = await openList(/slow/);
        await drag(1, 35);
        await click(url, replace);
        await endsAt(url);
      });

      it('wins over a slider with an adapter that has no `destination`', async () => {
        const { click, drag, endsAt } = await openList(/slow/, WITHOUT_DESTINATION);
        await drag(1, 35);
        await click('/slow');
        await endsAt('/slow');
      });

      it.each([false, true])('wins over a step behind one that is loading (replace: %s)', async (replace) => {
        const { click, drag, endsAt, loads, page, pass } = await openList(/slow|n=35/);
        await drag(1, 35);
        await pass(250);
        await loads('/list?n=35');
        await drag(36, 37);
        await click('/slow', replace);
        await pass(3000);
        await page.evaluate('release("/slow")');
        await endsAt('/slow');
      });

      it('wins when it is the back button', async () => {
        const { drag, endsAt, loads, page } = await openList(/home/);
        await drag(1, 35);
        await page.evaluate('history.back()');
        await loads('/home');
        await endsAt('/home');
      });

      it('wins over an intent that the guard told to wait', async () => {
        const { app, click, endsAt } = await openList(/slow/);
        await app('ask', { type: 'goTo', to: '/account' });
        await click('/slow');
        await app('become', 'in');
        await endsAt('/slow');
      });

      it('gives way to an intent that is later still', async () => {
        const { app, click, drag, endsAt } = await openList(/slow/);
        await drag(1, 35);
        await click('/slow');
        await app('ask', { type: 'goTo', to: '/help' });
        await endsAt('/help');
      });

      // The other two routers show an error page at the link's URL.
      if (routerName === 'vue' || routerName === 'angular') {
        it('lets the waiting step through if it fails', async () => {
          const { click, drag, endsAt, page, pass } = await openList(/slow/);
          await drag(1, 35);
          await click('/slow');
          await pass(1000);
          await page.evaluate('fail("/slow")');
          await endsAt('/list?n=35');
        });
      }
    },
  );

  describe.each([
    ['with the Navigation API', ''],
    ['without it', 'delete window.navigation'],
  ])('the default router, %s', (_name, initScript) => {
    async function openList() {
      const tab = await open('history', '/home', initScript);
      await tab.goTo('/list');
      const backHome = async () => {
        await tab.app('ask', { type: 'backTo', to: '/home' });
        await tab.reach('/home');
        expect([await tab.app('trail'), await tab.app('errors')]).toEqual([['/home'], []]);
      };
      return { ...tab, backHome };
    }

    it('loses no intent while other code has used up the limit', async () => {
      const { app, backHome, page, reach } = await openList();
      const intents = [
        { type: 'replace', to: '?n=1' },
        { type: 'goTo', to: '/item' },
        { type: 'goTo', to: '/edit' },
        { type: 'back' },
        { type: 'goTo', to: '/pay' },
      ];
      const refused = await page.evaluate(async (all) => {
        for (let call = 0; call < 1000; call++) history.replaceState(history.state, '');
        for (const intent of all) app.ask(intent);
        await new Promise((resolve) => setTimeout(resolve));
        return app.where();
      }, intents);
      expect(refused).toEqual({ address: '/list', route: '/pay' });
      await reach('/pay');
      expect(await app('trail')).toEqual(['/home', '/list?n=1', '/item', '/pay']);
      expect(await app('shown')).toEqual(['/home', '/list', '/list?n=1', '/item', '/edit', '/item', '/pay']);
      await backHome();
    });

    it('goes back even if that is the very call that passes the limit', async () => {
      const { app, page, reach } = await open('history', '/home', `${initScript}; ${COUNT_CALLS}`);
      await reach('/home');
      await page.evaluate(() => {
        app.ask({ type: 'goTo', to: '/list' });
        // The router makes one call of its own ahead of a `go`, which is then the 200th.
        while (calls < 199) history.replaceState(history.state, '');
        app.ask({ type: 'backTo', to: '/home' });
      });
      await reach('/home');
      expect([await app('trail'), await app('errors')]).toEqual([['/home'], []]);
    });

    it.each([
      ['history.pushState(null, "", "/x")', ['/list', '/x']],
      ['history.pushState(history.state, "", "/x")', ['/list', '/x']],
      ['history.pushState("dialog", "")', ['/list', '/list']],
      ['history.replaceState(null, "", "/x")', ['/x']],
      ['history.replaceState({ scroll: 1 }, "")', ['/list']],
      ['location.hash = "x"', ['/list', '/list#x']],
      ['location.replace("#x")', ['/list#x']],
      [
        `root.innerHTML = '<a href="#x"></a>'; root.firstChild.click(); root.firstChild.click()`,
        ['/list', '/list#x'],
      ],
    ])('keeps its position after %s', async (script, between) => {
      const { app, backHome, goTo, page, reach } = await openList();
      await page.evaluate(script);
      const state = await page.evaluate('history.state');
      await goTo('/item');
      expect(await app('trail')).toEqual(['/home', ...between, '/item']);
      if (typeof state !== 'string') {
        await page.goBack();
        await reach(between.at(-1));
        expect(await page.evaluate('history.state ?? {}')).toMatchObject(state?.scroll ? state : {});
        await page.goForward();
        await reach('/item');
      }
      await backHome();
    });

    it.each([
      ['two entries', 'history.pushState(null, "", "/x"); history.pushState(null, "", "/y")', '/x'],
      ['an entry after a wipe', 'history.replaceState(null, ""); history.pushState(null, "", "/x")', '/list'],
      ['an entry with a text for a state', 'history.pushState("a", "", "/x")', '/x'],
    ])('stays in the app after other code has added %s', async (_what, script, previous) => {
      const { backHome, goTo, page, reach } = await openList();
      await page.evaluate(script);
      await goTo('/item');
      await page.evaluate((steps) => history.go(steps), script.includes(';') ? -2 : -1);
      await reach(previous);
      await backHome();
    });

    it('finds its way after a reload of an entry whose state was wiped', async () => {
      const { app, backHome, goTo, page, reach } = await openList();
      for (const to of ['/a', '/b', '/c']) await goTo(to);
      await page.evaluate('history.go(-3)');
      await reach('/list');
      await page.evaluate('history.replaceState(null, "")');
      await page.reload();
      await reach('/list');
      for (const [steps, url] of [
        [1, '/a'],
        [1, '/b'],
        [-2, '/list'],
      ]) {
        await page.evaluate((delta) => history.go(delta), steps);
        await reach(url);
      }
      expect(await app('trail')).toEqual(['/list']);
      await backHome();
    });

    it('goes back once for a double click, and then on', async () => {
      const { app, page, reach } = await openList();
      await page.evaluate(() => {
        for (const type of ['backTo', 'backTo']) app.ask({ type, to: '/home' });
        app.ask({ type: 'goTo', to: '/help' });
      });
      await reach('/help');
      expect(await app('trail')).toEqual(['/home', '/help']);
    });
  });

  it('lets a link to another document load while the default router writes a paced step', async () => {
    const { page, origin, reach } = await open('history', '/list');
    await reach('/list');
    // The answer is held until the page has written its last step.
    const written = page.waitForEvent('console', (message) => message.text() === '?n=35');
    await page.route(`${origin}/slow`, (route) => written.then(() => route.continue()));
    await page.evaluate(async () => {
      navigation.addEventListener('currententrychange', () => console.log(location.search));
      for (let n = 1; n <= 35; n++) await app.ask({ type: 'replace', to: `?n=${n}` });
      Object.assign(document.createElement('a'), { href: '/slow' }).click();
    });
    await page.waitForURL('**/slow', { timeout: 20_000 });
    await reach('/slow');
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
