const production = (config) => ({
  ...config,
  format: 'esm',
  define: { 'process.env.NODE_ENV': '"production"' },
});

/** A binding is measured without its framework and without core. */
function binding(name, file, framework) {
  return {
    name: `@nidana/${name}`,
    path: `packages/${name}/dist/${file}`,
    import: '*',
    ignore: [...framework, '@nidana/core'],
    limit: '1.5 kB',
  };
}

export default [
  {
    name: '@nidana/core: createBus, the topics, topology and combine, with RxJS',
    path: 'packages/core/dist/index.js',
    import: '{ createBus, stateTopic, eventTopic, replayTopic, topology, combine }',
    // The goal is 12 kB and is not met: see docs/performance.md. This limit only stops growth.
    limit: '16.7 kB',
  },
  {
    name: '@nidana/core/binding: what it adds to core',
    path: 'packages/core/dist/binding/index.js',
    import: '*',
    ignore: ['../chunk-*'],
    limit: '1.5 kB',
  },
  binding('react', 'index.js', ['react']),
  binding('vue', 'index.js', ['vue']),
  binding('svelte', 'index.svelte.js', ['svelte']),
  binding('angular', 'fesm2022/index.js', ['@angular/*', 'rxjs']),
].map((check) => ({ ...check, gzip: true, modifyEsbuildConfig: production }));
