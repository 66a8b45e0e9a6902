import { eventTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { beforeEach, expect, it, vi } from 'vitest';
import { fakeTabs } from '../../../../tooling/src/fake-tabs';
import { added, anything, leak, loggedOut, quiet, token } from '../../test/cart';
import { broadcast } from '..';

let tabs;
beforeEach(() => void (tabs = fakeTabs()));
const open = (...services) => tabs.open(() => createTestBus({ ...quiet, services })).app;

it('repeats an event once in each other tab, in its flow', () => {
  const buses = [1, 2, 3].map(() => open(broadcast('auth', [loggedOut, loggedOut])));
  buses[0].publish(loggedOut);
  tabs.settle();
  const [{ id, correlationId }, ...others] = buses.flatMap((bus) => bus.envelopes(loggedOut));
  const repeated = { causationId: id, correlationId, source: 'service:broadcast:auth' };
  expect(others).toMatchObject([repeated, repeated]);
});

it('keeps to its name', () => {
  const [a, b] = [open(broadcast('one', [loggedOut])), open(broadcast('two', [loggedOut]))];
  a.publish(loggedOut);
  tabs.settle();
  expect(b.values(loggedOut)).toEqual([]);
});

it('does not loop when two broadcasts list one topic', () => {
  const [a] = [1, 2].map(() => open(broadcast('one', [loggedOut]), broadcast('two', [loggedOut])));
  a.publish(loggedOut);
  tabs.settle();
  expect(a.values(loggedOut)).toHaveLength(1);
});

it('checks what arrives against its list and the schema', () => {
  const loose = eventTopic<unknown>({ name: added.name });
  const [a, b] = [open(broadcast('app', [loose, loggedOut])), open(broadcast('app', [added]))];
  a.publish(loggedOut);
  a.publish(loose, 7);
  a.publish(loose, 'tea');
  tabs.settle();
  expect(b.values(loggedOut)).toEqual([]);
  expect(b.values(added)).toEqual(['tea']);
  expect(b.errors).toMatchObject([{ kind: 'validation' }, { kind: 'validation' }]);
});

it('loses only the message that cannot be cloned', () => {
  const [a, b] = [1, 2].map(() => open(broadcast('app', [anything])));
  a.publish(anything, () => 1);
  a.publish(anything, new Map([[1, 2n]]));
  tabs.settle();
  expect(a.errors).toMatchObject([{ cause: { name: 'DataCloneError' } }]);
  expect(b.values(anything)).toEqual([new Map([[1, 2n]])]);
});

it('stops carrying a topic that becomes sensitive, either way', () => {
  const [a, b] = [1, 2].map(() => open(broadcast('app', [added])));
  a.activate(leak);
  a.publish(token, 's3cret');
  b.publish(added, 'tea');
  tabs.settle();
  expect([a.values(added), b.values(added)]).toEqual([['s3cret'], ['tea']]);
  expect(a.errors).toHaveLength(1);
});

it('does nothing on a server', () => {
  vi.stubGlobal('window', undefined);
  const bus = createTestBus({ services: [broadcast('auth', [loggedOut])] });
  bus.publish(loggedOut);
  expect([tabs.channels.size, bus.errors]).toEqual([0, []]);
});

it('reports a browser without BroadcastChannel, and the app starts', () => {
  vi.stubGlobal('BroadcastChannel', undefined);
  expect(open(broadcast('auth', [loggedOut])).errors).toMatchObject([{ source: 'service:broadcast:auth' }]);
});
