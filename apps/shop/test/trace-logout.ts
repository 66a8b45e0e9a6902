import type { Locator, Page } from 'playwright-core';

/** From the logged-in shop: opens DevTools, logs out and selects the cart's change. Returns the tree of causes. */
export async function traceLogout(page: Page): Promise<Locator> {
  const panel = page.locator('nidana-devtools');
  await page.getByRole('button', { name: 'DevTools' }).click();
  await panel.getByRole('searchbox').waitFor();
  await page.getByRole('button', { name: 'Log out' }).click();
  await page.getByRole('heading', { name: 'Welcome back' }).waitFor();
  await panel.getByRole('searchbox').fill('cart.state');
  await panel.getByRole('tabpanel').getByText('cart.state', { exact: true }).last().click();
  return panel.getByRole('tree');
}
