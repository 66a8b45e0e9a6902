import { expect, it, vi } from 'vitest';
import { createBus, eventTopic, service } from '../index';
import { toGraph, topicsOf, watchGraph } from './index';

const room = eventTopic({ name: 'chat.room:1', ephemeral: true });
const reader = (name) => service(name, { reads: [room] }, () => undefined);

it('tells a watcher once about all the changes of one task, until it is stopped', async () => {
  const bus = createBus().start();
  const listener = vi.fn();
  const stop = watchGraph(bus, listener);
  bus.activate(reader('a'));
  const handle = bus.activate(reader('b'));
  await Promise.resolve();
  expect(listener).toHaveBeenCalledTimes(1);
  handle.deactivate();
  await Promise.resolve();
  expect(listener).toHaveBeenCalledTimes(2);
  bus.activate(reader('c'));
  stop();
  await Promise.resolve();
  expect(listener).toHaveBeenCalledTimes(2);
});

it('reports a watcher that throws, and leaves the activation alone', async () => {
  const onError = vi.fn();
  const bus = createBus({ onError }).start();
  watchGraph(bus, () => expect.fail('broken'));
  bus.activate(reader('a'));
  await Promise.resolve();
  expect(onError).toHaveBeenCalledWith(expect.objectContaining({ source: 'observer', message: 'broken' }));
  expect(toGraph(bus).services).toHaveLength(1);
});

it('lists an ephemeral topic only while it is in use', () => {
  const bus = createBus().start();
  const unsubscribe = bus.subscribe(room, () => undefined);
  expect(topicsOf(bus)).toEqual([room]);
  unsubscribe();
  expect(topicsOf(bus)).toEqual([]);
});
