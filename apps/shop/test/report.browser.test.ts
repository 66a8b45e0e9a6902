import { readFileSync, writeFileSync } from 'node:fs';
import { readRecording } from '@nidana/core/recorder';
import { describe, expect, it } from 'vitest';
import { findBrowser } from '../../../tooling/src/browser';
import { cart } from '../src/features/cart/topics';
import { replayInShop } from './replay-in-shop';
import { add, button, heading, logIn, open, settled, useBrowser } from './visit';

describe.skipIf(!findBrowser())('"Report a problem"', () => {
  const visit = useBrowser();

  // A page makes its own views of a resource, and nothing here resolves those.
  const isSurprising = ({ topic, reason }) => reason !== 'sensitive' && !/\.(list|item)\(/.test(topic);

  async function report(page) {
    const download = page.waitForEvent('download');
    await button(page, 'Report a problem').click();
    return readFileSync(await (await download).path(), 'utf8');
  }

  it('saves a failed checkout as a log that replays, without the password or the token', async () => {
    const { shop, page } = await visit();
    await logIn(page);
    await add(page, 'Earl Grey');
    await open(page, 'Cart');
    await page.getByRole('link', { name: 'Check out' }).click();
    await button(page, 'Continue').click();
    await heading(page, 'How soon?').waitFor();
    await button(page, 'Continue').click();
    shop.failOnce('POST /api/orders');
    await button(page, 'Place order').click();
    await page.getByText('You can try again.').waitFor();
    const log = await report(page);
    if (process.env.UPDATE_REPORT)
      writeFileSync(
        new URL('../fixtures/reports/failed-checkout.json', import.meta.url),
        log.replaceAll(shop.url, ''),
      );

    const { password } = JSON.parse(shop.requests.find(({ line }) => line === 'POST /api/sessions').body);
    for (const secret of [password, ...shop.tokens()]) expect(log).not.toContain(secret);
    const { differences, unchecked, bus } = await replayInShop(log);
    expect(differences).toEqual([]);
    expect(unchecked.filter(isSurprising)).toEqual([]);
    expect(bus.getCurrentValue(cart).lines).toMatchObject([{ product: { id: 'earl-grey' } }]);
  });

  it('replays a visit to every page, a token refresh and a time offline', async () => {
    const { page } = await visit();
    await logIn(page);
    await page.getByRole('searchbox').fill('mug');
    await add(page, 'Clay Mug');
    await button(page, 'Refresh token').click();
    await settled(page);
    for (const name of ['Guides', 'Orders', 'Stock', 'Profile']) {
      await open(page, name);
      await settled(page);
    }
    await button(page, 'Go offline').click();
    await page.getByLabel('City').fill('Offlineton');
    await button(page, 'Save').click();
    await button(page, 'Go online').click();
    await page.getByText('Your details are saved.').waitFor();

    const log = await report(page);
    const { differences, unchecked } = await replayInShop(log);
    expect(differences).toEqual([]);
    expect(unchecked.filter(isSurprising)).toEqual([]);
    expect(readRecording(log).messages.length).toBeGreaterThan(100);
  });

  it("has nothing of the last user's", async () => {
    const { shop, page } = await visit();
    await logIn(page);
    const { street } = shop.accounts.get('demo')!.profile;
    expect(await report(page)).toContain(street);
    await button(page, 'Log out').click();
    await logIn(page, 'guest');
    expect(await report(page)).not.toContain(street);
  });
});
