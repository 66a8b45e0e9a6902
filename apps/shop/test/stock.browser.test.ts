import { describe, expect, it } from 'vitest';
import { findBrowser } from '../../../tooling/src/browser';
import { button, logIn, open, useBrowser } from './visit';

describe.skipIf(!findBrowser())('live stock', () => {
  const visit = useBrowser();

  it("shows the warehouse's 10,000 lots and their total as they change, only while the page is open", async () => {
    const { shop, page } = await visit('/stock');
    const { stockroom } = shop.warehouse;
    const total = () => stockroom.levels.reduce((sum, { units }) => sum + units, 0).toLocaleString('en');
    const shown = () =>
      page.evaluate(() =>
        Array.from(document.querySelectorAll('.stock li b'), (cell) => cell.textContent).join(),
      );
    const expectToMatchAtRest = async () => {
      const first = await page.locator('.units').textContent();
      await expect.poll(() => page.locator('.units').textContent(), { timeout: 20_000 }).not.toBe(first);
      stockroom.rest();
      await expect.poll(shown, { timeout: 20_000 }).toBe(stockroom.levels.map(({ units }) => units).join());
      expect(await page.locator('.units').textContent()).toBe(total());
    };
    await logIn(page);
    await expectToMatchAtRest();
    expect(stockroom.levels).toHaveLength(10_000);

    await page.locator('.bottom').getByText('Go offline').click();
    await expect.poll(() => stockroom.watchers.size).toBe(0);
    await page.locator('.bottom').getByText('Go online').click();
    await expectToMatchAtRest();

    await open(page, 'Cart');
    await expect.poll(() => stockroom.watchers.size).toBe(0);
    await button(page, 'Log out').waitFor();
  });
});
