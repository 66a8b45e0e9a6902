import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cart } from '../src/features/cart/topics';
import { checkout } from '../src/features/checkout/topics';
import { replayInShop } from './replay-in-shop';

// "Report a problem" saved this log. To make it again: UPDATE_REPORT=1 npx vitest run test/report.browser
it('keeps the cart and offers another try, as in the log of a checkout that the server refused', async () => {
  const log = readFileSync(new URL('../fixtures/reports/failed-checkout.json', import.meta.url), 'utf8');
  const { differences, bus } = await replayInShop(log);

  expect(differences).toEqual([]);
  expect(bus.getCurrentValue(checkout)).toMatchObject({
    value: 'review',
    context: { error: 'You can try again.' },
  });
  expect(bus.getCurrentValue(cart).lines).toMatchObject([{ product: { id: 'earl-grey' }, quantity: 1 }]);
});
