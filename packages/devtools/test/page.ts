import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import { build } from 'vite';
import { sourceAliases } from '../../../tooling/src/source-aliases';

/** Bundles a module and the sources that it imports into one script. */
export async function bundle(entry: URL, mode: 'development' | 'production'): Promise<string> {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases() },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      write: false,
      minify: false,
      lib: { entry: fileURLToPath(entry), formats: ['iife'], name: 'page' },
    },
  });
  return output[0].code;
}

/** Returns a function that opens a blank page, whose globals are those of page-script.ts. */
export async function pageOpener(browser: Browser) {
  const content = await bundle(new URL('page-script.ts', import.meta.url), 'development');
  return async (options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    await page.addScriptTag({ content });
    return page;
  };
}
