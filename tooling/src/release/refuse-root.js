// A package manager that is given this repository's git URL takes the root for the package, and would report success
// with nothing to import. Two things stop it.
//
// The first is the root's peer dependency, whose "version" is the remedy. npm cannot resolve it, and prints it.
// No script could be as quick: npm runs one only after it has installed all of the repository's tools. In a clone the
// peer has no effect, because the dev dependency of the same name takes its place.
//
// The second is this script, for pnpm, Yarn classic, and npm with `legacy-peer-deps`. It is plain JavaScript because
// it may run before any tool is installed.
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
