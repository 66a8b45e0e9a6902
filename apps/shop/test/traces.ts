import type { Locator, Page } from 'playwright-core';

/** Opens DevTools, and waits until it records. */
export async function openDevtools(page: Page): Promise<Locator> {
  const panel = page.locator('nidana-devtools');
  await page.getByRole('button', { name: 'DevTools' }).click();
  await panel.getByRole('searchbox').waitFor();
  return panel;
}

/** Unfolds the last flow whose row has a text, and returns its tree. */
async function unfold(page: Page, text: string): Promise<Locator> {
  const panel = page.locator('nidana-devtools');
  await panel.locator('.flow > button').filter({ hasText: text }).last().click();
  return panel.getByRole('tree');
}

/** From the logged-in shop: opens DevTools, logs out and selects the cart's change. Returns the tree of causes. */
export async function traceLogout(page: Page): Promise<Locator> {
  await openDevtools(page);
  await page.getByRole('button', { name: 'Log out' }).click();
  await page.getByRole('heading', { name: 'Welcome back' }).waitFor();
  const tree = await unfold(page, 'auth.logged-out');
  await tree.getByText('cart.state', { exact: true }).click();
  return tree;
}

/** With DevTools open: refreshes the token, and returns the tree of that. */
export async function traceRefresh(page: Page): Promise<Locator> {
  await page.getByRole('button', { name: 'Refresh token' }).click();
  await page.locator('.toast').getByText('Token refreshed').waitFor();
  return unfold(page, 'auth.refresh-requested');
}

/** With DevTools open and a product in the cart: places the order, and returns the tree of that. */
export async function traceCheckout(page: Page): Promise<Locator> {
  const press = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
  await page.locator('.header').getByRole('link', { name: 'Cart' }).click();
  await page.getByRole('link', { name: 'Check out' }).click();
  await press('Continue');
  await page.getByRole('heading', { name: 'How soon?' }).waitFor();
  await press('Continue');
  await press('Place order');
  await page.getByRole('heading', { name: 'Thank you' }).waitFor();
  return unfold(page, '"confirm"');
}
