import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { findBrowser, launchBrowser } from '../../../tooling/src/browser';
import { pageOpener } from '../test/page';

describe.skipIf(!findBrowser())('the flows view', () => {
  let browser;
  let page;
  let open;
  let failures;
  beforeAll(async () => {
    browser = await launchBrowser();
    open = await pageOpener(browser);
  });
  afterEach(async () => {
    await page.close();
    expect(failures).toEqual([]);
  });
  afterAll(() => browser.close());

  async function start(script, { app = 'createLibrary()', width = 1280 } = {}) {
    page = await open({ viewport: { width, height: 1000 } });
    failures = [];
    page.on('pageerror', (error) => failures.push(error.message));
    await run(
      `globalThis.app = ${app}; globalThis.bus = app.bus; mountDevtools(bus, { open: true }); ${script}`,
    );
  }
  const run = (script) => page.evaluate(`{ ${script}; undefined }`);
  const until = (read) => expect.poll(read, { timeout: 30_000 });
  const texts = (selector) => () => page.locator(selector).allTextContents();
  const tab = (name) => page.getByRole('tab', { name }).click();
  const flow = (text) => page.locator('.flow > .summary').filter({ hasText: text });
  const state = (title) => page.getByRole('region', { name: title }).locator('.held > summary');
  const choose = (buffer) =>
    page.locator('[type=file]').setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer });
  const search = (text) => `bus.publish(app.searched, '${text}');`;

  it('is what the panel opens on, with a row for each thing that happened, which unfolds into its tree', async () => {
    await start(`${search('tea')} bus.publish(app.swept); ${search('broken')}`);
    await until(texts('.failure')).toEqual(['topology:books.keeper: The index is damaged.']);
    expect(await texts('.flow > .summary .line')()).toEqual([
      'search.submitted"tea"',
      'search.submitted"broken"',
    ]);
    expect(await flow('tea').locator('.features > *').allTextContents()).toEqual([
      'search',
      'books',
      'header',
    ]);

    await flow('tea').click();
    await until(texts('.flow .tree .name')).toEqual(['search.submitted', 'books.results', 'header.badge']);
    expect(await page.getByRole('treeitem').nth(1).textContent()).toContain(
      '{ …, text: "tea" }via 2 internal',
    );
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await until(texts('.flow .tree .name')).toEqual(['search.submitted', 'app.errors']);
    await page.keyboard.press('Enter');
    await until(texts('.tree')).toEqual([]);
  });

  it('gives the time from the first message of a flow to its last', async () => {
    const app = `(() => {
      const [asked, answered] = ['a.asked', 'b.answered'].map((name) => core.eventTopic({ name }));
      let now = 0;
      Date.now = () => now;
      const slow = core.service('b', { reads: [asked], writes: [answered] }, ({ on }) =>
        on(asked, async (_, { publish }) => { await null; now = 250; publish(answered); }));
      return { bus: core.createBus({ services: [slow] }).start(), asked };
    })()`;
    await start('bus.publish(app.asked)', { app });
    await until(texts('.flow .duration')).toEqual(['250 ms']);
  });

  it('folds internal topics away in every view, until they are asked for', async () => {
    await start(`${search('tea')} bus.publish(app.swept)`);
    await flow('tea').click();
    for (const view of ['Flows', 'Messages', 'Topics', 'Graph']) {
      const names = texts('.main :is(.name, .label)');
      await tab(view);
      await until(names).toContain('books.results');
      expect(await texts('.name, .label')()).not.toContain('books.cache');
      await page.getByLabel('Internal', { exact: true }).check();
      await until(names).toEqual(expect.arrayContaining(['books.cache', 'books.facts']));
      await page.getByLabel('Internal', { exact: true }).uncheck();
    }
    await tab('Messages');
    await page.getByLabel('Filter').fill('swept');
    await page.getByText('Tick “Internal” to see 1 internal message.').waitFor();
  });

  it('shows the state as it was, also from an exported log, and leaves the app alone', async () => {
    await start(
      `${search('tea')} ${search('coffee')} globalThis.heard = []; bus.subscribe(app.badge, (n) => heard.push(n))`,
    );
    await until(() => state('State now').allTextContents()).toContain('header.badge6');
    const then = ['books.results{ page: 1, text: "tea" }', 'header.badge3'];
    await flow('tea').click();
    await until(() => state('State then').allTextContents()).toEqual(then);
    expect(await page.evaluate('heard')).toEqual([6]);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByLabel('Export the log').click(),
    ]);
    await page.getByLabel('Clear the log').click();
    await until(texts('.flow')).toEqual([]);
    await choose(readFileSync(await download.path()));
    await flow('tea').click();
    await until(() => state('State then').allTextContents()).toEqual(then);
  });

  it('opens a log of version 1, with its flows, faults and states', async () => {
    await start('');
    await choose(readFileSync(new URL('log/fixtures/frozen/log-v1.json', import.meta.url)));
    await until(() => state('State at the end of the log').allTextContents()).toEqual(['cart.statenull']);
    await flow('No price.').click();
    await until(texts('.tree .name')).toEqual(['cart.item-added', 'cart.state', 'app.errors']);
    expect(await state('State then').allTextContents()).toEqual(['cart.state{ items: [bigint 7] }']);
  });

  it('keeps the unfolded flow, and draws few others, on a busy bus', async () => {
    await start(search('tea'));
    await flow('tea').click();
    await run(`for (let at = 0; at < 3000; at++) bus.publish(app.searched, 'page ' + at)`);
    await flow('page 2999').waitFor();
    expect(await page.locator('.flow').count()).toBe(31);
    expect(await texts('.tree .name')()).toEqual(['search.submitted', 'books.results', 'header.badge']);
    expect(await state('State then').allTextContents()).toContain('header.badge3');
  });

  it.each([1280, 400])('cuts off no name at a width of %i', async (width) => {
    const name = `catalogue.products.list({"category":"${'green-'.repeat(12)}tea"}).state`;
    const publish = `bus.publisher('page').publish(core.replayTopic({ name: '${name}', bufferSize: 1 }), 1)`;
    await start(publish, { width });
    await flow('catalogue').click();
    // A name may run on into a list that scrolls sideways, but not under anything that hides its overflow.
    const cut = (names) =>
      names.filter((element) => {
        for (let box = element; !box.matches('.scroller, .panel'); box = box.parentElement) {
          if (getComputedStyle(box).overflowX === 'hidden' && box.scrollWidth > box.clientWidth) return true;
        }
        return false;
      }).length;
    for (const view of ['Flows', 'Messages', 'Topics']) {
      await tab(view);
      await page.getByRole('tabpanel', { name: view }).getByText(name).first().waitFor();
      expect(await page.locator('.name').evaluateAll(cut)).toBe(0);
    }
    await tab('Graph');
    await until(texts('.label')).toContain(name);
  });
});
