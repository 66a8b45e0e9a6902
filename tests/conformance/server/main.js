// Prints the responses to two concurrent requests. Arguments: the framework, and the folder to resolve it from.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { tsImport } from 'tsx/esm/api';
import { createServer } from 'vite';

const [framework, root] = process.argv.slice(2);
const { sourceAliases } = await tsImport('../../../tooling/src/source-aliases.ts', import.meta.url);
const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const vite = await createServer({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: framework === 'svelte' ? [svelte({ configFile: false })] : [],
  resolve: {
    alias: sourceAliases(),
    dedupe: Object.keys(devDependencies).filter((name) => !name.startsWith('@nidana/')),
  },
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, hmr: false, ws: false, watch: null },
});
const load = (file) => vite.ssrLoadModule(join(import.meta.dirname, file));
const [{ respond }, { render }] = [await load('respond.ts'), await load(`${framework}.ts`)];
const responses = await Promise.all([respond(render, 'user-a', 7), respond(render, 'user-b', 2)]);
await vite.close();
console.log(JSON.stringify(responses));
