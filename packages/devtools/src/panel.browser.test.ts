import { readFileSync } from 'node:fs';
import { readRecording } from '@nidana/core/recorder';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { findBrowser, launchBrowser } from '../../../tooling/src/browser';
import { pageOpener } from '../test/page';

describe.skipIf(!findBrowser())('the panel', () => {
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

  // The script sees the bus as `bus`, and its topics on `app`.
  async function start(script = '', { app = 'createStore()', options = { open: true } } = {}) {
    page = await open();
    failures = [];
    page.on('pageerror', (error) => failures.push(error.message));
    await run(
      `globalThis.app = ${app}; globalThis.bus = app.bus; globalThis.unmount = mountDevtools(bus, ${JSON.stringify(options)}); ${script}`,
    );
    if (options.open) await tab('Messages');
  }
  const run = (script) => page.evaluate(`{ ${script}; undefined }`);
  const until = (read) => expect.poll(read, { timeout: 30_000 });
  const tab = (name) => page.getByRole('tab', { name }).click();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const row = (name) => page.getByRole('option', { name });
  const topicsInList = () => page.locator('[role=option] .name').allTextContents();
  const tree = () =>
    page
      .getByRole('treeitem')
      .evaluateAll((items) =>
        items.map((item) => `${item.ariaLevel} ${item.querySelector('.name').textContent}`),
      );
  const ADD = `bus.publish(app.itemAdded, { name: 'Teapot', price: 30 });`;

  it('shows which event resets a topic, and traces the reset to it', async () => {
    await start(`bus.publish(app.noted, 'tea'); bus.publish(app.loggedOut)`, { app: 'createNotes()' });
    await row('notes.text').last().click();
    await until(tree).toEqual(['1 auth.logged-out', '2 notes.text']);
    await tab('Topics');
    await row('notes.text').click();
    expect(await page.locator('dt:text-is("Reset by") + dd').textContent()).toBe('auth.logged-out');
  });

  it('answers why a value changed with one click', async () => {
    await start(`${ADD} bus.publish(app.loggedOut)`);
    await row('live.status').waitFor();
    await row('cart.state').last().click();
    await until(async () => (await tree()).sort()).toEqual([
      '1 auth.logged-out',
      '2 cart.state',
      '2 live.status',
      '2 navigation.requested',
      '2 onboarding.step',
      '3 checkout.total',
    ]);
    expect(await page.getByRole('treeitem', { selected: true }).textContent()).toContain(
      'topology:cart · emptyCart',
    );
    expect(await page.locator('del').textContent()).toBe('{ name: "Teapot", price: 30 }');
  });

  it('outlasts its bus, until another panel docks', async () => {
    const panels = () => page.locator('nidana-devtools').count();
    await start(`${ADD} mountDevtools(createStore().bus)`);
    await run('bus.shutdown()');
    expect(await panels()).toBe(2);
    await row('cart.state').waitFor();
    await run('mountDevtools(createStore().bus)');
    expect([await panels(), await row('cart.state').count()]).toEqual([2, 0]);
    await run('unmount()');
    expect(await panels()).toBe(2);
  });

  it("lists each topic's value, owner, readers and rate, and answers there too", async () => {
    await start(ADD);
    await tab('Topics');
    await row('cart.state').click();
    await until(tree).toEqual(['1 cart.item-added', '2 cart.state', '3 checkout.total']);
    const cells = await row('cart.state').locator('> *').allTextContents();
    expect(cells).toEqual([
      'cart.state',
      expect.stringContaining('Teapot'),
      'topology:cart',
      '1',
      expect.stringMatching(/\/s$/),
    ]);
  });

  it('shows a fault in red, with its flow', async () => {
    await start(`bus.publish(app.itemAdded, { name: 'broken' })`);
    await tab('Faults 1');
    await row('This item has no price.').click();
    await until(tree).toEqual(['1 cart.item-added', '2 app.errors']);
    expect(await page.locator('.tree .name.fault').evaluate((name) => getComputedStyle(name).color)).toBe(
      'rgb(197, 34, 31)',
    );
  });

  it('filters, pauses without losing anything, and clears', async () => {
    await start(ADD);
    await page.getByLabel('Filter').fill('cart -added');
    await until(topicsInList).toEqual(['cart.state']);
    await button('Pause').click();
    await run(`${ADD} bus.subscribe(core.eventTopic({ name: 'late' }), () => undefined)`);
    await tab('Topics');
    await page.getByLabel('Filter').fill('late');
    await row('late').waitFor();
    await tab('Messages');
    await until(topicsInList).toEqual(['cart.state']);
    await button('Resume').click();
    await until(topicsInList).toEqual(['cart.state', 'cart.state']);
    await button('Clear the log').click();
    await until(topicsInList).toEqual([]);
  });

  it('exports a log that it can open again, and shows or saves no secret', async () => {
    await start(`bus.publish(app.password, 'SECRET'); ${ADD}`);
    for (const view of ['Messages', 'Topics']) {
      await tab(view);
      await row('auth.token').click();
      await page.locator('.inspector .redacted').first().waitFor();
      expect(await page.locator('.panel').innerHTML()).not.toContain('SECRET');
    }
    const [download] = await Promise.all([page.waitForEvent('download'), button('Export the log').click()]);
    const text = readFileSync(await download.path(), 'utf8');
    expect(readRecording(text).messages).toHaveLength(5);
    expect(text).not.toContain('SECRET');

    await tab('Messages');
    await button('Clear the log').click();
    const choose = (text) =>
      page
        .locator('[type=file]')
        .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from(text) });
    await choose('{}');
    await page.getByText('Cannot open a.json. It is not a log').waitFor();
    await choose(text);
    await row('cart.state').click();
    await until(() => page.locator('ins').allTextContents()).toEqual(['{ name: "Teapot", price: 30 }']);
  });

  it('keeps markup in names and payloads as text', async () => {
    const markup = '<img src=x onerror="globalThis.hacked=1">';
    await start(
      `const name = ${JSON.stringify(markup)}; bus.publisher(name).publish(core.eventTopic({ name, description: name }), { [name]: name })`,
    );
    await row(markup).click();
    await until(() => page.locator('h2').textContent()).toBe(markup);
    await tab('Graph');
    await button(`${markup}, event`).dispatchEvent('click');
    await page.locator('header p').waitFor();
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.evaluate('globalThis.hacked')).toBeUndefined();
  });

  it('lights the edges that messages pass, and follows activations', async () => {
    await start(`let price = 0; setInterval(() => bus.publish(app.itemAdded, { price: ++price }), 50)`);
    await tab('Graph');
    await until(async () => (await page.locator('.wire.lit title').allTextContents()).sort()).toEqual([
      'cart.item-added',
      'cart.state',
      'cart.state',
      'checkout.total',
    ]);
    await run(
      `globalThis.handle = bus.activate(core.service('cart.ads', { reads: [app.cart] }, () => undefined))`,
    );
    await button('cart.ads, service').waitFor({ state: 'attached' });
    await run('handle.deactivate()');
    await button('cart.ads, service').waitFor({ state: 'detached' });
  });

  it('pans, zooms, and opens a feature', async () => {
    await start();
    await tab('Graph');
    await page.getByLabel('Show').selectOption('features');
    await button('cart, 2 topics').click();
    await button('cart.state, state').waitFor();
    expect((await page.locator('.box.aside .label').allTextContents()).sort()).toEqual([
      'auth.logged-out',
      'checkout',
    ]);

    const place = () => page.locator('[aria-label="cart, topology"] rect').boundingBox();
    const before = await place();
    await page.mouse.move(10, 780);
    await page.mouse.down();
    await page.mouse.move(110, 780, { steps: 3 });
    await page.mouse.up();
    await until(async () => Math.round((await place()).x - before.x)).toBe(100);
    await page.mouse.wheel(0, -200);
    await until(async () => (await place()).width).toBeGreaterThan(before.width * 1.2);
  });

  it('works by keyboard alone', async () => {
    await start(ADD, { options: {} });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const focused = () =>
      page
        .locator('nidana-devtools :focus')
        .evaluate((element) => element.ariaLabel ?? element.textContent.trim());
    await press('Tab', 'Enter');
    await until(focused).toBe('Flows');
    await press('ArrowRight');
    await until(focused).toBe('Messages');
    await press('/', ...Array(8).fill('Tab'), 'End', 'ArrowUp');
    await until(() => page.locator('h2').textContent()).toBe('cart.state');
    await press('Tab', 'Tab', 'Tab', 'ArrowUp', 'Enter');
    await until(() => page.locator('h2').textContent()).toBe('cart.item-added');
    await press('/', 'Shift+Tab', 'ArrowRight');
    await page.locator('.box').first().waitFor({ state: 'attached' });
    await press(...Array(13).fill('Tab'), 'Enter');
    await until(() => page.locator('h2').textContent()).toBe('auth.logged-out');
    await press('Escape');
    await until(focused).toBe('Open Nidana DevTools');
  });

  it("follows the system's theme until it is switched", async () => {
    await start();
    const colour = () => page.locator('.panel').evaluate((panel) => getComputedStyle(panel).backgroundColor);
    expect(await colour()).toBe('rgb(255, 255, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await until(colour).toBe('rgb(22, 24, 29)');
    await button('Switch between light and dark').click();
    await until(colour).toBe('rgb(255, 255, 255)');
  });

  it('draws a bounded number of elements for 2,000 topics and 50,000 messages, and leaves none', async () => {
    await start('for (let at = 0; at < 25_000; at++) bus.publish(app.events[at % 1000], at)', {
      app: 'createLargeApp(40)',
    });
    await row('24999').last().waitFor();
    expect(await row('24999').last().getAttribute('aria-setsize')).toBe('5000');
    for (const view of ['Messages', 'Topics', 'Graph']) {
      await tab(view);
      await page.getByRole('tabpanel', { name: view }).waitFor();
      expect(await page.locator('.panel *').count()).toBeLessThan(400);
    }
    await run('unmount(); unmount(); bus.publish(app.events[0], 0)');
    expect(await page.locator('nidana-devtools').count()).toBe(0);
  });
});
