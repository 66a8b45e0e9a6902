import { readFileSync } from 'node:fs';
import { eventTopic } from '@nidana/core';
import { record } from '@nidana/core/recorder';
import { createTestBus, replay } from '@nidana/core/testing';
import { expect, it } from 'vitest';
import { defineResource, RequestError } from '.';
import { memoryStorage } from '../test/articles';

const loggedOut = eventTopic({ name: 'auth.logged-out' });

function notesApp() {
  const storage = memoryStorage({});
  const client = {
    list: async (_, { next }) => ({
      items: [{ id: next ? 2 : 1, text: 'old' }],
      next: next ? undefined : 'b',
    }),
    get: async (id) => ({ id, text: 'old' }),
    create: async (fields) => ({ id: 3, ...fields }),
    async update(id, changes) {
      if (changes.text === 'bad') throw new RequestError('No.', { status: 422 });
      return { id, ...changes };
    },
    delete: async () => undefined,
  };
  const notes = defineResource('notes', { client, storage, resetOn: [loggedOut] });
  const views = [notes.list(), notes.item(1)];
  return { notes, views, options: { services: [notes.service, ...views], errorClasses: [RequestError] } };
}

async function recordVisit({ notes, views }) {
  const earlier = createTestBus({ services: [notes.service] });
  earlier.acquire(views[0]);
  await earlier.advanceTimeBy(5000);
  earlier.shutdown();

  const bus = createTestBus();
  const recorder = record(bus);
  const steps = [
    () => bus.activate(notes.service),
    () => views.forEach((view) => bus.acquire(view)),
    () => bus.publish(views[0].loadMore),
    () => bus.publish(notes.update, { id: 1, text: 'new' }),
    () => bus.publish(notes.update, { id: 2, text: 'bad' }),
    () => bus.publish(notes.create, { text: 'third' }),
    () => bus.publish(notes.delete, 2),
    () => bus.publish(loggedOut),
  ];
  for (const step of steps) {
    step();
    await bus.advanceTimeBy(1000);
  }
  return recorder.export();
}

// The payloads of a resource's internal topics are in users' logs, so their shapes are a stored format.
it.each([
  ['a new log', recordVisit],
  ['the frozen log', () => readFileSync(new URL('../fixtures/frozen/log-v2.json', import.meta.url), 'utf8')],
])('%s of reads, writes and a logout replays with everything checked', async (_, logOf) => {
  const app = notesApp();
  const { differences, unchecked, bus } = await replay(await logOf(app), app.options);
  expect([differences, unchecked, bus.errors]).toEqual([[], [], []]);
  expect(bus.values(app.notes.saved).map(({ type }) => type)).toEqual(['update', 'create', 'delete']);
  expect(bus.values(app.notes.failed)).toMatchObject([{ input: { id: 2 } }]);
});
