import { libraryBuild } from '../../tooling/src/library-build';

export default libraryBuild({ entry: ['src/index.ts', 'src/{binding,extension,graph,ssr,testing}/index.ts'] });
