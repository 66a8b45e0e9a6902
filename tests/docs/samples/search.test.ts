import { createTestBus } from '@nidana/core/testing';
import { expect, test } from 'vitest';
import { hits, query, searchService } from './search';

test('only the last query of a burst is searched for', async () => {
  const bus = createTestBus({ services: [searchService(async (text) => [`${text}pot`])] });

  bus.set(query, 'te');
  await bus.advanceTimeBy(299);
  bus.set(query, 'tea');
  await bus.advanceTimeBy(300);

  expect(bus.values(hits)).toEqual([['teapot']]);
  expect(bus.envelopes(hits)[0]?.causationId).toBe(bus.envelopes(query)[1]?.id);
});

test('an empty box has no hits', async () => {
  const bus = createTestBus({ services: [searchService(async (text) => [`${text}pot`])] });
  for (const text of ['tea', '']) {
    bus.set(query, text);
    await bus.advanceTimeBy(300);
  }
  expect(bus.values(hits)).toEqual([['teapot'], []]);
});
