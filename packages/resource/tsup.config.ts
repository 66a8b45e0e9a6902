import { libraryBuild } from '../../tooling/src/library-build';
import { PRIVATE_NAMES } from './private-names';

export default libraryBuild({
  privateNames: PRIVATE_NAMES,
  developmentOnly: { provider: 'help' },
  tsconfig: 'tsconfig.build.json',
});
