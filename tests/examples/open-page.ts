import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../tooling/src/browser';

/** Starts a browser for the suite. Returns a function that opens a page; an error or warning there fails the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  return async () => {
    const page = await browser.newPage({ viewport: { width: 900, height: 420 } });
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    return page;
  };
}

/** Waits until the page shows exactly this text. */
export const shows = (page, text) => page.getByText(text, { exact: true }).waitFor();
export const press = (page, name) => page.getByRole('button', { name }).click();
export const follow = (page, name) => page.getByRole('link', { name }).click();
