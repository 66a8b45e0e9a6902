import { join } from 'node:path';
import { inject } from 'vitest';

/** How each package manager adds `packages` to the project that `run` works in. */
export const MANAGERS = {
  npm: (run, packages) => run`npm install --prefer-offline --no-audit --no-fund --save-exact ${packages}`,
  pnpm: (run, packages) => run`pnpm add --prefer-offline --save-exact ${packages}`,
  async 'Yarn classic'(run, packages) {
    // Yarn has a registry of its own unless it is told npm's, and its cache would keep an earlier build's tarball.
    const { stdout: registry } = await run`npm config get registry`;
    const yarn = join(inject('app'), 'node_modules/yarn/bin/yarn.js');
    const cache = join(inject('app'), 'yarn-cache');
    return run`node ${yarn} add --exact --registry ${registry} --cache-folder ${cache} ${packages}`;
  },
};
