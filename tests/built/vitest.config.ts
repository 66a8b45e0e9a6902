// Runs the packages' own tests of their public API a second time, against the built ES modules. The build shortens
// names and rewrites code, so a fault can show there and not in the source.
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { testProject } from '../../tooling/src/test-project.ts';

const SOURCE_ENTRY = /(\/packages\/(?:core|persistence|resource))\/src\/((?:\w+\/)?index)\.ts$/;

/** Leads each import of an entry's source, by whatever path, to the file that was built from it. */
const builtEntries: Plugin = {
  name: 'built-entries',
  enforce: 'pre',
  async resolveId(source, importer) {
    const resolved = await this.resolve(source, importer);
    return resolved?.id.replace(SOURCE_ENTRY, '$1/dist/$2.js');
  },
};

export default testProject({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  plugins: [builtEntries],
  test: {
    name: 'built',
    include: ['tests/built/*.test.ts', 'packages/{core,persistence,resource}/{src,test}/**/*.test.ts'],
    // These examine the source, count its steps, or take long and add nothing here.
    exclude: ['**/{lint,private-names,complexity,growth,scale,*.browser}.test.ts'],
    execArgv: ['--expose-gc'],
    // Node loads the built files itself, as they are.
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
  },
});
