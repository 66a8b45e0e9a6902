import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { ROOT } from '../../tooling/src/release/packages';
import { shellIn } from './install';
import { copyConsumer, scratchFolder, tarballsOf, writeFiles } from './scratch';

const scratch = scratchFolder();
const yarn = join(inject('app'), 'node_modules/yarn/bin/yarn.js');
const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');

const managers = {
  npm: (run, packages) => run`npm install --prefer-offline --no-audit --no-fund --save-exact ${packages}`,
  pnpm: (run, packages) => run`pnpm add --prefer-offline --save-exact ${packages}`,
  async 'Yarn classic'(run, packages) {
    // Yarn has a registry of its own unless it is told npm's, and its cache would keep an earlier build's tarball.
    const { stdout: registry } = await run`npm config get registry`;
    await run`node ${yarn} add --exact --registry ${registry} --cache-folder ${join(scratch, 'yarn')} ${packages}`;
  },
};

it.each([
  ['npm', '7.8.1'],
  ['pnpm', '7.8.1'],
  ['Yarn classic', '7.8.1'],
  ['npm', '7.5.7'],
])('with %s, an app that has pinned RxJS %s shares it with core', async (manager, version) => {
  const app = join(scratch, `${manager}-${version}`);
  const run = shellIn(app);
  const compilerOptions = {
    module: 'NodeNext',
    target: 'ES2022',
    strict: true,
    types: [],
    skipLibCheck: true,
  };
  writeFiles(app, {
    'package.json': { private: true, type: 'module' },
    'tsconfig.json': { compilerOptions, files: ['app.ts'] },
  });
  copyConsumer('rxjs', app);
  await managers[manager](run, [`rxjs@${version}`]);
  await managers[manager](run, tarballsOf('core'));

  await run`node ${tsc}`;
  expect((await run`node app.js`).stdout).toBe('4 true');
});

it.each(Object.keys(managers))('with %s, an app without RxJS need not install it', async (manager) => {
  const app = join(scratch, manager);
  const run = shellIn(app);
  writeFiles(app, { 'package.json': { private: true } });
  await managers[manager](run, tarballsOf('core'));

  expect((await run`node -p ${"typeof require('@nidana/core').createBus()"}`).stdout).toBe('object');
});
