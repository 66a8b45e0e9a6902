import { inlineConstants } from '../../tooling/src/build/inline-constants';
import { plainFields } from '../../tooling/src/build/plain-fields';
import { libraryBuild } from '../../tooling/src/library-build';
import { PRIVATE_NAMES } from './private-names';

export default libraryBuild({
  privateNames: PRIVATE_NAMES,
  developmentOnly: { provider: 'help', lastArgumentOf: 'demandValid' },
  plugins: [plainFields, inlineConstants],
  tsconfig: 'tsconfig.build.json',
});
