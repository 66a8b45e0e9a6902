import { readFile, writeFile } from 'node:fs/promises';

/** Bundles as an app does. A package's tsconfig would lead to its siblings' source, and to a second copy of core. */
function production(config) {
  return {
    ...config,
    format: 'esm',
    tsconfigRaw: {},
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"', ngDevMode: 'false' },
  };
}

/** Leaves only the bytes that a binding and `core/binding` put into an app's bundle. */
const bindingOnly = {
  name: 'binding-only',
  setup(build) {
    // `core/binding` reaches the rest of core through chunks.
    const others = /^(@nidana\/core$|\.\.\/chunk-|(react|vue|svelte|rxjs|@angular)(\/|$))/;
    build.onResolve({ filter: others }, ({ path }) => ({ path, external: true }));
    // An app bundles what is left out here, so it ships none of the statements that import it.
    build.onEnd(async ({ metafile }) => {
      for (const file of Object.keys(metafile?.outputs ?? {})) {
        await writeFile(
          file,
          (await readFile(file, 'utf8')).replace(/\bimport(?:[{*][^;"]*from)?"[^"]*";/g, ''),
        );
      }
    });
    // An app's build links the pipe, and can then drop it. As it is published, no bundler can.
    build.onLoad({ filter: /fesm2022/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(/^(?: *static ɵ\w+ = )?i0\.ɵɵngDeclare[^;]*;/gm, ''),
    }));
  },
};

/** A binding's provider and its read, publish and scope helpers, with what they use of `core/binding`. */
function binding(name, file, helpers) {
  return {
    name: `@nidana/${name}: ${helpers}`,
    path: `packages/${name}/dist/${file}`,
    import: `{ ${helpers} }`,
    limit: '2.5 kB',
    modifyEsbuildConfig: (config) => ({ ...production(config), plugins: [bindingOnly] }),
  };
}

const BASE = '{ createBus, stateTopic, eventTopic, replayTopic, topology, combine }';

export default [
  {
    name: '@nidana/core: createBus, the topics, topology and combine, with RxJS',
    path: 'packages/core/dist/index.js',
    import: BASE,
    limit: '17.5 kB',
  },
  {
    name: 'That core, the React binding and a resource',
    path: ['core', 'react', 'resource'].map((name) => `packages/${name}/dist/index.js`),
    import: {
      'packages/core/dist/index.js': BASE,
      'packages/react/dist/index.js': '{ BusProvider, useTopic, usePublisher, useTopology }',
      'packages/resource/dist/index.js': '{ defineResource, rest }',
    },
    ignore: ['react'],
    limit: '42 kB',
  },
  {
    name: 'That core and the recorder',
    path: ['index', 'recorder/index'].map((name) => `packages/core/dist/${name}.js`),
    import: { 'packages/core/dist/index.js': BASE, 'packages/core/dist/recorder/index.js': '{ record }' },
    limit: '23 kB',
  },
  binding('react', 'index.js', 'BusProvider, useTopic, usePublisher, useTopology'),
  binding('vue', 'index.js', 'createNidanaPlugin, useTopic, usePublisher, useTopology'),
  binding('svelte', 'index.svelte.js', 'provideBus, useTopic, usePublisher, useTopology'),
  binding('angular', 'fesm2022/index.js', 'provideNidana, injectTopic, injectPublisher, injectTopology'),
].map((check) => ({ gzip: true, modifyEsbuildConfig: production, ...check }));
