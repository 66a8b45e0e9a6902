import { describe, expect, it } from 'vitest';
import { findBrowser } from '../../../tooling/src/browser';
import { add, cartCount, hasLoaded, logIn, open, useBrowser } from './visit';

const FRAMEWORKS = ['React', 'Angular', 'Svelte', 'Vue'];

describe.skipIf(!findBrowser())('one cart in four frameworks', () => {
  const visit = useBrowser();

  it('updates the other three on a click in any one, also at a second visit', async () => {
    const { page, logs } = await visit();
    const cartOf = (name: string) => page.getByRole('region', { name });
    const shown = () =>
      Promise.all(FRAMEWORKS.map((name) => cartOf(name).locator('output, strong').allTextContents()));
    const allShow = (...texts: string[]) => expect.poll(shown).toEqual(FRAMEWORKS.map(() => texts));

    await logIn(page);
    await add(page, 'Clay Mug');
    expect(await hasLoaded(page, 'frameworks')).toBe(false);
    await open(page, 'Frameworks');
    await allShow('1', '$20.00');
    expect(await hasLoaded(page, 'frameworks')).toBe(true);
    expect(await cartOf('Angular').locator('[ng-version]').count()).toBe(1);
    expect(await cartOf('Vue').locator('[data-v-app]').count()).toBe(1);

    let quantity = 1;
    for (const name of FRAMEWORKS) {
      await cartOf(name).getByLabel('One more Clay Mug').click();
      await allShow(String(++quantity), `$${quantity * 20}.00`);
    }
    expect(await cartCount(page)).toBe(5);

    await open(page, 'Cart');
    await page.getByLabel('One less Clay Mug').click();
    await open(page, 'Frameworks');
    await allShow(String(--quantity), '$80.00');
    for (const name of FRAMEWORKS.toReversed()) {
      await cartOf(name).getByLabel('One less Clay Mug').click();
      await (--quantity > 0 ? allShow(String(quantity), `$${quantity * 20}.00`) : allShow('$0.00'));
    }
    expect(logs).toEqual([]);
  });
});
