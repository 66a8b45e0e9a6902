import { libraryBuild } from '../../tooling/src/library-build';

// What features call is a file of its own, so that a bundler can leave the rest to a chunk that is loaded later.
export default libraryBuild({ entry: ['src/index.ts', 'src/flow.ts'], types: { index: 'src/index.ts' } });
