import { libraryBuild } from '../../tooling/src/library-build';
import { PRIVATE_NAMES } from './private-names';

export default libraryBuild({
  entry: ['src/index.ts', 'src/{binding,extension,graph,recorder,ssr,testing}/index.ts'],
  privateNames: PRIVATE_NAMES,
  developmentOnly: { runner: 'checkForm', lastArgumentOf: 'insidesOf' },
  firstImport: 'rxjs',
  inline: ['devalue'],
  // The entries share their code, so that there is one NidanaError. `treeshake` has Rollup turn the chunks into
  // CommonJS. Without it Sucrase would, and it also rewrites class fields and optional chains.
  commonJs: { splitting: true, treeshake: true },
});
