import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { copyRepository, pinned, scratchFolder, shellIn } from './scratch';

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
  await run`pnpm add --prefer-offline --strict-peer-dependencies ${names.map(urlOf)} ${peers}`;

  expect((await run`node app.js`).stdout).toBe('<p>hello</p>');
  for (const file of ['core/dist/index.d.ts', 'core/LICENSE', 'react/dist/index.d.ts']) {
    expect(existsSync(join(app, 'node_modules/@nidana', file)), file).toBe(true);
  }
});
