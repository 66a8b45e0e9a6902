import { describe, expect, it } from 'vitest';
import { findBrowser } from '../../../tooling/src/browser';
import { openDevtools, traceCheckout, traceLogout, traceRefresh } from './traces';
import { add, hasLoaded, logIn, useBrowser } from './visit';

describe.skipIf(!findBrowser())('DevTools in the shop', () => {
  const visit = useBrowser();

  it("traces the cart's change to the logout, with the four reactions under it", async () => {
    const { shop, page } = await visit();
    await logIn(page);
    await add(page, 'Earl Grey');
    expect(await hasLoaded(page, 'devtools')).toBe(false);

    const tree = await traceLogout(page);
    const topics = (rows: string) => tree.locator(`${rows} .name`).allTextContents();
    await expect
      .poll(() => topics('[role=treeitem]:not([aria-level="1"])'))
      .toEqual(
        expect.arrayContaining(['cart.state', 'onboarding.state', 'live.socket', 'navigation.current-route']),
      );
    expect(await topics('[aria-level="1"]')).toEqual(['auth.logged-out']);
    expect(await topics('[aria-selected=true]')).toEqual(['cart.state']);
    expect(await tree.textContent()).toMatch(/live\.socket"closed"/);
    expect(await hasLoaded(page, 'devtools')).toBe(true);

    await logIn(page);
    const panel = page.locator('nidana-devtools');
    await panel.getByRole('tab', { name: 'Messages' }).click();
    await panel.getByRole('searchbox').fill('auth.');
    await panel.getByRole('tabpanel').getByText('auth.token-granted').click();
    await tree.getByText('auth.login-requested', { exact: true }).waitFor();
    const text = await panel.evaluate((host) => host.shadowRoot!.textContent);
    for (const secret of ['tea-time', ...shop.tokens()]) expect(text).not.toContain(secret);
  });

  it("shows a token refresh and a checkout in the shop's own words", async () => {
    const { page } = await visit('/', { viewport: { width: 1280, height: 1250 } });
    await logIn(page);
    const panel = await openDevtools(page);
    const names = () => panel.locator('.name').allTextContents();
    const bookkeeping = /\.(facts|cache|requests|outbox-stamped)$/;

    await traceRefresh(page);
    await expect.poll(names).toContain('auth.token-refreshed');
    expect(await panel.locator('.flow.open .features > *').allTextContents()).toEqual(
      expect.arrayContaining(['auth', 'catalogue', 'orders', 'picks', 'profile', 'rewards']),
    );
    expect((await names()).filter((name) => bookkeeping.test(name))).toEqual([]);

    await add(page, 'Earl Grey');
    const tree = await traceCheckout(page);
    const steps = [
      'checkout.order-drafted',
      'orders.history.create',
      'orders.history.saved',
      'orders.placed',
      'cart.state',
    ];
    await expect
      .poll(async () =>
        (await tree.locator('.name').allTextContents()).filter((name) => steps.includes(name)),
      )
      .toEqual(steps);
    expect((await names()).filter((name) => bookkeeping.test(name))).toEqual([]);
    // The cart is empty now, and was not when the order was confirmed.
    expect(await panel.getByRole('region', { name: 'State then' }).textContent()).toContain(
      'cart.totals{ count: 1',
    );

    await panel.getByLabel('Internal').check();
    await expect.poll(names).toContain('orders.history.facts');
  });
});
