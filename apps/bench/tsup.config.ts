import { defineConfig, type Options } from 'tsup';

// Everything is bundled as an app would be, so that no library pays for reading process.env at run time.
function bundle(mode: string, options: Options): Options {
  return {
    format: 'esm',
    target: 'es2022',
    splitting: false,
    noExternal: [/^(?!playwright-core)/],
    external: ['playwright-core'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    // Without the source paths, so that the built packages are measured.
    tsconfig: '../../tsconfig.base.json',
    esbuildOptions(esbuild) {
      esbuild.conditions = ['es2015', 'module'];
    },
    ...options,
  };
}

export default defineConfig([
  bundle('production', {
    entry: [
      'src/main.ts',
      'src/worker.ts',
      'src/outbox.ts',
      'src/recorder.ts',
      'src/tracing.ts',
      'src/server-data/main.ts',
      'src/costs/probe.ts',
    ],
    outDir: 'dist/production',
  }),
  bundle('development', { entry: ['src/costs/probe.ts'], outDir: 'dist/development/costs' }),
  bundle('production', { entry: ['src/browser/page.tsx'], outDir: 'dist/browser', platform: 'browser' }),
]);
