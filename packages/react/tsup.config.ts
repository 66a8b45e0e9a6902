import { compact } from '../../tooling/src/build/compact';
import { joinImports } from '../../tooling/src/build/join-imports';
import { libraryBuild } from '../../tooling/src/library-build';

export default libraryBuild({ sourcemap: true, plugins: [joinImports, ...compact()] });
