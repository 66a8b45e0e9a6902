import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createJiti } from 'jiti';
import type * as Vite from 'vite';
import { lineOf, Misuse } from '../misuse';

const CONFIGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`);

// Plugins ask for packages to be bundled ahead for the browser, and no browser will come.
const noPrebundling: Vite.Plugin = {
  name: 'nidana:no-prebundling',
  enforce: 'post',
  configEnvironment(_name, { optimizeDeps }) {
    if (optimizeDeps) Object.assign(optimizeDeps, { noDiscovery: true, include: [] });
  },
};

/** The Vite of the project in the working folder, if it has one, with its config. It neither listens nor watches. */
export async function startVite(): Promise<Vite.ViteDevServer | undefined> {
  const config = CONFIGS.find((name) => existsSync(name));
  const url = config && createJiti(resolve(config)).esmResolve('vite', { try: true });
  if (!url) return undefined;
  const { createServer } = (await import(url)) as typeof Vite;
  try {
    return await createServer({
      appType: 'custom',
      logLevel: 'silent',
      // Vite empties a cache that other options made, and a dev server may be using the default one.
      cacheDir: resolve('node_modules/.cache/nidana-vite'),
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, hmr: false, ws: false, watch: null, preTransformRequests: false },
      plugins: [noPrebundling],
    });
  } catch (cause) {
    throw new Misuse(`Cannot load ${config}: ${lineOf(cause)}`, { cause });
  }
}
