import { createTestBus } from '@nidana/core/testing';
import { defineResource, rest } from '@nidana/resource';
import { expect, onTestFinished, test, vi } from 'vitest';

const books = defineResource<{ id: number; title: string }>('books', { client: rest({ url: '/api/books' }) });

test('a list shows what the server answers', async () => {
  const dune = { id: 1, title: 'Dune' };
  const fetch = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => Response.json([dune]));
  onTestFinished(() => fetch.mockRestore());
  const bus = createTestBus({ services: [books.service] });

  const list = books.list();
  bus.acquire(list);
  await bus.flush();

  expect(bus.getCurrentValue(list.state).data).toEqual([dune]);
  expect(bus.errors).toEqual([]);
});
