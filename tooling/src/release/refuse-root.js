// A package manager that is given this repository's git URL takes the root for the package, and would report success
// with nothing to import. This stops it. It is plain JavaScript because it runs before any tool is installed.
import { basename, dirname } from 'node:path';

const REMEDY = `
This repository holds several packages, and its root is none of them. Install them from tarballs:

  git clone <repository> nidana-bus && cd nidana-bus && npm run tarballs

and then, in your project:

  npm install <clone>/tarballs/nidana-core-<version>.tgz <clone>/tarballs/nidana-react-<version>.tgz

Only pnpm can take a package straight from git. docs/installing.md has both ways.
`;

// npm sets this variable while it prepares a git dependency. Yarn runs the script in its place in node_modules.
const isDependency =
  Boolean(process.env._PACOTE_NO_PREPARE_) || basename(dirname(process.cwd())) === 'node_modules';

if (isDependency || !process.argv.includes('--if-dependency')) {
  console.error(REMEDY);
  process.exitCode = 1;
}
