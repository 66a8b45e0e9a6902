import { expect, it, onTestFinished } from 'vitest';
import { createProject } from '../../test/project';

const declaring = (name: string) =>
  `import { service } from '@nidana/core'; export default service(${name}, {}, () => undefined);`;

async function servicesOf(files: Record<string, string>, ...modules: string[]): Promise<string[]> {
  const { nidana, remove } = createProject(files);
  onTestFinished(remove);
  const { stdout, stderr } = await nidana('graph', ...modules, '--format', 'json');
  expect(stderr).toBe('');
  return JSON.parse(stdout).services.map(({ name }) => name);
}

it('loads a class with decorated fields, and can make one', async () => {
  const app = `const Input = () => () => undefined;
    class Card { @Input() name!: string; @Input() @Input() kind = 'card'; }
    ${declaring('new Card().kind')}`;
  expect(await servicesOf({ 'app.ts': app }, 'app.ts')).toEqual(['card']);
});

it("takes a router's folders for folders, and a pattern's own brackets as before", async () => {
  const files = {
    'app/(shop)/cart/topology.ts': declaring(`'cart'`),
    'app/[...slug]/(.)photo/topology.ts': declaring(`'photo'`),
    'app/b/topology.ts': declaring(`'b'`),
  };
  expect(
    await servicesOf(files, 'app/(shop)/*/topology.ts', 'app/[...slug]/(.)photo/*.ts', 'app/[ab]/*.ts'),
  ).toEqual(['b', 'cart', 'photo']);
});

it("follows baseUrl in a jsconfig.json, and each package's own paths", async () => {
  const files = {
    'jsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }',
    'src/app.js': `import { name } from 'names/first'; ${declaring('name')}`,
    'src/names/first.js': `export { name } from '../../shared/index';`,
    'shared/tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./gone/*", "./lib/*"] } } }',
    'shared/index.ts': `export const { name } = require('@/name');`,
    'shared/lib/name.ts': `export const name: string = 'found';`,
  };
  expect(await servicesOf(files, 'src/app.js')).toEqual(['found']);
});

it('follows an alias to its new target, though the module has not changed', async () => {
  const tsconfig = (target) => JSON.stringify({ compilerOptions: { paths: { name: [target] } } });
  const { nidana, write, remove } = createProject({
    'tsconfig.json': tsconfig('./a.ts'),
    'a.ts': `export default 'first';`,
    'b.ts': `export default 'second';`,
    'app.ts': `import name from 'name'; ${declaring('name')}`,
  });
  onTestFinished(remove);
  expect((await nidana('graph', 'app.ts')).stdout).toContain('first');
  write('tsconfig.json', tsconfig('./b.ts'));
  expect((await nidana('graph', 'app.ts')).stdout).toContain('second');
});

it('loads cycles, top-level await, enums, types among re-exports and every form of export', async () => {
  const files = {
    'app.ts': `import first, { Kind, later, all } from './barrel';
      export function early() { return 'early'; }
      ${declaring('[first, Kind.Second, later(), all.awaited].join()')}`,
    'barrel.ts': `export * from './names'; export * as all from './names'; export { default, Shape } from './names';`,
    'names.ts': `import app, { early } from './app';
      export interface Shape {}
      export const module = 1, require = 2;
      export enum Kind { Second = 'second' }
      export const later = () => early(), tooEarly = app, awaited = await Promise.resolve('awaited');
      export default 'first';`,
  };
  expect(await servicesOf(files, 'app.ts')).toEqual(['first,second,early,awaited']);
});

it('keeps imports live, and loads defaults without a name, patterns, quoted names and import()', async () => {
  const files = {
    'app.ts': `import Card, { count, raise, a, rest, 'two words' as two, again } from './parts';
      import early, { fromCycle } from './early';
      const shadowed = ((count) => count)('own');
      raise();
      const { default: late } = await import('./late');
      ${declaring(`[new Card().kind, { count }.count, shadowed, a, rest, two, again, early(), fromCycle, late].join()`)}`,
    'parts.ts': `import late from './late';
      export let count = 0; // é😀
      export const raise = () => count++, { a, b: [...rest] } = { a: 'a', b: ['b'] };
      const words = 'words';
      export { words as 'two words', late as again };
      export default class { kind = 'card' }
      [count] = [1];`,
    'early.ts': `export { fromCycle } from './cycle'; export default function (word = 'early') { return word; }`,
    'cycle.ts': `import early from './early'; export const fromCycle = early('hoisted');`,
    'late.ts': `export default (0, 'late');`,
  };
  expect(await servicesOf(files, 'app.ts')).toEqual(['card,2,own,a,b,words,late,early,hoisted,late']);
});
