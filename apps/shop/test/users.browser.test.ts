import { describe, expect, it } from 'vitest';
import { findBrowser } from '../../../tooling/src/browser';
import versionOne from '../fixtures/frozen/local-storage-v1.json';
import { add, button, cartCount, heading, logIn, open, settled, useBrowser } from './visit';

describe.skipIf(!findBrowser())('a second user', () => {
  const visit = useBrowser({ without: ['--disable-back-forward-cache'] });
  const DEMO = /Hello, Demo|Order 100\d|1 Example Street|is in your cart/;

  /** Demo leaves a cart, a search, a toast, cached orders and an event that has not been sent. */
  async function useAsDemo() {
    const visiting = await visit();
    const { page } = visiting;
    await logIn(page);
    await open(page, 'Orders');
    await heading(page, 'Order 1007').waitFor();
    await open(page, 'Shop');
    await button(page, 'Go offline').click();
    await page.getByRole('searchbox').fill('earl');
    await add(page, 'Earl Grey');
    await expect
      .poll(() => page.evaluate(() => JSON.stringify(localStorage)))
      .toMatch(/(?=.*item-added)(?=.*cart\.state)/);
    return visiting;
  }

  async function expectNothingOfDemo(shop, page) {
    await page.getByText('Hello, Guest').waitFor();
    expect(await page.locator('body').innerText()).not.toMatch(DEMO);
    expect(await cartCount(page)).toBe(0);
    await open(page, 'Shop');
    expect(await page.getByRole('searchbox').inputValue()).toBe('');
    expect(await page.locator('[data-done=true]').count()).toBe(0);
    await open(page, 'Orders');
    await page.getByText('You have no orders yet.').waitFor();
    const sentAsGuest = () =>
      [...shop.accounts.get('guest').analytics.values()].map(({ payload }) => payload.subject);
    await expect.poll(sentAsGuest).toContain('/orders');
    expect(sentAsGuest()).not.toContain('earl-grey');
  }

  async function expectDemoToFindAll(shop, page) {
    await button(page, 'Log out').click();
    await logIn(page);
    expect(await cartCount(page)).toBe(1);
    const sentAsDemo = () =>
      [...shop.accounts.get('demo').analytics.values()].map(({ payload }) => payload.subject);
    await expect.poll(sentAsDemo).toContain('earl-grey');
  }

  it('finds nothing after a logout, and neither does the first', async () => {
    const { shop, page } = await useAsDemo();
    await button(page, 'Log out').click();
    await button(page, 'Go online').click();
    await logIn(page, 'guest');
    await expectNothingOfDemo(shop, page);
    await button(page, 'Log out').click();
    await logIn(page);
    expect(await cartCount(page)).toBe(0);
  });

  it('finds nothing after the browser was closed, and the first finds all again', async () => {
    const { shop, context, page, newTab } = await useAsDemo();
    await page.close();
    await context.clearCookies();
    const next = await newTab();
    await logIn(next, 'guest');
    await expectNothingOfDemo(shop, next);
    await expectDemoToFindAll(shop, next);
  });

  it('finds nothing after the session has expired under an open page', async () => {
    const { shop, context, page } = await useAsDemo();
    const { value: id } = (await context.cookies()).find(({ httpOnly }) => !httpOnly)!;
    await fetch(`${shop.url}/api/sessions/${id}`, { method: 'DELETE' });
    await button(page, 'Go online').click();
    await button(page, 'Refresh token').click();
    await logIn(page, 'guest');
    await expectNothingOfDemo(shop, page);
    await expectDemoToFindAll(shop, page);
  });

  it("finds nothing in the first one's tab, which stayed open", async () => {
    const { shop, context, page, newTab } = await useAsDemo();
    await context.clearCookies();
    await logIn(await newTab(), 'guest');
    await heading(page, 'Welcome back').waitFor();
    await button(page, 'Go online').click();
    await expectNothingOfDemo(shop, page);
    await expectDemoToFindAll(shop, page);
  });

  it('finds nothing on a page that comes back from the back-forward cache', async () => {
    const { shop, context, page } = await useAsDemo();
    await page.evaluate(() =>
      addEventListener('pageshow', ({ persisted }) =>
        requestAnimationFrame(() => (globalThis.firstFrame = { persisted, text: document.body.innerText })),
      ),
    );
    await page.goto('/favicon.svg');
    await context.clearCookies();
    await context.request.post('/api/sessions', { data: { username: 'guest', password: 'tea-time' } });
    await page.evaluate(() => history.back());
    await expect
      .poll(() => page.evaluate(() => globalThis.firstFrame).catch(() => undefined))
      .toMatchObject({ persisted: true, text: expect.not.stringMatching(DEMO) });
    await page.evaluate(() =>
      [...document.querySelectorAll('button')]
        .find(({ textContent }) => textContent.includes('Go online'))
        .click(),
    );
    await expect.poll(() => page.evaluate(() => document.body.innerText)).toMatch(/Hello, Guest\s+Cart\s+0/);
    await expect.poll(() => shop.accounts.get('guest').analytics.size).toBeGreaterThan(0);
    expect(JSON.stringify([...shop.accounts.get('guest').analytics.values()])).not.toContain('earl-grey');
  });

  it('finds nothing on a page from that cache that missed the logout, and neither does the first', async () => {
    const { shop, page } = await useAsDemo();
    await page.evaluate(() =>
      addEventListener('pageshow', ({ persisted }) => (globalThis.wasRestored = persisted)),
    );
    // Chromium throws a page out of the cache when the next one sends it a message or asks for its lock.
    await page.addInitScript(() => {
      BroadcastChannel.prototype.postMessage = () => {};
      delete Navigator.prototype.locks;
    });
    await page.goto('/cart');
    await settled(page);
    await button(page, 'Log out').click();
    await expect.poll(() => shop.lines().join()).toContain('DELETE');
    await page.evaluate(() => history.back());
    await expect.poll(() => page.evaluate(() => globalThis.wasRestored).catch(() => undefined)).toBe(true);
    await expect.poll(() => page.evaluate(() => document.body.innerText)).toContain('Welcome back');

    await page.goto('/');
    await logIn(page, 'guest');
    await expectNothingOfDemo(shop, page);
    await button(page, 'Log out').click();
    await logIn(page);
    expect(await cartCount(page)).toBe(0);
  });

  it.each(['logs out', 'is replaced from another tab'])(
    'does not send the changes that the first made offline, who then %s',
    async (how) => {
      const { shop, context, page, newTab } = await useAsDemo();
      await open(page, 'Profile');
      await page.getByLabel('City').fill('Offlineton');
      await button(page, 'Save').click();
      await open(page, 'Cart');
      await page.getByRole('link', { name: 'Check out' }).click();
      await button(page, 'Continue').click();
      await heading(page, 'How soon?').waitFor();
      await button(page, 'Continue').click();
      await button(page, 'Place order').click();
      await button(page, 'Sending your order…').waitFor();

      if (how === 'logs out') await button(page, 'Log out').click();
      else await context.clearCookies();
      await logIn(await newTab(), 'guest');
      await heading(page, 'Welcome back').waitFor();
      await button(page, 'Go online').click();
      await expectNothingOfDemo(shop, page);
      expect(shop.lines().filter((line) => /^(PATCH|POST \/api\/orders)/.test(line))).toEqual([]);
    },
  );

  it('finds nothing that the first typed into a form, when a refresh brings the new session', async () => {
    const { context, page } = await visit();
    const replaceSession = async (username) => {
      await context.request.post('/api/sessions', { data: { username, password: 'tea-time' } });
      await button(page, 'Refresh token').dispatchEvent('click');
      await page.getByText(new RegExp(`Hello, ${username}`, 'i')).waitFor();
    };
    await logIn(page, 'guest');
    await add(page, 'Clay Mug');
    await replaceSession('demo');
    await add(page, 'Earl Grey');
    await open(page, 'Cart');
    await page.getByRole('link', { name: 'Check out' }).click();
    await page.getByLabel('Street').fill('7 Private Lane');

    await replaceSession('guest');
    await page.getByText('Clay Mug').waitFor();
    expect(await page.getByLabel('Street').inputValue()).not.toBe('7 Private Lane');
  });

  it('finds nothing in the DevTools that the first left open', async () => {
    const { page } = await visit();
    await logIn(page);
    await button(page, 'DevTools').click();
    const panel = page.locator('.devtools');
    await panel.getByRole('searchbox').waitFor();
    await add(page, 'Earl Grey');
    const added = panel.getByText('cart.item-added');
    await panel.getByRole('searchbox').fill('cart.item-added');
    await added.first().waitFor();
    await button(page, 'Log out').click();
    await logIn(page, 'guest');
    await panel.getByRole('searchbox').fill('cart.item-added');
    await add(page, 'Clay Mug');
    await expect.poll(() => panel.getByText(/clay-mug/).count()).toBeGreaterThan(0);
    expect(await panel.getByText(/earl-grey/).count()).toBe(0);
  });

  it('finds nothing of what version 1 stored, which is still there for demo', async () => {
    const { shop, page } = await visit('/favicon.svg');
    await page.evaluate((entries) => Object.assign(localStorage, entries), versionOne);
    await page.goto('/');
    await logIn(page, 'guest');
    await expectNothingOfDemo(shop, page);
    await button(page, 'Log out').click();
    await logIn(page);
    expect(await cartCount(page)).toBe(3);
  });
});

describe.skipIf(!findBrowser())('one user', () => {
  const visit = useBrowser();

  it('keeps what a new tab adds before it has caught up, and what the first tab has', async () => {
    const { context, page } = await visit();
    await logIn(page);
    const late = await context.newPage();
    await late.addInitScript(() => {
      const held = [];
      const { postMessage } = BroadcastChannel.prototype;
      BroadcastChannel.prototype.postMessage = function (message) {
        held.push(() => postMessage.call(this, message));
      };
      globalThis.release = () => {
        BroadcastChannel.prototype.postMessage = postMessage;
        for (const send of held) send();
      };
      // As if the first tab had not saved its cart yet.
      Storage.prototype.getItem = () => null;
    });
    await add(page, 'Earl Grey');
    await late.goto('/');
    await settled(late);
    await add(late, 'Clay Mug');
    expect(await cartCount(late)).toBe(1);
    await late.evaluate(() => globalThis.release());
    for (const tab of [page, late]) await expect.poll(() => cartCount(tab)).toBe(2);
  });
});
