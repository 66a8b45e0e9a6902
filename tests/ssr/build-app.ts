import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { execa } from 'execa';
import { build } from 'vite';
import { afterAll } from 'vitest';

export const FRAMEWORKS = ['react', 'vue', 'svelte', 'angular'];

const root = import.meta.dirname;

/** A folder for this test file's output, from which Node finds the frameworks. */
export function outputFolder() {
  mkdirSync(join(root, 'dist'), { recursive: true });
  const folder = mkdtempSync(join(root, 'dist', 'run-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Vite's options for the app, on the built packages. The frameworks keep their hydration warnings. */
export function viteConfig() {
  return {
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false, compilerOptions: { experimental: { async: true } } })],
    define: {
      __VUE_OPTIONS_API__: true,
      __VUE_PROD_DEVTOOLS__: false,
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true,
    },
    resolve: { dedupe: ['react', 'vue', 'svelte', '@angular/core', '@angular/router'] },
  };
}

/** Builds the server into `outDir`. Returns a function that runs it until it exits, and gives the pages. */
export async function buildServer(outDir) {
  await build({ ...viteConfig(), build: { ssr: 'app/render-many.ts', outDir, emptyOutDir: false } });
  return async (framework, count) => {
    const file = join(outDir, `${framework}.json`);
    // The timeout is how a process that stays alive fails its test.
    const { stderr } = await execa({
      timeout: 55_000,
    })`node ${join(outDir, 'render-many.js')} ${framework} ${count} ${file}`;
    return { pages: JSON.parse(readFileSync(file, 'utf8')), stderr };
  };
}
