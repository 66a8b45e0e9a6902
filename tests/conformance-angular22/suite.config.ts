import { fileURLToPath } from 'node:url';
import { testProject } from '../../tooling/src/test-project.ts';
import manifest from './package.json' with { type: 'json' };

const built = fileURLToPath(new URL('../../packages/angular/dist/fesm2022/index.js', import.meta.url));

// The Angular tests of ../conformance, with Angular resolved from this folder. They run the built package,
// which an older Angular has compiled.
export default testProject({
  resolve: {
    alias: [{ find: /^@nidana\/angular$/, replacement: built }],
    dedupe: Object.keys(manifest.devDependencies),
  },
  test: { environment: 'jsdom', include: ['suite.ts'] },
});
