import { describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser, launchBrowser } from '../../../../tooling/src/browser';
import { pageOpener } from '../../test/page';

// Every way to list a table reads each row through `get`, so `reads` counts the rows that the panel looks at.
const APP = `{
  globalThis.app = createStock(10000);
  globalThis.reads = 0;
  const prototype = Object.getPrototypeOf(core.createTable());
  const { get } = prototype;
  prototype.get = function (key) { reads++; return get.call(this, key); };
  mountDevtools(app.bus, { container: document.body.appendChild(document.createElement('div')) });
  document.body.lastChild.style.height = '760px';
  app.edit((all) => all.set('sku-1', { count: 7 }).delete('sku-2').set('new', { count: 1 }));
}`;

const FLOOD = `(async () => {
  reads = 0;
  for (let count = 1; count <= 1000; count++) {
    app.edit((all) => all.set('sku-0', { count }).set('more-' + count, { count }));
    if (count % 100 === 0) await new Promise((resolve) => setTimeout(resolve, 100));
  }
})()`;

describe.skipIf(!findBrowser())('a table of 10,000 rows', () => {
  it('shows the rows that changed, and its value a page at a time, without being walked', async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await (await pageOpener(browser))();
    const changes = () => expect.poll(() => page.locator('.change').allTextContents(), { timeout: 30_000 });
    await page.evaluate(APP);
    await page.getByRole('tab', { name: 'Messages' }).click();

    const message = page.getByRole('option', { name: 'stock.rows' });
    await message.click();
    expect(await message.textContent()).toContain('Table(10,000) { ~ "sku-1": { count: 7 }, − "sku-2"');
    await changes().toEqual(['get("sku-1").count17', 'get("sku-2"){ count: 2 }', 'get("new"){ count: 1 }']);

    await page.getByRole('button', { name: 'Show topic' }).click();
    await page.evaluate(FLOOD);
    await changes().toEqual(['get("sku-0").count9991000', 'get("more-1000"){ count: 1000 }']);
    expect(await page.evaluate('reads')).toBeLessThan(5000);

    const value = page.getByRole('region', { name: 'Value now' });
    expect(await value.locator('details details').count()).toBe(50);
    await value.getByRole('button', { name: '10,950 more rows' }).click();
    await value.getByRole('button', { name: '10,800 more rows' }).waitFor();
    expect(await value.locator('details details').count()).toBe(200);
  });
});
