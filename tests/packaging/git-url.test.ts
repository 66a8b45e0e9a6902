import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { ROOT } from '../../tooling/src/release/packages';
import { pinned, shellIn } from './install';
import { MANAGERS } from './managers';
import { commitAll, copyRepository, scratchFolder, writeFiles } from './scratch';

const [repository, app] = [scratchFolder(), scratchFolder()];

beforeAll(() => copyRepository(repository));

const APP = `
  import { createBus, stateTopic } from '@nidana/core';
  import { BusProvider, useTopic } from '@nidana/react';
  import { createElement } from 'react';
  import { renderToString } from 'react-dom/server';

  const greeting = stateTopic({ name: 'greeting', initial: 'hello' });
  const Greeting = () => createElement('p', null, useTopic(greeting));
  console.log(renderToString(createElement(BusProvider, { bus: createBus().start() }, createElement(Greeting))));
`;

it('pnpm builds core and a binding from a git URL, and they run', { timeout: 900_000 }, async () => {
  const { stdout: commit } = await shellIn(repository)`git rev-parse HEAD`;
  const names = ['core', 'react'];
  const urlOf = (name) => `git+${pathToFileURL(repository)}#${commit}&path:packages/${name}`;
  const allowed = names.map((name) => `  - "@nidana/${name}@${urlOf(name)}"\n`);
  writeFileSync(join(app, 'pnpm-workspace.yaml'), `onlyBuiltDependencies:\n${allowed.join('')}`);
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(join(app, 'app.js'), APP);

  const run = shellIn(app);
  const peers = pinned('apps/example-react', 'react', 'react-dom');
  const { all: log } = await run({
    all: true,
  })`pnpm add --prefer-offline --strict-peer-dependencies ${names.map(urlOf)} ${peers}`;

  expect(log).not.toMatch(/\b(error|warn|warning)\b/i);
  expect((await run`node app.js`).stdout).toBe('<p>hello</p>');
  for (const file of [
    'core/dist/index.d.ts',
    'core/dist/index.cjs',
    'core/LICENSE',
    'react/dist/index.d.ts',
  ]) {
    expect(existsSync(join(app, 'node_modules/@nidana', file)), file).toBe(true);
  }
});

describe('the root of the repository, which is no package', () => {
  const [clone, users] = [scratchFolder(), scratchFolder()];
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const npms = {
    "Node's npm": ['npm'],
    'npm 10': ['node', join(inject('app'), 'node_modules/npm-10/bin/npm-cli.js')],
  };

  // The root without its tools, which would all be downloaded before a script ran. A folder stands in for the one
  // that hides the peer.
  beforeAll(async () => {
    const [peer] = Object.keys(manifest.peerDependencies);
    expect(manifest.devDependencies).toHaveProperty([peer]);
    writeFiles(clone, { 'package.json': { ...manifest, devDependencies: { [peer]: 'file:tool' } } });
    writeFiles(join(clone, 'tool'), { 'package.json': { name: peer, version: '1.0.0' } });
    cpSync(join(ROOT, 'tooling/src/release'), join(clone, 'tooling/src/release'), { recursive: true });
    await commitAll(clone);
  });

  async function expectRemedy(name, install) {
    const user = join(users, name);
    writeFiles(user, {
      'package.json': { private: true },
      // Without this, pnpm stops even earlier, and asks for it.
      'pnpm-workspace.yaml': 'dangerouslyAllowAllBuilds: true',
    });
    await expect(install(shellIn(user))).rejects.toThrow('npm run tarballs');
    expect(JSON.parse(readFileSync(join(user, 'package.json'), 'utf8'))).toEqual({ private: true });
  }

  // The whole repository. Offline and with an empty cache, the first download would be another error.
  it.each(Object.entries(npms))('makes %s stop before any download or script', (name, [npm, ...args]) =>
    expectRemedy(
      name,
      (run) =>
        run`${npm} ${args} install --offline --cache=cache --ignore-scripts git+${pathToFileURL(repository).href}`,
    ),
  );

  it.each([
    ['npm', ['--legacy-peer-deps']],
    ['pnpm', []],
    ['Yarn classic', []],
  ])('makes %s %j stop in a script', (manager, flags) =>
    expectRemedy(manager, (run) => MANAGERS[manager](run, [...flags, `git+${pathToFileURL(clone)}`])),
  );

  it.each(Object.entries(npms))('lets %s install in a clone', async (_, [npm, ...args]) => {
    const { all } = await shellIn(clone)({ all: true })`${npm} ${args} install --no-audit --no-package-lock`;
    expect(all).not.toContain('npm run tarballs');
  });
});
