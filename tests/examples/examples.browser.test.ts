import { join } from 'node:path';
import { preview } from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../tooling/src/browser';
import { follow, press, shows, useBrowser } from './open-page';

async function serveBuild(framework) {
  const root = join(import.meta.dirname, '../../apps', `example-${framework}`);
  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  return server.resolvedUrls.local[0];
}

describe.skipIf(!findBrowser())('the production build of', () => {
  const newPage = useBrowser();

  it('the React example fills a cart, titles the tab, and totals on its checkout route', async () => {
    const page = await newPage();
    await page.goto(await serveBuild('react'));
    await press(page, 'Add Assam');
    await press(page, 'Add Sencha');
    expect(await page.title()).toBe('Tea shop (2)');

    await follow(page, 'Checkout (2)');
    await shows(page, 'Total: €10');
    await page.getByLabel('Gift wrap').check();
    await shows(page, 'Total: €12');

    await follow(page, 'Teas');
    await press(page, 'Add Rooibos');
    await follow(page, 'Checkout (3)');
    await shows(page, 'Total: €17');
  });

  it('the Vue example adds, pastes and finishes tasks, and searches on its own route', async () => {
    const page = await newPage();
    const results = () => page.locator('article li').allTextContents();
    await page.goto(await serveBuild('vue'));
    await page.getByLabel('New task').fill('Call the plumber');
    await press(page, 'Add');
    await page.getByLabel('Water the plants').click();
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', 'Buy milk\n\n  Pay rent');
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    });

    await follow(page, 'Search');
    await shows(page, 'Tasks (4)');
    await expect
      .poll(results, { timeout: 30_000 })
      .toEqual(['Buy tea', 'Call the plumber', 'Buy milk', 'Pay rent']);
    await page.getByRole('searchbox').fill('buy');
    await expect.poll(results, { timeout: 30_000 }).toEqual(['Buy tea', 'Buy milk']);
  });

  it('the Svelte example counts down only while its focus route is open', async () => {
    const page = await newPage();
    const time = () => page.locator('h1').textContent();
    await page.clock.install();
    await page.goto(await serveBuild('svelte'));
    // SvelteKit adds this element when the prerendered page has hydrated.
    await page.locator('#svelte-announcer').waitFor({ state: 'attached' });
    await press(page, 'Add 5 min');
    await shows(page, '5:00');

    await follow(page, 'Focus');
    await shows(page, 'The clock runs while this page is open.');
    await page.clock.runFor(61_000);
    expect(await time()).toMatch(/^3:/);

    await follow(page, 'Plan');
    await shows(page, 'Add 1 min');
    await page.clock.runFor(100);
    const onLeaving = await time();
    await page.clock.runFor(10_000);
    expect(await time()).toBe(onLeaving);
  });

  it('the Angular example takes clicks and keys, and shows shares on its results route', async () => {
    const page = await newPage();
    await page.goto(await serveBuild('angular'));
    await press(page, 'Ramen');
    await follow(page, 'Results (1)');
    await shows(page, 'Ramen: 100%');
    await page.keyboard.press('2');
    await shows(page, 'Tacos: 50%');

    await follow(page, 'Vote');
    await press(page, 'Ramen');
    await press(page, 'Ramen');
    await follow(page, 'Results (4)');
    await shows(page, 'Ramen: 75%');
  });
});
