import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../../tooling/src/release/packages';
import { pinned, shellIn } from './install';
import { MANAGERS } from './managers';
import { commitAll, copyRepository, scratchFolder, writeFiles } from './scratch';

const [repository, app] = [scratchFolder(), scratchFolder()];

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
  await copyRepository(repository);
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

  // Only the root's scripts. A package manager would download all of the repository's tools before it ran one.
  beforeAll(async () => {
    const { name, version, type, scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    writeFiles(clone, { 'package.json': { name, version, type, scripts, private: true } });
    cpSync(join(ROOT, 'tooling/src/release'), join(clone, 'tooling/src/release'), { recursive: true });
    await commitAll(clone);
  });

  it.each(Object.keys(MANAGERS))('makes %s stop with the remedy', async (manager) => {
    const user = join(users, manager);
    writeFiles(user, {
      'package.json': { private: true },
      // Without this, pnpm stops even earlier, and asks for it.
      'pnpm-workspace.yaml': 'dangerouslyAllowAllBuilds: true',
    });
    const install = MANAGERS[manager](shellIn(user), [`git+${pathToFileURL(clone)}`]);

    await expect(install).rejects.toThrow('npm run tarballs');
    expect(JSON.parse(readFileSync(join(user, 'package.json'), 'utf8'))).toEqual({ private: true });
  });

  it('lets npm install run in a clone', async () => {
    const { all } = await shellIn(clone)({ all: true })`npm install --no-audit`;
    expect(all).not.toContain('npm run tarballs');
  });
});
