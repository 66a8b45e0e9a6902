import { describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser, launchBrowser } from '../../../../tooling/src/browser';
import { pageOpener } from '../../test/page';

// One event sets off four chains of five messages. Only the last chain leaves its feature.
const APP = `{
  const topic = (name) => core.eventTopic({ name });
  const chain = (feature, last) => core.topology(feature, ({ read, write }) => {
    const names = ['auth.out', ...[1, 2, 3, 4].map((step) => feature + '.' + step), last];
    names.slice(1).forEach((name, at) => write(topic(name), read(topic(names[at]))));
  });
  const topologies = [chain('a', 'a.5'), chain('b', 'b.5'), chain('c', 'c.5'), chain('d', 'other.5')];
  const bus = core.createBus({ topologies }).start();
  mountDevtools(bus, { container: document.body.appendChild(document.createElement('div')) });
  document.body.lastChild.style.height = '700px';
  bus.publish(topic('auth.out'));
}`;

describe.skipIf(!findBrowser())('a large tree', () => {
  it('leads with the causes, folds what stays in a feature, and holds still under the pointer', async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await (await pageOpener(browser))();
    const item = (name) => page.getByRole('treeitem').filter({ has: page.getByText(name, { exact: true }) });
    const names = async () => (await page.locator('[role=treeitem] .name').allTextContents()).join(' ');
    const shows = (text) => expect.poll(names, { timeout: 30_000 }).toBe(text);
    const [B, C, D] = ['b.1 b.2 b.3 b.4 b.5', 'c.1 c.2 c.3 c.4 c.5', 'd.1 d.2 d.3 d.4 other.5'];
    await page.evaluate(APP);
    await page.getByRole('tab', { name: 'Messages' }).click();

    await page.getByRole('option', { name: 'c.5' }).click();
    await shows(`auth.out ${C} a.1 b.1 ${D}`);
    expect(await item('b.1').locator('.fold').textContent()).toBe('+4');

    await item('b.1').click();
    await shows(`auth.out ${C} a.1 ${B} ${D}`);
    await page.keyboard.press('ArrowLeft');
    await shows(`auth.out ${C} a.1 b.1 ${D}`);
    expect(await item('b.1').getAttribute('aria-expanded')).toBe('false');
    await page.keyboard.press('ArrowRight');
    await item('c.1').locator('.fold').click();
    await shows(`auth.out c.1 a.1 ${B} ${D}`);
    expect(await item('b.1').getAttribute('aria-selected')).toBe('true');

    await page.getByRole('option', { name: 'other.5' }).click();
    await shows(`auth.out ${D} a.1 b.1 c.1`);
  });
});
