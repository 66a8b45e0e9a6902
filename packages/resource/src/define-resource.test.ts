import { checkGraph, toGraph } from '@nidana/core/graph';
import { expect, it } from 'vitest';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { loggedOut, startApp } from '../test/app';

it('leaves no loose end in the graph, though nobody reads `saved` or `failed`', async () => {
  const { bus } = await startApp({ resetOn: [loggedOut], storage: new MemoryStorage() });
  expect(checkGraph(toGraph(bus))).toEqual([]);
});
