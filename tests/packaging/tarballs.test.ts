import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { beforeAll, describe, expect, inject, it, vi } from 'vitest';
import { releasedPackages, ROOT } from '../../tooling/src/release/packages';
import { ENTRIES, shellIn } from './install';
import { copyConsumer } from './scratch';

const manifests = releasedPackages().map(({ manifest }) => manifest);

describe('the tarballs, installed with npm outside the checkout', { timeout: 300_000 }, () => {
  const app = inject('app');
  const run = shellIn(app);
  const read = (...path) => readFileSync(join(app, ...path), 'utf8');

  beforeAll(() => {
    copyConsumer('basic', app);
    const reexports = ENTRIES.map((entry, index) => `export * as entry${index} from '${entry}';`);
    writeFileSync(join(app, 'entries.ts'), reexports.join('\n'));
  });

  it.each(manifests)('give $name a licence and a README, and no sources', ({ name }) => {
    expect(read('node_modules', name, 'LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
    expect(read('node_modules', name, 'README.md')).toContain(name);
    expect(readdirSync(join(app, 'node_modules', name))).not.toContain('src');
  });

  it.each([
    ['NodeNext', 'NodeNext'],
    ['bundler', 'ESNext'],
  ])('type-check, emit declarations and run under %s', async (moduleResolution, module) => {
    // Without skipLibCheck, so that the packages' own declarations are checked too.
    const compilerOptions = {
      moduleResolution,
      module,
      target: 'ES2022',
      strict: true,
      declaration: true,
      types: ['node'],
      outDir: module,
    };
    writeFileSync(
      join(app, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: ['app.ts', 'entries.ts'] }),
    );
    await run`node node_modules/typescript/bin/tsc`;

    expect(read(module, 'library.d.ts')).toContain('import("@nidana/core").StateTopic<number>');
    expect(read(module, 'library.d.ts')).not.toMatch(/\bany\b|node_modules|\/dist\//);
    const { stdout } = await run`node ${module}/app.js`;
    expect(JSON.parse(stdout)).toEqual({
      // On a hydrated bus, React's server renderer shows the snapshot's value.
      react: '<b>5</b>',
      vue: '<i>9</i>',
      tested: 1,
      diagram: expect.stringContaining('cart.total'),
    });
  });

  it('load every entry with import and with require', async () => {
    // The Angular package is partly compiled, and without a build only Angular's compiler can finish it.
    const script = `require('@angular/compiler');
      Promise.all(${JSON.stringify(ENTRIES)}.map(async (entry) => Object.keys(require(entry)).length > 0 && Object.keys(await import(entry)).length > 0))
        .then((loaded) => console.log(JSON.stringify(loaded)))`;
    writeFileSync(join(app, 'load.cjs'), script);
    expect(JSON.parse((await run`node load.cjs`).stdout)).toEqual(ENTRIES.map(() => true));
  });

  it.each(['core', 'services'])('give the licence of what the CommonJS of %s has copied in', (name) => {
    const licence = read('node_modules/devalue/LICENSE').trim();
    expect(read('node_modules/@nidana', name, 'dist/inlined-licences.txt')).toContain(licence);
  });

  it.each(['index.js', 'index.cjs'])("keep 'use client' among the directives of React's %s", (file) => {
    expect(read('node_modules/@nidana/react/dist', file)).toMatch(/^("use strict";\s*)?"use client";/);
  });

  it('bring the nidana command', async () => {
    expect((await run`npm exec --no -- nidana --version`).stdout).toBe(manifests[0].version);
  });

  it('let core run under the react-server condition', async () => {
    const { stdout } = await run`node --conditions=react-server core-only.js`;
    expect(stdout).toBe('3 object object undefined undefined');
  });

  it('let core run where process, window and document do not exist', async () => {
    // A library build joins the modules, and leaves `process.env` as it is.
    const lib = { entry: 'core-only.js', formats: ['iife'], name: 'app' };
    const [{ output }] = await build({
      root: app,
      configFile: false,
      logLevel: 'error',
      build: { lib, write: false, minify: false },
    });
    expect(output[0].code).toContain('process.env.NODE_ENV');

    const log = vi.fn();
    runInNewContext(output[0].code, {
      console: { log },
      AbortController,
      queueMicrotask,
      setTimeout,
      clearTimeout,
    });
    expect(log).toHaveBeenCalledExactlyOnceWith('3 object undefined undefined undefined');
  });
});
