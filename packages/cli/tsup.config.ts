import { libraryBuild } from '../../tooling/src/library-build';

export default libraryBuild({ entry: ['src/main.ts'], platform: 'node', dts: false });
