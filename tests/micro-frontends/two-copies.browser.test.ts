import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findBrowser, launchBrowser } from '../../tooling/src/browser';

/** For each pair of a host and a remote, the modules that the remote takes from the host. */
const SHARED = {
  react: /^react$/,
  vue: /^vue$/,
  svelte: /^svelte($|\/)/,
  angular: /^@angular\//,
  mixed: [],
};

describe.skipIf(!findBrowser())('a host and a remote, each built with its own copy of the packages', () => {
  const root = import.meta.dirname;
  let outDir, browser, server;

  /** One build of its own, on the built packages. */
  const bundle = (entry, file, { output, ...options } = {}) =>
    build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: [svelte({ configFile: false })],
      resolve: { dedupe: ['react', 'vue', 'svelte', '@angular/core', '@angular/router'] },
      build: {
        outDir,
        emptyOutDir: false,
        minify: false,
        rolldownOptions: {
          input: join(root, 'app', entry),
          output: { entryFileNames: file, ...output },
          ...options,
        },
      },
    });

  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'nidana-micro-frontends-'));
    server = await preview({
      root,
      configFile: false,
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0 },
    });
    browser = await launchBrowser();
  });

  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(outDir, { recursive: true, force: true });
  });

  it.each(Object.keys(SHARED))('share the bus of their provider, and no other: %s', async (name) => {
    await bundle(`${name}/host.ts`, `${name}-host.js`);
    await bundle(`${name}/remote.ts`, `${name}-remote.js`, {
      external: SHARED[name],
      preserveEntrySignatures: 'strict',
      output: { format: 'iife', name: 'remote', globals: (id) => `shared[${JSON.stringify(id)}]` },
    });
    // Two apps, each with a bus of its own, show the same remote.
    writeFileSync(
      join(outDir, `${name}.html`),
      `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main></main><main></main>
      <script type="module" src="/${name}-host.js"></script>`,
    );
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    const expectPage = (...texts) =>
      expect
        .poll(async () => [...complaints, ...(await page.locator('h1, button').allTextContents())], {
          timeout: 30_000,
        })
        .toEqual(texts);

    await page.goto(`${server.resolvedUrls.local[0]}${name}.html`);
    await expectPage('0', '0% off, heard 0', '0', '0% off, heard 0');
    await page.getByRole('button').first().click();
    await expectPage('5', '5% off, heard 5', '0', '0% off, heard 0');
    await page.close();
  });
});
