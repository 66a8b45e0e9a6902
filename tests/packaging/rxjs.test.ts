import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../tooling/src/release/packages';
import { shellIn } from './install';
import { MANAGERS } from './managers';
import { copyConsumer, scratchFolder, tarballsOf, writeFiles } from './scratch';

const scratch = scratchFolder();
const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');

// Yarn classic gives each range its newest version, whatever the app has. Only `resolutions` makes it share one.
it.each([
  ['npm', '7.8.1', {}, true],
  ['npm', '7.5.7', {}, true],
  ['pnpm', '7.8.1', {}, true],
  ['Yarn classic', '7.8.1', { resolutions: { rxjs: '7.8.1' } }, true],
  ['Yarn classic', '7.8.1', {}, false],
  ['Yarn classic', '7.5.7', {}, false],
])(
  'with %s, RxJS pinned to %s and %j, the operators compile and run',
  async (manager, version, manifest, isShared) => {
    const app = join(scratch, `${manager}-${version}-${isShared}`);
    const run = shellIn(app);
    const compilerOptions = {
      module: 'NodeNext',
      target: 'ES2022',
      strict: true,
      types: [],
      skipLibCheck: true,
    };
    writeFiles(app, {
      'package.json': { private: true, type: 'module', ...manifest },
      'tsconfig.json': { compilerOptions, files: ['app.ts'] },
    });
    copyConsumer('rxjs', app);
    await MANAGERS[manager](run, [`rxjs@${version}`]);
    await MANAGERS[manager](run, tarballsOf('core'));

    await run`node ${tsc}`;
    expect(JSON.parse((await run`node app.js`).stdout)).toEqual({
      doubled: [4, 6],
      labelled: ['010.0'],
      errors: ['negative'],
      isShared,
    });
  },
);

it.each(Object.keys(MANAGERS))('with %s, an app without RxJS need not install it', async (manager) => {
  const app = join(scratch, manager);
  const run = shellIn(app);
  writeFiles(app, { 'package.json': { private: true } });
  await MANAGERS[manager](run, tarballsOf('core'));

  expect((await run`node -p ${"typeof require('@nidana/core').createBus()"}`).stdout).toBe('object');
});
