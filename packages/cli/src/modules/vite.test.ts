import { existsSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { createProject } from '../../test/project';

const core = `import { createBus, eventTopic, service, topology } from '@nidana/core';\n`;
const { nidana, path, remove } = createProject(
  {
    'vite.config.js': `export default {
      resolve: { alias: { '~': import.meta.dirname + '/src' } },
      plugins: [{
        name: 'framework',
        resolveId: (id) => (id === '$app/environment' ? '\\0environment' : null),
        load: (id) => (id === '\\0environment' ? 'export const name = "virtual";' : null),
      }],
    };`,
    '.env': 'VITE_NAME=from-env',
    'src/look.css': 'p { color: red }',
    'src/plain.ts': `${core} export const plain = service('plain', {}, () => undefined);`,
    'src/lazy/one.ts': `${core} export const one = service('globbed', {}, () => undefined);`,
    'src/app.ts': `${core}
      import './look.css';
      import { name } from '$app/environment';
      import { plain } from '~/plain';
      const named = [name, import.meta.env.VITE_NAME].map((name) => service(name, {}, () => undefined));
      export const bus = createBus({ services: [plain, ...named] });
      export const lazy = import.meta.glob('./lazy/*.ts', { eager: true });`,
    'src/loop.ts': `${core}
      import '$app/environment';
      const a = eventTopic({ name: 'a' });
      export default createBus({ topologies: [topology('t', ({ read, write }) => write(a, read(a)))] });`,
    'src/throws.ts': `import '$app/environment'; throw new Error('no window');`,
  },
  { vite: true },
);
const broken = createProject(
  {
    'vite.config.js': `throw new Error('bad config');`,
    'plain.ts': `${core} export default service('plain', {}, () => undefined);`,
    'app.ts': `import '$app/environment';`,
  },
  { vite: true },
);
afterAll(() => [remove, broken.remove].forEach((step) => step()));

it("loads what only the project's Vite can, counts each declaration once, and leaves Vite's cache alone", async () => {
  const { code, stdout, stderr } = await nidana('graph', 'src/plain.ts', 'src/app.ts', '--format', 'json');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const names = JSON.parse(stdout).services.map(({ name }) => name);
  expect(names).toEqual(['from-env', 'globbed', 'plain', 'virtual']);
  expect(existsSync(path('node_modules/.vite'))).toBe(false);
});

it('reports a refusal under Vite as a finding', async () => {
  expect(await nidana('check', 'src/loop.ts')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^error \[cycle\]/),
  });
});

it('names the fault that remains under Vite', async () => {
  expect(await nidana('check', 'src/throws.ts')).toEqual({
    code: 2,
    stdout: '',
    stderr: 'nidana: Cannot load src/throws.ts: no window\n',
  });
});

it("reads Vite's config only when a module needs it", async () => {
  expect(await broken.nidana('check', 'plain.ts')).toMatchObject({ code: 0, stderr: '' });
  expect(await broken.nidana('check', 'app.ts')).toMatchObject({
    code: 2,
    stderr: 'nidana: Cannot load vite.config.js: bad config\n',
  });
});
