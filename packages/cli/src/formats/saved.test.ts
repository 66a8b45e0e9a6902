import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { readSaved } from './saved';

const frozen = (path) => fileURLToPath(new URL(path, import.meta.url));

it('opens a graph of version 1, whole', () => {
  const file = frozen('../../../core/src/graph/fixtures/frozen/graph-v1.json');
  const { graph, dependencies } = readSaved(file);
  expect(graph).toEqual(JSON.parse(readFileSync(file, 'utf8')));
  expect(dependencies.map(({ topic }) => topic)).toEqual([
    'auth.token',
    'cart.state',
    'order.placed',
    'order.placed',
  ]);
});

it('opens a baseline of version 1', () => {
  expect(readSaved(frozen('fixtures/frozen/baseline-v1.json')).dependencies).toHaveLength(4);
});
