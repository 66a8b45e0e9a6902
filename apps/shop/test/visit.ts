import { existsSync } from 'node:fs';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../../tooling/src/browser';
import { type ShopOptions, startShop } from '../server/server';

export const VIEWS = ['orders', 'picks', 'products', 'profiles', 'rewards'].map((name) => `GET /api/${name}`);

/** A real server that notes each API request, and can hold an answer back or fail in its place. */
async function watchedShop(options: ShopOptions = {}) {
  const requests: { line: string; url: string; token?: string; body: string; answer?: string }[] = [];
  const holds = new Map<string, Promise<void>>();
  const failures = new Set<string>();
  const redirects = new Map<string, string>();

  const shop = await startShop({
    stepTime: 3_600_000,
    ...options,
    async middleware(context, next) {
      const { method, path, url } = context.req;
      const token = context.req.header('authorization')?.replace('Bearer ', '');
      const request: (typeof requests)[0] = {
        line: `${method} ${path}`,
        url,
        token,
        body: await context.req.text(),
      };
      requests.push(request);
      if (failures.delete(request.line)) return context.json({ message: 'The shelf fell down.' }, 500);
      if (redirects.has(request.line)) return context.redirect(redirects.get(request.line)!, 307);
      await next();
      request.answer = await context.res.clone().text();
      await holds.get(request.line);
    },
  });
  onTestFinished(shop.close);

  return {
    ...shop,
    requests,
    redirects,
    lines: () => requests.map(({ line }) => line),
    tokens: () =>
      requests
        .filter(({ line }) => /^POST \/api\/(sessions|tokens)$/.test(line))
        .flatMap(({ answer = '{}' }): string | [] => JSON.parse(answer).token ?? []),
    /** Every analytics event that arrived, repeats included. */
    events: () =>
      requests
        .filter(({ line }) => line === 'POST /api/analytics')
        .flatMap(({ body }) => JSON.parse(body))
        .map(({ payload }) => `${payload.name} ${payload.subject}`),
    failOnce: (line: string) => failures.add(line),
    hold(line: string) {
      let release!: () => void;
      holds.set(line, new Promise((resolve) => (release = resolve)));
      return release;
    },
  };
}

/** One browser for the file. Each visit has its own server, cookies and storage, and fails on an uncaught error. */
export function useBrowser(launch: Parameters<typeof launchBrowser>[0] = {}) {
  let browser: Browser;
  beforeAll(async () => {
    if (!existsSync(new URL('../dist/index.html', import.meta.url)))
      throw new Error('Build the shop first: pnpm run build');
    browser = await launchBrowser(launch);
  });
  afterAll(() => browser?.close());

  return async function visit(path = '/', options: ShopOptions & BrowserContextOptions = {}) {
    const shop = await watchedShop(options);
    const context = await browser.newContext({ baseURL: shop.url, ...options });
    const crashes: string[] = [];
    const logs: string[] = [];
    context.on('weberror', (crash) => crashes.push(String(crash.error().stack)));
    context.on('console', (message) => logs.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(crashes).toEqual([]);
    });
    const newTab = async (at = '/') => {
      const tab = await context.newPage();
      await tab.goto(at);
      return tab;
    };
    return { shop, context, logs, newTab, page: await newTab(path) };
  };
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });
export const add = (page: Page, product: string) => button(page, `Add ${product} to cart`).first().click();
export const open = (page: Page, name: string) => page.locator('.header').getByRole('link', { name }).click();
export const cartCount = async (page: Page) => Number(await page.locator('.count').textContent());
export const pathOf = (page: Page) => new URL(page.url()).pathname;

/** Waits until the socket is open and no view is fetching. */
export async function settled(page: Page) {
  await page.locator('.socket[data-status=open]').waitFor({ state: 'attached' });
  await expect.poll(() => page.locator('[aria-busy=true], .skeleton').count()).toBe(0);
}

export async function logIn(page: Page, username = 'demo') {
  await page.getByLabel('Username').fill(username);
  await button(page, 'Log in').click();
  await page.getByText('Hello,').waitFor();
  await settled(page);
}

export function hasLoaded(page: Page, chunk: string) {
  return page.evaluate(
    (part) => performance.getEntriesByType('resource').some(({ name }) => name.includes(part)),
    `/assets/${chunk}`,
  );
}
