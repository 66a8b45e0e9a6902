import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../../tooling/src/browser';
import { startShop } from '../server/server';
import { traceLogout } from '../test/trace-logout';

// Redraws the shop's pictures in docs/images, from the built shop.

const image = (name: string): string =>
  fileURLToPath(new URL(`../../../docs/images/${name}`, import.meta.url));

const shop = await startShop();
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  await page.goto(shop.url);
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.getByLabel('Add Round Teapot to cart').click();
  await page.locator('.toast').waitFor({ state: 'detached' });
  await page.screenshot({ path: image('shop.png') });

  await page.setViewportSize({ width: 1280, height: 1350 });
  const tree = await traceLogout(page);
  await tree.getByText('live.socket').waitFor();
  await page.getByRole('searchbox').fill('-facts -cache -requests -list');
  await page.getByRole('searchbox').blur();
  await page.mouse.move(0, 0);
  await page.locator('.bottom').screenshot({ path: image('devtools.png') });
} finally {
  await browser.close();
  await shop.close();
}
