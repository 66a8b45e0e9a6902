import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { build, preview } from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser, launchBrowser } from '../../tooling/src/browser';
import { outputFolder, viteConfig } from './build-app';

describe("an Angular app with zone.js, a resource's keepTime and a service's timer", () => {
  const outDir = outputFolder();

  it('finishes a server render, and lets the process exit', async () => {
    await build({ ...viteConfig(), build: { ssr: 'app/zone/server.ts', outDir, emptyOutDir: false } });
    // The timeout is how a render that hangs fails its test.
    const { stdout, stderr } = await execa({ timeout: 45_000 })`node ${join(outDir, 'server.js')}`;
    expect([stdout, stderr]).toEqual([expect.stringContaining('<h1>poems</h1>'), '']);
  });

  it.skipIf(!findBrowser())('becomes stable in a browser, and still shows what the timer does', async () => {
    const rolldownOptions = {
      input: join(import.meta.dirname, 'app/zone/client.ts'),
      output: { entryFileNames: 'client.js' },
    };
    await build({ ...viteConfig(), build: { outDir, emptyOutDir: false, minify: false, rolldownOptions } });
    writeFileSync(
      join(outDir, 'index.html'),
      '<app-root></app-root><script type="module" src="/client.js"></script>',
    );
    const server = await preview({
      ...viteConfig(),
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0 },
    });
    const browser = await launchBrowser();
    onTestFinished(async () => void (await Promise.all([browser.close(), server.close()])));

    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('stable');
    const ticks = async () => Number(await page.locator('output').textContent());
    const before = await ticks();
    await expect.poll(ticks, { timeout: 30_000 }).toBeGreaterThan(before + 2);
    expect(await page.locator('h1').textContent()).toBe('poems');
  });
});
