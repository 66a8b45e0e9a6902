import { describe, expect, it } from 'vitest';
import { announceOnlineOnceConnected } from '../../../packages/services/test/announce-online';
import { findBrowser } from '../../../tooling/src/browser';
import { add, button, cartCount, heading, logIn, open, pathOf, settled, useBrowser, VIEWS } from './visit';

describe.skipIf(!findBrowser())('the three flows', () => {
  const visit = useBrowser();
  const fetches = (requests) => requests.filter(({ line }) => line.startsWith('GET'));

  it('fetches five views again after a token refresh, each once, with the new token', async () => {
    const { shop, page } = await visit();
    await logIn(page);
    expect(
      fetches(shop.requests)
        .map(({ line }) => line)
        .sort(),
    ).toEqual(VIEWS);
    const before = shop.requests.length;
    const account = shop.accounts.get('demo')!;
    account.profile = { ...account.profile, name: 'Renamed' };
    account.orders = [];

    const releases = VIEWS.map(shop.hold);
    await button(page, 'Refresh token').click();
    await expect.poll(() => page.locator('[aria-busy=true]').count()).toBe(5);
    releases.forEach((release) => release());
    await settled(page);

    const [oldToken, newToken] = shop.tokens();
    expect(newToken).not.toBe(oldToken);
    expect(
      fetches(shop.requests.slice(before))
        .map(({ line, token }) => `${line} ${token}`)
        .sort(),
    ).toEqual(VIEWS.map((line) => `${line} ${newToken}`));
    for (const text of ['Hello, Renamed', '0 leaves', 'None yet.'])
      expect(await page.getByText(text, { exact: true }).count()).toBe(1);
  });

  it('refreshes the token by itself before it expires', async () => {
    const { shop, page } = await visit('/favicon.svg');
    await page.clock.install();
    await page.goto('/');
    await logIn(page);
    await page.clock.fastForward(290_000);
    await expect
      .poll(() => shop.requests.filter(({ token }) => token && token === shop.tokens()[1]).length)
      .toBe(5);
  });

  it.each(['the control strip', 'the network'])(
    'pauses while %s says offline, then delivers each event once, in order',
    async (cause) => {
      const { shop, context, page } = await visit('/favicon.svg');
      await page.addInitScript(announceOnlineOnceConnected);
      await page.goto('/');
      const setOffline = (offline: boolean) =>
        cause === 'the network'
          ? context.setOffline(offline)
          : button(page, offline ? 'Go offline' : 'Go online').click();
      const delivered = page.waitForResponse('**/api/analytics');
      await logIn(page);
      await (await delivered).finished();
      const banner = page.getByText('You are offline');

      await setOffline(true);
      await banner.waitFor();
      const attempts: string[] = [];
      page.on('request', (request) => request.url().includes('/api/') && attempts.push(request.url()));
      const before = shop.requests.length;
      await add(page, 'Earl Grey');
      await add(page, 'Clay Mug');
      await open(page, 'Profile');
      await page.getByLabel('City').fill('Offlineton');
      await button(page, 'Save').click();
      await open(page, 'Cart');
      await heading(page, 'Clay Mug').waitFor();
      expect(attempts).toEqual([]);
      expect(shop.requests.length).toBe(before);

      await setOffline(false);
      await banner.waitFor({ state: 'detached' });
      await page.getByText('Your details are saved.').waitFor();
      await open(page, 'Orders');
      await expect.poll(shop.events).toContain('page-viewed /orders');
      expect(shop.events()).toEqual([
        'page-viewed /',
        'item-added earl-grey',
        'item-added clay-mug',
        'page-viewed /profile',
        'page-viewed /cart',
        'page-viewed /orders',
      ]);
      expect(shop.lines().filter((line) => line.startsWith('PATCH'))).toHaveLength(1);
      expect(shop.accounts.get('demo')!.profile.city).toBe('Offlineton');
      await settled(page);
    },
  );

  it('clears the cart, resets onboarding, closes the socket and shows the login page at logout', async () => {
    const { shop, page } = await visit();
    await logIn(page);
    await add(page, 'Earl Grey');
    expect(await page.locator('[data-done=true]').count()).toBe(1);
    await button(page, 'Dismiss getting started').click();
    expect(await page.locator('.onboarding').count()).toBe(0);
    expect(shop.warehouse.sockets.size).toBe(1);
    const before = shop.requests.length;

    await button(page, 'Log out').click();
    await heading(page, 'Welcome back').waitFor();
    expect(pathOf(page)).toBe('/login');
    await expect.poll(() => shop.warehouse.sockets.size).toBe(0);
    await expect.poll(() => shop.lines().at(-1)).toMatch(/^DELETE \/api\/sessions\//);
    expect(shop.requests.slice(before).filter(({ line, token }) => token || line.startsWith('GET'))).toEqual(
      [],
    );

    await logIn(page);
    expect(await cartCount(page)).toBe(0);
    expect(await page.locator('[data-done=false]').count()).toBe(3);
  });

  it("shows the next user nothing of an answer that was on its way at the last one's logout", async () => {
    const { shop, page } = await visit();
    await logIn(page);
    const releases = VIEWS.map(shop.hold);
    await button(page, 'Refresh token').click();
    await expect.poll(() => fetches(shop.requests).filter(({ answer }) => answer).length).toBe(10);
    await button(page, 'Log out').click();
    await heading(page, 'Welcome back').waitFor();

    const nextReleases = VIEWS.map(shop.hold);
    await page.getByLabel('Username').fill('guest');
    await button(page, 'Log in').click();
    await expect.poll(() => fetches(shop.requests).length).toBe(15);
    releases.forEach((release) => release());
    await expect.poll(() => page.locator('.skeleton').count()).toBe(4);
    expect(await page.locator('#root').textContent()).not.toMatch(/Hello|leaves|delivered/);

    nextReleases.forEach((release) => release());
    await settled(page);
    expect(await page.locator('#root').textContent()).toMatch(/Hello, Guest.*0 leaves.*None yet/);
  });

  it('stays logged out when a token arrives after the logout', async () => {
    const { shop, page } = await visit();
    await logIn(page);
    const release = shop.hold('POST /api/tokens');
    await button(page, 'Refresh token').click();
    await expect.poll(() => shop.tokens().length).toBe(2);
    const aborted = page.waitForEvent('requestfailed', (request) => request.url().endsWith('/api/tokens'));
    await button(page, 'Log out').click();
    release();
    await aborted;

    expect(pathOf(page)).toBe('/login');
    await logIn(page, 'guest');
    expect(shop.requests.filter(({ token }) => token === shop.tokens()[1])).toEqual([]);
  });

  it('stays logged out after a logout that the server never heard of', async () => {
    const { shop, page } = await visit();
    await logIn(page);
    await button(page, 'Go offline').click();
    await button(page, 'Log out').click();
    await page.reload();
    await heading(page, 'Welcome back').waitFor();
    expect(shop.lines().filter((line) => line.startsWith('DELETE'))).toEqual([]);
  });
});
