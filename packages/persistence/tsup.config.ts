import { inlineConstants } from '../../tooling/src/build/inline-constants';
import { libraryBuild } from '../../tooling/src/library-build';
import { PRIVATE_NAMES } from './private-names';

export default libraryBuild({ privateNames: PRIVATE_NAMES, plugins: [inlineConstants] });
