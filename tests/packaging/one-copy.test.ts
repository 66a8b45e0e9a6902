import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { ENTRIES, shellIn } from './install';
import { writeFiles } from './scratch';

const folder = join(inject('app'), 'one-copy');
const run = shellIn(folder);
const installed = createRequire(join(folder, 'main.js'));
// Svelte's entry is only an ES module, so there is no second copy to load.
const entries = ENTRIES.filter((entry) => entry !== '@nidana/svelte');

/** Each of these bundles `entry` for a browser, and returns the code. */
const bundlers = {
  async Vite(entry) {
    const lib = { entry, formats: ['iife'], name: 'app' };
    const options = { lib, write: false, minify: false };
    const [{ output }] = await build({ root: folder, configFile: false, logLevel: 'error', build: options });
    return output[0].code;
  },
  async esbuild(entry, more = {}) {
    const options = { entryPoints: [join(folder, entry)], bundle: true, write: false, ...more };
    return (await installed('esbuild').build(options)).outputFiles[0].text;
  },
  async webpack(entry) {
    const stats = await promisify(installed('webpack'))({
      mode: 'production',
      entry: join(folder, entry),
      output: { path: folder, filename: 'webpack.js' },
    });
    expect(stats.compilation.errors).toEqual([]);
    return readFileSync(join(folder, 'webpack.js'), 'utf8');
  },
};

/** A program that prints, for each entry, whether `import` and `require` give the very same exports. */
const comparison = (name, list) => ({
  [`${name}-required.cjs`]: `module.exports = [${list.map((entry) => `require('${entry}')`)}];`,
  [`${name}.js`]: `
    ${list.map((entry, index) => `import * as entry${index} from '${entry}';`).join('\n')}
    import required from './${name}-required.cjs';
    const isOneCopy = (imported, index) => {
      const names = Object.keys(required[index]);
      return names.length > 0 && names.every((name) => imported[name] === required[index][name]);
    };
    console.log(JSON.stringify([${list.map((_, index) => `entry${index}`)}].map(isOneCopy)));`,
});
// Bundling Angular takes long, and needs its own build tool.
const bundled = entries.filter((entry) => entry !== '@nidana/angular');

beforeAll(() =>
  writeFiles(folder, {
    ...comparison('all', entries),
    ...comparison('bundled', bundled),
    'topic-only.js': `
      import { stateTopic } from '@nidana/core';
      import '@nidana/resource';
      import '@nidana/services';
      console.log(stateTopic({ name: 'kept', initial: 0 }).name);`,
  }),
);

async function outputOf(code) {
  writeFiles(folder, { 'bundle.cjs': code });
  return (await run`node bundle.cjs`).stdout;
}

it('Node gives import and require one copy', async () => {
  const { stdout } = await run`node --import=@angular/compiler all.js`;
  expect(JSON.parse(stdout)).toEqual(entries.map(() => true));
});

it("a bundler with Metro's conditions, which lack `module`, gives them one copy", async () => {
  const code = await bundlers.esbuild('bundled.js', { conditions: ['react-native'] });
  expect(JSON.parse(await outputOf(code))).toEqual(bundled.map(() => true));
});

describe.each(Object.entries(bundlers))('%s', (_, bundle) => {
  it('gives import and require one copy', async () => {
    expect(JSON.parse(await outputOf(await bundle('bundled.js')))).toEqual(bundled.map(() => true));
  });

  it('leaves out what is not used', async () => {
    const code = await bundle('topic-only.js');
    expect(await outputOf(code)).toBe('kept');
    // A method of the bus, a topic of @nidana/services, and a class of RxJS.
    expect(code).not.toMatch(/addObserver|connectivity\.online|UnsubscriptionError/);
  });
});
