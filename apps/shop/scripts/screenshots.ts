import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { launchBrowser } from '../../../tooling/src/browser';
import { startShop } from '../server/server';
import { openDevtools, traceCheckout, traceLogout, traceRefresh } from '../test/traces';

// Redraws the shop's pictures in docs/images, from the built shop.

const image = (name: string): string =>
  fileURLToPath(new URL(`../../../docs/images/${name}`, import.meta.url));

async function shoot(page: Page, selector: string, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.locator(selector).screenshot({ path: image(name) });
}

const shop = await startShop();
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  const addTeapot = async (): Promise<void> => {
    await page.getByLabel('Add Round Teapot to cart').first().click();
    await page.locator('.toast').last().waitFor({ state: 'detached' });
  };
  await page.goto(shop.url);
  await page.getByRole('button', { name: 'Log in' }).click();
  await addTeapot();
  await page.screenshot({ path: image('shop.png') });

  await page.setViewportSize({ width: 1280, height: 1200 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await openDevtools(page);
  const refresh = await traceRefresh(page);
  await page.locator('.toast').waitFor({ state: 'detached' });
  await refresh.getByText('picks.teas.list({}).state').last().click();
  await shoot(page, '.devtools', 'devtools-refresh.png');

  await page.emulateMedia({ colorScheme: 'light' });
  const checkout = await traceCheckout(page);
  await checkout.getByText('orders.history.create').click();
  await shoot(page, '.devtools', 'devtools-checkout.png');

  await page.goto(shop.url);
  await addTeapot();
  await page.setViewportSize({ width: 1280, height: 1350 });
  const logout = await traceLogout(page);
  await logout.getByText('live.socket').waitFor();
  await shoot(page, '.bottom', 'devtools.png');
} finally {
  await browser.close();
  await shop.close();
}
