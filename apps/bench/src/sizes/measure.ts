import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { build, type Plugin } from 'esbuild';
import type { Imports } from './stacks';

/** What size-limit subtracts for the entry file and the gzip header. */
const EMPTY_BUNDLE = 46;

/** An app has its framework whichever library it chooses. */
const FRAMEWORKS = ['react', 'react-dom', 'vue', '@angular/*'];

/** Angular libraries are published half compiled. An app's build links them, and only then can it drop what is unused. */
const linkAngular: Plugin = {
  name: 'link-angular',
  setup(bundler) {
    bundler.onLoad({ filter: /fesm2022/ }, async ({ path }) => {
      const linked = await transformAsync(await readFile(path, 'utf8'), {
        filename: path,
        plugins: [linker],
        configFile: false,
        babelrc: false,
      });
      return { contents: linked!.code! };
    });
  },
};

/** The minified production bundle of an app that uses these imports and nothing else. */
export async function bundleOf(imports: Imports): Promise<string> {
  const statements = Object.entries(imports).map(
    ([module, names]) => `import { ${names} } from '${module}';\nconsole.log(${names});`,
  );
  const { outputFiles } = await build({
    stdin: { contents: statements.join('\n'), resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: FRAMEWORKS,
    // A package's tsconfig would lead to its siblings' source, and the built files are what an app gets.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"', ngDevMode: 'false', __VUE_PROD_DEVTOOLS__: 'false' },
    plugins: [linkAngular],
    logLevel: 'silent',
  });
  return outputFiles[0]!.text;
}

/** The gzipped size of that bundle in bytes, as `pnpm check:size` counts it. */
export async function sizeOf(imports: Imports): Promise<number> {
  return gzipSync(await bundleOf(imports), { level: 9 }).length - EMPTY_BUNDLE;
}
