import { describe, expect, it } from 'vitest';
import { findBrowser } from '../../../tooling/src/browser';
import { add, button, cartCount, heading, logIn, open, settled, useBrowser } from './visit';

describe.skipIf(!findBrowser())('reloads and tabs', () => {
  const visit = useBrowser();
  const stored = (page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));

  it('keeps the session, the cart and onboarding across a reload, with a new token', async () => {
    const { shop, page } = await visit();
    await logIn(page);
    await add(page, 'Earl Grey');
    await add(page, 'Earl Grey');
    await page.reload();
    await settled(page);
    expect(await cartCount(page)).toBe(2);
    expect(await page.locator('[data-done=true]').count()).toBe(1);
    expect(new Set(shop.tokens()).size).toBe(2);
  });

  it('delivers the events of an offline spell after a reload', async () => {
    const { shop, page } = await visit();
    await logIn(page);
    await button(page, 'Go offline').click();
    await add(page, 'Earl Grey');
    await expect.poll(() => stored(page)).toContain('item-added');
    await page.reload();
    await expect.poll(shop.events).toContain('item-added earl-grey');
  });

  it('has two tabs log in, shop and log out together', async () => {
    const { shop, page, newTab } = await visit();
    const other = await newTab();
    await heading(other, 'Welcome back').waitFor();
    await logIn(page);
    await settled(other);

    await add(page, 'Earl Grey');
    await expect.poll(() => cartCount(other)).toBe(1);
    await add(other, 'Clay Mug');
    await expect.poll(() => cartCount(page)).toBe(2);
    const late = await newTab('/cart');
    await heading(late, 'Clay Mug').waitFor();

    await button(other, 'Log out').click();
    for (const tab of [page, other, late]) await heading(tab, 'Welcome back').waitFor();
    await expect.poll(() => shop.warehouse.sockets.size).toBe(0);
    await expect.poll(() => stored(page)).not.toMatch(/earl-grey|clay-mug/);

    await logIn(page, 'guest');
    for (const tab of [page, other, late]) {
      await tab.getByText('Hello, Guest').waitFor();
      expect(await cartCount(tab)).toBe(0);
    }
    expect(shop.lines().filter((line) => line.startsWith('DELETE'))).toHaveLength(1);
  });

  it('gives the next user neither the cart nor the events of one who just closed the browser', async () => {
    const { shop, context, page, newTab } = await visit();
    await logIn(page);
    await button(page, 'Go offline').click();
    await add(page, 'Earl Grey');
    await expect.poll(() => stored(page)).toMatch(/nidana:cart\.state/);
    await page.close();
    await context.clearCookies();

    const next = await newTab();
    await logIn(next, 'guest');
    expect(await cartCount(next)).toBe(0);
    await open(next, 'Cart');
    await expect.poll(shop.events).toContain('page-viewed /cart');
    expect(shop.events()).not.toContain('item-added earl-grey');
  });

  it('goes to the login page when the server has forgotten the session', async () => {
    const { shop, context, page } = await visit();
    await logIn(page);
    await open(page, 'Cart');
    const { value: id } = (await context.cookies()).find(({ httpOnly }) => !httpOnly)!;
    await fetch(`${shop.url}/api/sessions/${id}`, { method: 'DELETE' });
    await open(page, 'Orders');
    await heading(page, 'Welcome back').waitFor();
  });

  it('keeps the password and the tokens out of storage, logs, URLs, other tabs and the worker', async () => {
    const { shop, context, page, logs } = await visit('/favicon.svg');
    await context.addInitScript(() => {
      const overhear = (target, method) => {
        const original = target[method];
        target[method] = function (...args) {
          console.log(method, JSON.stringify(args));
          return original.apply(this, args);
        };
      };
      overhear(BroadcastChannel.prototype, 'postMessage');
      overhear(Worker.prototype, 'postMessage');
      overhear(Storage.prototype, 'setItem');
      overhear(History.prototype, 'pushState');
      overhear(History.prototype, 'replaceState');
    });
    const urls: string[] = [];
    page
      .on('request', (request) => urls.push(request.url()))
      .on('websocket', (socket) => urls.push(socket.url()));
    await page.goto('/');
    await logIn(page);
    await add(page, 'Earl Grey');
    await button(page, 'Refresh token').click();
    await page.getByText('Token refreshed.').waitFor();
    await open(page, 'Profile');
    shop.failOnce('PATCH /api/profiles/demo');
    await button(page, 'Save').click();
    await page.getByText('We could not save').waitFor();
    const cookies = await context.cookies();
    await button(page, 'Log out').click();
    await expect.poll(() => logs.join()).toMatch(/auth\.session-opened.*auth\.logged-out/s);

    const everything = JSON.stringify([logs, urls, cookies]);
    for (const witness of ['setItem', 'catalogue.searchable', '/api/live', 'answered 500'])
      expect(everything).toContain(witness);
    expect(shop.tokens()).toHaveLength(2);
    for (const secret of ['tea-time', ...shop.tokens()]) expect(everything).not.toContain(secret);
  });
});
