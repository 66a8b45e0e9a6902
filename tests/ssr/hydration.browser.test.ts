import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findBrowser, launchBrowser } from '../../tooling/src/browser';
import { buildServer, FRAMEWORKS, outputFolder, viteConfig } from './build-app';

describe.skipIf(!findBrowser())('a page from the server', () => {
  const outDir = outputFolder();
  let browser, server, renderMany;

  beforeAll(async () => {
    renderMany = await buildServer(outDir);
    const input = Object.fromEntries(
      FRAMEWORKS.map((name) => [name, join(import.meta.dirname, 'app', name, 'client')]),
    );
    const output = { entryFileNames: '[name].js' };
    await build({
      ...viteConfig(),
      build: { outDir, emptyOutDir: false, minify: false, rolldownOptions: { input, output } },
    });
    server = await preview({ ...viteConfig(), build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
    browser = await launchBrowser();
  });

  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** Opens a server's page, marks its elements, and hydrates it. */
  async function open(framework, edit = (html) => html) {
    const { pages } = await renderMany(framework, 1);
    writeFileSync(
      join(outDir, `${framework}.html`),
      `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>${edit(pages[0])}
      <script>document.querySelectorAll('main, main *').forEach((element) => (element.fromServer = true))</script>
      <script type="module" src="/${framework}.js"></script>`,
    );
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    await page.goto(`${server.resolvedUrls.local[0]}${framework}.html`);
    return { page, complaints };
  }

  it.each(FRAMEWORKS)('hydrates without a mismatch and goes on from the snapshot: %s', async (framework) => {
    const { page, complaints } = await open(framework);
    await page.getByText('dark', { exact: true }).waitFor();
    const rebuilt = await page.$$eval(
      'main, main *',
      (all) => all.filter((element) => !element.fromServer).length,
    );
    expect(rebuilt).toBe(0);

    await page.getByRole('button').click();
    await page.getByText('more', { exact: true }).waitFor();
    expect(await page.locator('h1, li, p, button').allTextContents()).toEqual([
      'user-0',
      '</script><script>console.error("user-0")</script>',
      'tea for user-0',
      'more',
      'offer for user-0',
      '3',
    ]);
    expect(complaints).toEqual([]);
  });

  it.each(FRAMEWORKS)('would have its mismatch noticed: %s', async (framework) => {
    const { page, complaints } = await open(framework, (html) => html.replace(/<main>.*<\/main>/s, ''));
    await expect.poll(() => complaints.join(), { timeout: 30_000 }).toMatch(/hydrat/i);
    await page.close();
  });
});
